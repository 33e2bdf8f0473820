import { once } from 'node:events';
import { connect } from 'node:net';
import express from 'express';
import { defineType } from 'filevet';
import { problemDetails, upload } from 'filevet/express';
import * as engine from 'filevet/multipart';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Pile } from '../packages/multipart/src/pile.js';
import { noise } from './fixtures/bytes.js';
import { png } from './fixtures/images.js';
import { formBody, launchNode, MULTIPART, outcome, post, scratch, serve } from './support.js';

const MB = 2 ** 20;
const held = () => ({ ...globalThis[Symbol.for('filevet.held')] });
const nothingIsHeld = () => vi.waitFor(() => expect(held()).toEqual({ files: 0, text: 0 }), 5000);
const requestOf = (parts, init) =>
  new Request('http://localhost', { method: 'POST', headers: MULTIPART, body: formBody(parts), ...init });
const fileOf = (size) => ['f', Buffer.alloc(size, 'a'), 'a.txt'];
const fieldsOf = (count, value) => Array.from({ length: count }, (_, index) => [`f${index}`, value]);

async function rawPost(port, body, times = 1, sent = body.length) {
  const socket = connect(port, '127.0.0.1').on('error', () => {});
  onTestFinished(() => socket.destroy());
  await once(socket, 'connect');
  const head = `POST / HTTP/1.1\r\nHost: a\r\nContent-Type: ${MULTIPART['content-type']}\r\nContent-Length: ${body.length}\r\n\r\n`;
  for (let left = times; left > 0; left--) socket.write(Buffer.concat([Buffer.from(head), body.subarray(0, sent)]));
  return socket;
}

test('bytes that come one at a time are kept in few chunks', () => {
  const content = noise(200_000);
  const pile = new Pile();
  for (let at = 0; at < content.length; at++) pile.add(content.subarray(at, at + 1));
  const chunks = pile.take();
  expect(chunks.length).toBeLessThan(400);
  expect(Buffer.concat(chunks).equals(content)).toBe(true);
});

describe('the text of a form', () => {
  const codeOf = (limits, parts) =>
    engine
      .upload({ limits })
      .none()(requestOf(parts))
      .then(
        () => 'passed',
        ({ issues: [{ status, code, limit }] }) => `${status} ${code} ${limit}`,
      );

  test('has a total, which follows fieldSize', async () => {
    const parts = fieldsOf(33, Buffer.alloc(MB, 'a'));
    expect(await codeOf({}, parts)).toBe(`413 LIMIT_TOTAL_SIZE ${32 * MB}`);
    expect(await codeOf({ fieldSize: '5MB' }, parts)).toBe('passed');
    expect(await codeOf({ textSize: 6 }, fieldsOf(2, 'abc'))).toBe('passed');
    expect(await codeOf({ textSize: 5 }, fieldsOf(2, 'abc'))).toBe('413 LIMIT_TOTAL_SIZE 5');
  });

  test('cannot fill the heap, whatever the limits are', async () => {
    const OPTIONS = JSON.stringify({ limits: { textSize: '1GB' } });
    const { url } = await launchNode(['--max-old-space-size=128', 'test/fixtures/server.js'], { OPTIONS });
    expect(outcome(await post(url, fieldsOf(80, `€${'a'.repeat(1e6)}`)))).toBe('413 LIMIT_TOTAL_SIZE');
    expect(outcome(await post(url, fieldsOf(1, 'a')))).toBe('200');
  });
});

describe('limits.memory', () => {
  async function start(options) {
    const waiting = [];
    const handle = (req, res) => (req.body.wait ? waiting.push(res) : res.json({}));
    const middleware = upload({ limits: { memory: MB }, ...options }).any();
    return { ...(await serve(express().use(middleware, handle, problemDetails({ onServerError() {} })))), waiting };
  }
  const slow = [['wait', '1'], fileOf(MB / 4)];

  test('is shared by all routes, and held until the handler has answered', async () => {
    const [one, other] = [await start(), await start()];
    const first = post(one.url, slow);
    await vi.waitFor(() => expect(one.waiting).toHaveLength(1));
    const busy = await post(other.url, [fileOf(MB)]);
    expect([outcome(busy), busy.headers.get('retry-after')]).toEqual(['503 SERVER_BUSY', '5']);
    expect((await post(other.url, [fileOf(2 * MB)])).status).toBe(413);
    expect(outcome(await post((await start({ dest: scratch() })).url, [fileOf(2 * MB)]))).toBe('200');
    one.waiting[0].end();
    await first;
    await nothingIsHeld();
    expect(outcome(await post(other.url, [fileOf(MB)]))).toBe('200');
  });

  test('refuses with 413 what could never fit', async () => {
    const { url } = await start();
    expect(outcome(await post(url, [fileOf(MB + 1)]))).toBe('413 LIMIT_FILE_SIZE');
    expect(outcome(await post(url, [fileOf(MB), fileOf(1)]))).toBe('413 LIMIT_TOTAL_SIZE');
    await nothingIsHeld();
  });

  test.each([
    ['while it sends', 1, 200_000, 0],
    ['while its handler works', 1, undefined, 1],
    ['with requests queued on one connection', 3, undefined, 3],
  ])('is given back when the client leaves %s', async (_when, times, sent, handled) => {
    const { port, waiting } = await start();
    const socket = await rawPost(port, formBody(slow), times, sent);
    await vi.waitFor(() => expect([held().files > 0, waiting.length]).toEqual([true, handled]));
    socket.resetAndDestroy();
    await nothingIsHeld();
  });

  test('is given back at once where there is no response', async () => {
    await engine.upload().any()(requestOf(slow));
    expect(held()).toEqual({ files: 0, text: 0 });
  });
});

describe('built-in work on a file', () => {
  function endless() {
    const state = { reads: 0 };
    const type = defineType({
      name: 'endless',
      mime: 'application/x-endless',
      extensions: ['end'],
      magic: '"END1"',
      *probe() {
        for (; ; state.reads++) yield { offset: 0, length: 1 };
      },
    });
    async function expectStopped() {
      await new Promise((resolve) => setTimeout(resolve, 20));
      const { reads } = state;
      await new Promise((resolve) => setTimeout(resolve, 20));
      expect([reads > 0, state.reads]).toEqual([true, reads]);
    }
    return { allow: [type], parts: [['f', 'END1\0\0', 'a.end']], state, expectStopped };
  }

  test('has a deadline', async () => {
    const { allow, parts, expectStopped } = endless();
    const receive = engine.upload({ allow, timeouts: { check: 50 } }).any();
    await expect(receive(requestOf(parts))).rejects.toMatchObject({
      code: 'CHECK_ERROR',
      cause: { name: 'TimeoutError' },
    });
    await expectStopped();
  });

  test('stops when the client of a Fetch request leaves', async () => {
    const { allow, parts, state, expectStopped } = endless();
    const client = new AbortController();
    const receiving = engine.upload({ allow }).any()(requestOf(parts, { signal: client.signal }));
    await vi.waitFor(() => expect(state.reads).toBeGreaterThan(0));
    client.abort();
    await expect(receiving).rejects.toMatchObject({ code: 'REQUEST_ABORTED' });
    await expectStopped();
  });

  test('stops when the connection closes', async () => {
    const { allow, parts, state, expectStopped } = endless();
    const errors = [];
    const { port } = await serve(
      express().use(upload({ allow }).any(), (error, _q, _s, _n) => errors.push(error.code)),
    );
    const socket = await rawPost(port, formBody(parts));
    await vi.waitFor(() => expect(state.reads).toBeGreaterThan(0));
    socket.destroy();
    await vi.waitFor(() => expect(errors).toEqual(['REQUEST_ABORTED']));
    await expectStopped();
  });
});

test('a request asks a hung Redis once', async () => {
  const hang = vi.fn(() => new Promise(() => {}));
  const redis = { status: 'ready', defineCommand() {}, rlflxIncr: hang, multi: () => redis, exec: hang };
  Object.assign(redis, { get: () => redis, pttl: () => redis });
  const receive = engine
    .upload({
      duplicates: { window: 60 },
      quota: { window: 60, files: 9, bytes: '1MB' },
      clientKey: () => 'ann',
      counters: { redis, whenDown: 'accept' },
    })
    .any();
  const { files } = await receive(requestOf([1, 2, 3].map((width) => ['f', png(width), 'a.png'])));
  expect([files.length, hang.mock.calls.length]).toEqual([3, 1]);
});

test('timers may be numbers', async () => {
  const { setTimeout: set } = globalThis;
  vi.stubGlobal('setTimeout', (...args) => Number(set(...args)));
  onTestFinished(() => vi.unstubAllGlobals());
  const receive = engine.upload({ allow: 'png', timeouts: { idle: 200 } }).any();
  expect((await receive(requestOf([['f', png(), 'a.png']]))).files).toHaveLength(1);
  const stalled = requestOf([], { body: new ReadableStream(), duplex: 'half' });
  await expect(receive(stalled)).rejects.toMatchObject({ code: 'REQUEST_TIMEOUT' });
});
