// Deep checks in a server, with and without worker threads, and what a small upload beside them has to wait.
import { ok } from 'node:assert';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { configureWorkers, validate } from 'filevet/node';
import sharp from 'sharp';
import { jpegOfSize, photo } from './inputs.js';
import { duration, table } from './measure.js';

const AT_ONCE = 4;
const BOUNDARY = '----WebKitFormBoundary7MA4YWxkTrZu0gWq';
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

async function measure(Server, options, large, small) {
  const server = fork(new URL('workers-server.mjs', import.meta.url), [JSON.stringify(options)]);
  const [port] = await once(server, 'message');
  const [postLarge, postSmall] = [poster(port, '/deep', large), poster(port, '/', small)];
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

/** The same checks with no server, which leaves out the cost of receiving the files. */
async function measureAlone(Check, check) {
  const load = (milliseconds) => Promise.all(Array.from({ length: AT_ONCE }, () => repeat(check, milliseconds)));
  await load(WARM_UP_MS);
  const since = performance.eventLoopUtilization();
  const checks = await load(RUN_MS);
  return {
    Check,
    'Deep checks a second': ((checks.flat().length * 1000) / RUN_MS).toFixed(1),
    'Event loop busy': `${(performance.eventLoopUtilization(since).utilization * 100).toFixed()}%`,
  };
}

export async function workers() {
  const large = await jpegOfSize(await photo(4000, 3000), 3.5 * 2 ** 20);
  const small = await jpegOfSize(await photo(640, 480), 40 * 1024);
  const withWorkers = await measure('filevet', { kind: 'filevet' }, large, small);
  const waitMs = (1000 * AT_ONCE) / Number(withWorkers['Deep checks a second']);
  table('Four deep checks of a 12-megapixel JPEG at a time, in Express', [
    withWorkers,
    await measure('filevet, `count: 0`', { kind: 'filevet', count: 0 }, large, small),
    await measure('multer and sharp', { kind: 'sharp' }, large, small),
    await measure('multer, which waits and checks nothing', { kind: 'wait', waitMs }, large, small),
  ]);

  const check = async () => ok((await validate(large, { allow: 'jpg', integrity: 'deep' })).ok);
  const rows = [await measureAlone('`validate`', check)];
  configureWorkers({ count: 0 });
  rows.push(await measureAlone('`validate`, `count: 0`', check));
  sharp.cache(false);
  rows.push(await measureAlone('sharp', () => sharp(large).raw().toBuffer()));
  table('The same with no server', rows);
}
