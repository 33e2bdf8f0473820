import { execFile, execFileSync, spawn } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Jpeg } from 'filevet';
import { sampleFile } from 'filevet/testing';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { listen, makeFolder, removeFolder } from '../support.js';
import { env } from './environment.js';

const folder = makeFolder();
afterAll(() => removeFolder(folder));
beforeAll(() => execFileSync('npm', ['pack', '--pack-destination', folder], { env, stdio: 'pipe' }));

async function freePort() {
  const { port, close } = await listen();
  close();
  return port;
}

test.each(['README.md', 'docs/express.md', 'docs/koa.md', 'docs/nest.md'])('%s starts as written', async (page) => {
  // The port is the one change, since 3000 may be taken.
  const text = readFileSync(page, 'utf8').replaceAll('3000', await freePort());
  const [install, code, start, session] = [...text.matchAll(/^```\w+\n(.*?)^```/gms)].map(([, block]) => block);
  const cwd = join(folder, page.replace(/\W/g, '-'));
  const shell = async (command) => (await promisify(execFile)('sh', ['-c', command], { cwd, env })).stdout;

  mkdirSync(cwd);
  const tarball = readdirSync(folder).find((name) => name.endsWith('.tgz'));
  cpSync(join(folder, tarball), join(cwd, tarball));
  writeFileSync(join(cwd, 'photo.jpg'), sampleFile(Jpeg, { width: 800, height: 600 }).buffer);
  writeFileSync(join(cwd, /^\/\/ (\S+)/.exec(code)[1]), code);
  await shell(install);

  const server = spawn('sh', ['-c', start], { cwd, env, detached: true, stdio: ['ignore', 'ignore', 'inherit'] });
  onTestFinished(() => void process.kill(-server.pid, 'SIGKILL'));
  const exchanges = [...session.matchAll(/^\$ (.*)\n(.*)$/gm)];
  expect(exchanges).not.toEqual([]);
  for (const [, curl, answer] of exchanges) {
    expect((await vi.waitFor(() => shell(curl), { timeout: 120_000, interval: 250 })).trim()).toBe(answer);
  }
});
