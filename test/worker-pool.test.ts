// Workers need the built script, so these tests run programs against dist/.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { Worker } from 'node:worker_threads';
import { expect, test } from 'vitest';

const PRELUDE = `
const { configureWorkers, Gzip, validate } = require('./dist/node.cjs');
const heavy = require('node:zlib').gzipSync('Some ordinary words. '.repeat(400_000) + require('node:crypto').randomBytes(2e6).toString('hex'));
const codeOf = async (input) => (await validate(input, { allow: Gzip, integrity: 'deep' })).issues[0]?.code ?? 'ok';
`;

async function run(program, ...flags) {
  const code = `${PRELUDE}(async () => {${program}})().then((result) => console.log(JSON.stringify(result)));`;
  return JSON.parse((await promisify(execFile)(process.execPath, [...flags, '-e', code], { timeout: 25_000 })).stdout);
}

test('remote sources that hang leave a worker to other files', async () => {
  const result = await run(`
    configureWorkers({ count: 2 });
    let resume, onHang;
    const resumed = new Promise((resolve) => { resume = resolve; });
    const hung = new Promise((resolve) => { onHang = resolve; });
    async function read(offset, length) {
      if (offset + length > 1e6 && offset < 1.5e6) await (onHang(), resumed);
      return heavy.subarray(offset, offset + length);
    }
    const remote = [1, 2, 3].map(() => codeOf({ size: heavy.length, read }));
    await hung;
    const local = await codeOf(heavy);
    resume();
    return [local, ...(await Promise.all(remote))];
  `);
  expect(result).toEqual(['ok', 'ok', 'ok', 'ok']);
});

test.runIf('getHeapStatistics' in Worker.prototype)(
  'a worker is held to its memory in a process that has raised the limit of every heap',
  async () => {
    const program = `
      configureWorkers({ count: 1, memory: '32MB' });
      // Stands for a reader with a bug. It stops short of the process's own limit.
      const bug = \`
        const { parentPort } = require('node:worker_threads');
        parentPort.on('message', () => {
          const all = Array.from({ length: 60 }, () => new Array(1e6).fill(0.5));
          while (all.length);
        });
        parentPort.postMessage({ kind: 'ready' });\`;
      const threads = require('node:worker_threads');
      threads.Worker = class extends threads.Worker {
        constructor(_script, options) { super(bug, { ...options, eval: true }); }
      };
      return (await validate(heavy, { allow: Gzip, integrity: 'deep' })).issues[0].message;
    `;
    expect(await run(program, '--max-old-space-size=2048')).toContain('too much memory');
  },
);
