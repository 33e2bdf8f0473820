// Deep checks in a server, with and without worker threads, and what a small upload beside them has to wait.
import { ok } from 'node:assert';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { BOUNDARY } from './client.js';
import { jpegOfSize, photo } from './inputs.js';
import { duration, table } from './measure.js';

const AT_ONCE = 4;
const [WARM_UP_MS, RUN_MS, BETWEEN_SMALL_MS] = [2000, 10_000, 20];

function poster(port, path, bytes) {
  const head = `--${BOUNDARY}\r\nContent-Disposition: form-data; name="file"; filename="a.jpg"\r\n\r\n`;
  const body = Buffer.concat([Buffer.from(head), bytes, Buffer.from(`\r\n--${BOUNDARY}--\r\n`)]);
  const headers = { 'content-type': `multipart/form-data; boundary=${BOUNDARY}` };
  const options = { host: '127.0.0.1', port, path, method: 'POST', headers, agent: new Agent({ keepAlive: true }) };
  return async () => {
    const started = performance.now();
    const [response] = await once(request(options).end(body), 'response');
    ok(response.statusCode === 200);
    await once(response.resume(), 'end');
    return performance.now() - started;
  };
}

async function repeat(post, milliseconds, pause = 0) {
  const times = [];
  for (const end = performance.now() + milliseconds; performance.now() < end; ) {
    times.push(await post());
    if (pause) await setTimeout(pause);
  }
  return times;
}

/** Without `large`, the server checks the photo that it holds. */
async function measure(Server, options, small, large) {
  const server = fork(new URL('workers-server.mjs', import.meta.url), [JSON.stringify(options)]);
  const [port] = await once(server, 'message');
  const postSmall = poster(port, '/', small);
  const postLarge = large ? poster(port, '/sent', large) : poster(port, '/held', Buffer.alloc(0));
  const load = (milliseconds) =>
    Promise.all([
      repeat(postSmall, milliseconds, BETWEEN_SMALL_MS),
      ...Array.from({ length: AT_ONCE }, () => repeat(postLarge, milliseconds)),
    ]);
  const busyShare = async () => (await once(server.send('ask') && server, 'message'))[0];
  await load(WARM_UP_MS);
  await busyShare();
  const [waits, ...checks] = await load(RUN_MS);
  const busy = await busyShare();
  server.disconnect();
  return {
    Server,
    'Deep checks a second': ((checks.flat().length * 1000) / RUN_MS).toFixed(1),
    'Event loop busy': `${(busy * 100).toFixed()}%`,
    'Small upload, 99th percentile': duration(waits.sort((a, b) => a - b)[Math.floor(waits.length * 0.99)]),
  };
}

async function compare(path, small, large) {
  return [
    await measure('filevet', { kind: 'filevet', path }, small, large),
    await measure('filevet, `count: 0`', { kind: 'filevet', count: 0, path }, small, large),
    await measure('multer and sharp', { kind: 'sharp', path }, small, large),
  ];
}

export async function workers() {
  const large = await jpegOfSize(await photo(4000, 3000), 3.5 * 2 ** 20);
  const small = await jpegOfSize(await photo(640, 480), 40 * 1024);
  const folder = mkdtempSync(join(tmpdir(), 'filevet-bench-'));
  const path = join(folder, 'photo.jpg');
  try {
    writeFileSync(path, large);
    table('Four deep checks at a time, of a 12-megapixel JPEG that the server holds', await compare(path, small));
    const rows = await compare(path, small, large);
    const waitMs = (1000 * AT_ONCE) / Number(rows[0]['Deep checks a second']);
    rows.push(await measure('multer, which waits and checks nothing', { kind: 'wait', waitMs, path }, small, large));
    table('The same when the photo is uploaded each time', rows);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
