import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import * as filevet from 'filevet';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { bytes, noise } from '../fixtures/bytes.js';
import { exe } from '../fixtures/documents.js';
import { png } from '../fixtures/images.js';
import { pdfFile } from '../fixtures/pdf.js';
import { SAMPLES } from '../fixtures/samples.js';
import { launch, makeFolder, outcome, post, postJson, removeFolder, send } from '../support.js';
import { env as plainEnv } from './environment.js';

const RUNTIMES = [
  'bun@1.5',
  'deno@2.9',
  'esbuild@0.28',
  'express@5',
  'hono@5',
  'jest@30',
  'jest-environment-jsdom@30',
  'miniflare@4.20260426',
  'next@16.5',
  'react@19',
  'react-dom@19',
];
const OFFLINE = { NEXT_TELEMETRY_DISABLED: '1', DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1', NO_COLOR: '1' };
const env = { ...plainEnv, ...OFFLINE };

const cwd = makeFolder();
afterAll(() => removeFolder(cwd));

const run = (command, ...args) => execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
const bin = (name) => join(cwd, 'node_modules/.bin', name);

let expected: unknown;
/** Of the checks in heavy.cjs, wherever they run. */
const HEAVY_VERDICTS = ['intact', 'FILE_TRUNCATED', 'FILE_CORRUPT'];

beforeAll(async () => {
  cpSync('test/packages/runtimes', cwd, { recursive: true });
  // The first takes long enough for the parser to pause, and both are long enough for a native checksum.
  const long = { 'long.gz': gzipSync(Buffer.alloc(2 ** 24, 'ab')), 'noise.gz': gzipSync(noise(99_999)) };
  const all = { ...SAMPLES, ...long, 'encrypted.pdf': pdfFile('aes-256-r6.pdf') };
  const samples = Object.entries(all).map(([name, content]) => [name, content.toString('base64')]);
  writeFileSync(join(cwd, 'samples.json'), JSON.stringify(Object.fromEntries(samples)));
  expected = await createRequire(import.meta.url)(join(cwd, 'verdicts.cjs')).verdicts(filevet);
  writeFileSync(join(cwd, 'expected.json'), JSON.stringify(expected));
  writeFileSync(join(cwd, 'heavy-verdicts.json'), JSON.stringify(HEAVY_VERDICTS));
  writeFileSync(join(cwd, 'package.json'), '{}');
  execFileSync('npm', ['pack', '--pack-destination', cwd], { env, stdio: 'pipe' });
  const tarball = readdirSync(cwd).find((name) => name.endsWith('.tgz'));
  run('npm', 'install', '--no-audit', '--no-fund', `./${tarball}`, ...RUNTIMES);
});

async function start(command, ...args) {
  const { child, printed } = await launch(command, args, /http:\/\/127\.0\.0\.1:\d+(?=\D)/, {
    cwd,
    env,
    detached: true,
  });
  // The whole group, since Miniflare starts workerd as a process of its own.
  onTestFinished(() => void process.kill(-child.pid, 'SIGKILL'));
  return printed;
}

/** Without Node's zlib there is no Brotli, so a whole WOFF2 is unchecked under 'deep'. */
const withoutBrotli = (verdicts) =>
  JSON.parse(JSON.stringify(verdicts).replaceAll('.woff2 intact', '.woff2 unchecked'));

const verdictsAt = async (url) => (await fetch(url)).json();

async function expectUploadsAt(url) {
  expect((await post(url, [['file', bytes(png(), noise(300_000)), 'a.png']])).body).toBe('image/png');
  expect(outcome(await post(url, [['file', exe(), 'a.png']]))).toBe('415 TYPE_NOT_ALLOWED');
}

test.each([
  ['Bun', [bin('bun'), '--no-install']],
  ['Deno', [bin('deno'), 'run', '--allow-all', '--cached-only']],
])('%s validates, and takes uploads through Express and as a Request', async (_name, command) => {
  const url = await start(...command, 'server.mjs');
  expect(await verdictsAt(url)).toEqual(expected);
  await expectUploadsAt(url);
  await expectUploadsAt(`${url}/fetch`);
});

test('workerd validates with no flags', async () => {
  expect(await verdictsAt(await start(process.execPath, 'workerd.mjs', 'worker.mjs'))).toEqual(withoutBrotli(expected));
});

test('workerd takes uploads with nodejs_compat', async () => {
  const url = await start(process.execPath, 'workerd.mjs', 'upload-worker.mjs', 'nodejs_compat');
  expect(await verdictsAt(url)).toEqual(expected);
  await expectUploadsAt(url);
});

test.each([
  ['Bun', [bin('bun'), '--no-install', 'hono-server.mjs']],
  ['Deno', [bin('deno'), 'run', '--allow-all', '--cached-only', 'hono-server.mjs']],
  ['workerd', [process.execPath, 'workerd.mjs', 'hono-app.mjs', 'nodejs_compat']],
])('Hono takes uploads on %s', async (_name, command) => {
  const url = await start(...command);
  await expectUploadsAt(url);
  expect((await send(`${url}/raw`, { body: png() })).body).toBe('image/png');
  expect(outcome(await send(url, {}))).toBe('400 FILE_REQUIRED');
  expect((await postJson(`${url}/text`, { title: 'a' })).body).toEqual({ title: 'a' });
});

test('Next.js validates on the Edge runtime, and takes uploads on Node', async () => {
  run(bin('next'), 'build');
  const url = await start(bin('next'), 'start', '--hostname', '127.0.0.1', '--port', '0');
  expect(await verdictsAt(`${url}/edge`)).toEqual(withoutBrotli(expected));
  await expectUploadsAt(`${url}/upload`);
  expect((await verdictsAt(`${url}/heavy`)).verdicts).toEqual(HEAVY_VERDICTS);
});

test('Jest with jsdom validates, with no flags and no polyfills', () => {
  expect(JSON.parse(run(bin('jest'), '--json', 'jsdom.spec'))).toMatchObject({ success: true, numPassedTests: 2 });
});

test("Jest's node environment runs heavy checks in a worker, and finds no open handle", () => {
  const report = JSON.parse(run(bin('jest'), '--json', '--detectOpenHandles', 'node.spec'));
  expect(report).toMatchObject({ success: true, numPassedTests: 2, openHandles: [] });
});

test.each([
  ['Node', [process.execPath]],
  ['Bun', [bin('bun'), '--no-install']],
  ['Deno', [bin('deno'), 'run', '--allow-all', '--cached-only']],
])('%s runs heavy checks in a worker, and ends by itself', (_name, command) => {
  expect(JSON.parse(run(...command, 'heavy-main.mjs'))).toEqual({ verdicts: HEAVY_VERDICTS, fromWorkers: 3 });
});

test('Deno gives the same verdicts when it may read only its own program', () => {
  const { verdicts } = JSON.parse(
    run(bin('deno'), 'run', '--no-prompt', '--cached-only', '--allow-read=heavy.cjs', 'heavy-main.mjs'),
  );
  expect(verdicts).toEqual(HEAVY_VERDICTS);
});

test.each([
  ['cjs', 'bundle/main.cjs', []],
  // The banner is for heavy.cjs, which requires zlib.
  ['esm', 'bundle/main.mjs', ['--banner:js=const require = (name) => process.getBuiltinModule(name);']],
])("an esbuild bundle in %s has lost the worker's file, and runs heavy checks in place", (format, file, flags) => {
  run(
    bin('esbuild'),
    'heavy-main.mjs',
    '--bundle',
    '--platform=node',
    `--format=${format}`,
    `--outfile=${file}`,
    ...flags,
  );
  expect(JSON.parse(run(process.execPath, file))).toEqual({ verdicts: HEAVY_VERDICTS, fromWorkers: 0 });
});
