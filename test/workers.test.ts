// Workers need the built script, so these tests run programs against dist/.
import { execFile } from 'node:child_process';
import { cpSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { configureWorkers } from 'filevet/node';
import { describe, expect, test } from 'vitest';
import { scratch } from './support.js';

const PRELUDE = `
const { configureWorkers, fromFile, inspect, validate, ...filevet } = require('./dist/node.cjs');
const { sampleFile } = require('./dist/testing.cjs');
const heavy = require('node:zlib').gzipSync('Some ordinary words. '.repeat(400_000));
const deep = { allow: filevet.Gzip, integrity: 'deep' };
const codeOf = async (...given) => (await validate(...given)).issues[0]?.code ?? 'ok';
const workers = [];
process.on('worker', (worker) => workers.push(worker));
`;

/**
 * Runs a program beside the build, and gives what it returns. The program has to end by itself. `worker` adds a
 * listener to the worker's script in a copy of the build, and `null` removes the script.
 */
async function run(program, { flags = [], worker = undefined } = {}) {
  const folder = scratch();
  if (worker === undefined) symlinkSync(resolve('dist'), join(folder, 'dist'));
  else cpSync('dist', join(folder, 'dist'), { recursive: true, filter: (path) => !/\.(?:mjs|d\.[cm]ts)$/.test(path) });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
  const script = join(folder, 'dist/shared/filevet-worker.cjs');
  if (worker === null) rmSync(script);
  else if (worker) {
    cpSync(script, join(folder, 'dist/shared/real.cjs'));
    writeFileSync(script, `require('node:worker_threads').parentPort.on('message', ${worker}); require('./real.cjs');`);
  }
  writeFileSync(
    join(folder, 'main.cjs'),
    `${PRELUDE}(async () => {${program}})().then((result) => console.log(JSON.stringify(result)));`,
  );
  const { stdout } = await promisify(execFile)(process.execPath, [...flags, 'main.cjs'], {
    cwd: folder,
    timeout: 25_000,
  });
  return JSON.parse(stdout);
}

test('ordinary files start no worker, and heavy ones share a few', async () => {
  const result = await run(`
    configureWorkers({ count: 2 });
    for (const type of [filevet.Jpeg, filevet.Png, filevet.Pdf, filevet.Docx]) await validate(sampleFile(type), { allow: type });
    await validate(sampleFile(filevet.Jpeg, { size: '20MB' }), { allow: filevet.Jpeg });
    const before = workers.length;
    require('node:fs').writeFileSync('a.gz', heavy);
    const inputs = [heavy, new Blob([heavy]), fromFile('a.gz'), heavy.subarray(0, -9), heavy, heavy];
    return [before, await Promise.all(inputs.map((input) => codeOf(input, deep))), workers.length];
  `);
  expect(result).toEqual([0, ['ok', 'ok', 'ok', 'FILE_TRUNCATED', 'ok', 'ok'], 2]);
});

test('facts from a worker are the same as in place, with their types', async () => {
  const result = await run(`
    const file = Buffer.concat([heavy, sampleFile(filevet.Exe).buffer]);
    const reports = [await inspect(file, { integrity: 'deep' })];
    configureWorkers({ count: 0 });
    reports.push(await inspect(file, { integrity: 'deep' }));
    return [require('node:util').isDeepStrictEqual(...reports), reports[0].findings[0].type === filevet.Exe, workers.length];
  `);
  expect(result).toEqual([true, true, 1]);
});

test('a type that only its name tells is checked in a worker too', async () => {
  const result = await run(`
    const xml = '<?xml version="1.0"?><mxfile>' + '<a b="c"/>'.repeat(200_000) + '<script xmlns="http://www.w3.org/2000/svg"/></mxfile>';
    return [await codeOf(Buffer.from(xml), { allow: '.drawio' }, { name: 'a.drawio' }), workers.length];
  `);
  expect(result).toEqual(['ACTIVE_CONTENT', 1]);
});

describe('a reader with a bug', () => {
  const program = `
    configureWorkers({ count: 1, memory: '32MB' });
    const caller = new AbortController();
    const bugs = new BroadcastChannel('bugs').unref();
    if (endless) bugs.onmessage = () => caller.abort(new DOMException('It takes too long.', 'TimeoutError'));
    const first = validate(heavy, deep, { name: 'a.bug', signal: endless ? caller.signal : undefined });
    await new Promise((resolve) => process.once('worker', resolve));
    const second = codeOf(heavy, deep);
    return [await first.then(({ issues }) => issues[0]?.code ?? 'ok', (error) => error.name), await second, workers.length];
  `;

  test.each([
    [
      'that fills the heap costs only its file',
      'for (const all = []; ; ) all.push({ at: all.length });',
      'TOO_COMPLEX',
    ],
    [
      'that never ends is stopped by its caller',
      'new BroadcastChannel("bugs").postMessage("stuck"); for (;;);',
      'TimeoutError',
    ],
    ['that ends its thread is tried again in place', 'process.exit(1);', 'ok'],
  ])('%s', async (_, bug, outcome) => {
    const worker = `({ job }) => { if (job?.extension === 'bug') { ${bug} } }`;
    expect(await run(`const endless = ${outcome === 'TimeoutError'};${program}`, { worker })).toEqual([
      outcome,
      'ok',
      2,
    ]);
  });
});

describe('work stays in place, with the same verdicts', () => {
  const verdicts = (rules = 'deep') =>
    `return [await codeOf(heavy, ${rules}), await codeOf(heavy.subarray(0, -9), ${rules}), workers.length];`;
  const permission = process.allowedNodeEnvironmentFlags.has('--permission')
    ? '--permission'
    : '--experimental-permission';

  test.each([
    ['with count: 0', `configureWorkers({ count: 0 });${verdicts()}`, {}],
    ['without the script', verdicts(), { worker: null }],
    ['under the permission model', verdicts(), { flags: [permission, '--allow-fs-read=*', '--allow-worker'] }],
    ['with a custom detector', verdicts('{ ...deep, detector: filevet.createDetector().remove(filevet.Apng) }'), {}],
  ])('%s', async (_, program, options) => {
    expect(await run(program, options)).toEqual(['ok', 'FILE_TRUNCATED', 0]);
  });
});

test('uploads beyond the queue are told that the server is busy, and one that leaves gives up its place', async () => {
  const worker =
    '({ job }) => { if (job?.extension === "bug") Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0); }';
  const result = await run(
    `
    configureWorkers({ count: 1 });
    const receive = require('./dist/multipart.cjs').upload(deep).raw({ name: (request) => new URL(request.url).pathname });
    const send = (name, signal) =>
      receive(new Request('http://localhost/' + name, { method: 'PUT', body: heavy, signal })).then(() => 'ok', (error) => error.code);
    const client = new AbortController();
    const stuck = send('a.bug', client.signal);
    await new Promise((resolve) => process.once('worker', resolve));
    const waiting = Array.from({ length: 257 }, () => send('a.gz', client.signal));
    const first = await Promise.race(waiting);
    client.abort();
    return [first, [...new Set(await Promise.all([stuck, ...waiting]))].sort(), await send('a.gz')];
  `,
    { worker },
  );
  expect(result).toEqual(['SERVER_BUSY', ['REQUEST_ABORTED', 'SERVER_BUSY'], 'ok']);
});

test.each([{ count: -1 }, { count: '2' }, { memory: '1MB' }, { memory: 128 }, { threads: 2 }])(
  '%o is a mistake',
  (options) => {
    expect(() => configureWorkers(options)).toThrow(TypeError);
  },
);
