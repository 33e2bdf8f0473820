import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { exe } from '../fixtures/documents.js';
import { png } from '../fixtures/images.js';
import { filesIn, launch, launchNode, outcome, post, scratch } from '../support.js';

/** One Redis, and a server process for each of two clients. */
async function startFleet(options) {
  const [socket, dest] = [join(scratch(), 'redis.sock'), scratch()];
  const startRedis = () =>
    launch('redis-server', ['--port', '0', '--unixsocket', socket, '--save', ''], /ready to accept/i);
  const redis = await startRedis();
  const env = { OPTIONS: JSON.stringify({ allow: 'png', dest, ...options }), REDIS_SOCKET: socket };
  const servers = await Promise.all(
    ['ioredis', 'redis'].map((REDIS_CLIENT) => launchNode(['test/fixtures/server.js'], { ...env, REDIS_CLIENT })),
  );
  const senders = servers.map(
    ({ url }) =>
      async (user, ...files) =>
        outcome(
          await post(
            url,
            files.map((content) => ['f', content, 'a.png']),
            { 'x-user': user },
          ),
        ),
  );
  return { senders, redis, startRedis, dest };
}

test('two processes share what they have seen', async () => {
  const {
    senders: [a, b],
  } = await startFleet({ duplicates: { window: 60 } });
  expect([
    await a('ann', png(), exe()),
    await b('ann', png()),
    await a('ann', png()),
    await a('bo', png()),
    await b('bo', png()),
  ]).toEqual(['415 TYPE_NOT_ALLOWED', '200', '409 DUPLICATE_FILE', '200', '409 DUPLICATE_FILE']);
  const raced = await Promise.all([a, b, a, b, a, b].map((send) => send('cy', png())));
  expect(raced.filter((answer) => answer === '200')).toHaveLength(1);
});

test('two processes share a quota', async () => {
  const {
    senders: [a, b],
    dest,
  } = await startFleet({ quota: { files: 3, bytes: '1MB', window: 60 } });
  const raced = await Promise.all([a, b, a, b, a, b, a, b].map((send) => send('ann', png())));
  expect(raced.sort()).toEqual([...Array(3).fill('200'), ...Array(5).fill('429 TOO_MANY_UPLOADS')]);
  expect(filesIn(dest)).toHaveLength(3);
});

describe('when Redis is down', () => {
  test('uploads get 503 and leave nothing, until it is back', async () => {
    const { senders, redis, startRedis, dest } = await startFleet({ duplicates: { window: 60 } });
    await redis.kill();
    for (const send of senders) expect(await send('ann', png())).toBe('503 COUNTERS_UNAVAILABLE');
    expect(filesIn(dest)).toEqual([]);
    await startRedis();
    for (const [index, send] of senders.entries())
      await vi.waitFor(async () => expect(await send('bo', png(index + 1))).toBe('200'), 20_000);
  });

  test('an upload that timed out on a frozen Redis is no duplicate afterwards', async () => {
    const {
      senders: [send],
      redis,
    } = await startFleet({ duplicates: { window: 60 } });
    redis.child.kill('SIGSTOP');
    expect(await send('ann', png())).toBe('503 COUNTERS_UNAVAILABLE');
    redis.child.kill('SIGCONT');
    await vi.waitFor(async () => expect(await send('ann', png())).toBe('200'), 10_000);
  });

  test("with whenDown: 'accept', they pass uncounted", async () => {
    const {
      senders: [a, b],
      redis,
    } = await startFleet({ duplicates: { window: 60 }, counters: { whenDown: 'accept' } });
    await redis.kill();
    expect([await a('ann', png()), await b('ann', png())]).toEqual(['200', '200']);
  });
});
