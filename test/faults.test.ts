import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { connect } from 'node:net';
import { join } from 'node:path';
import express from 'express';
import fc from 'fast-check';
import { Csv, Docx, Jpeg, Png } from 'filevet';
import { diskStorage, problemDetails, upload } from 'filevet/express';
import * as engine from 'filevet/multipart';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { bytes, half, noise, zeros } from './fixtures/bytes.js';
import { exe, office } from './fixtures/documents.js';
import { jpeg, png } from './fixtures/images.js';
import { filesIn, formBody, launch, launchNode, MULTIPART, outcome, post, scratch, send, serve } from './support.js';

const photo = await jpeg(800, 600);
const good = ['f', photo, 'a.jpg'];
const twoFiles = formBody([['a', 'text'], good, good]);
const eventually = (check) => vi.waitFor(check, { timeout: 10_000, interval: 10 });
const never = () => new Promise(() => {});

/** Linux alone lists them; elsewhere the files are still checked. */
function descriptorsIn(folder) {
  const all = existsSync('/proc/self/fd') ? readdirSync('/proc/self/fd') : [];
  return all.filter(
    (fd) =>
      statSync(`/proc/self/fd/${fd}`, { throwIfNoEntry: false }) &&
      readlinkSync(`/proc/self/fd/${fd}`).startsWith(folder),
  );
}

async function start(options = {}, ...before) {
  const folder = scratch();
  const [dest, spoolDir] = [join(folder, 'dest'), join(folder, 'spool')];
  const seen = { started: 0, handled: 0, errors: [] };
  const app = express().get('/', (_req, res) => res.end());
  app.use(
    (_req, _res, next) => {
      seen.started++;
      next();
    },
    ...before,
    upload({ allow: [Jpeg, Png], dest, spoolDir, ...options }).any(),
  );
  app.use((req, res) =>
    res.json({ handled: ++seen.handled, files: req.files.map(({ safeName, filename }) => ({ safeName, filename })) }),
  );
  app.use((error, _req, _res, next) => next(seen.errors.push(error) && error), problemDetails({ onServerError() {} }));
  const { url, port } = await serve(app);
  /** Every request has come to an end, none reached the handler, nothing is left, and the server answers. */
  async function expectNothingLeft() {
    await eventually(() =>
      expect([seen.errors.length, filesIn(folder), descriptorsIn(folder)]).toEqual([seen.started, [], []]),
    );
    expect([seen.handled, (await fetch(url)).status]).toEqual([0, 200]);
  }
  return { url, port, folder, dest, spoolDir, seen, expectNothingLeft };
}

/** A request on a bare socket, whose body the test sends as it likes. */
async function begin(port, length, extraHeader = '') {
  const socket = connect({ port, host: '127.0.0.1', allowHalfOpen: true }).on('error', () => {});
  onTestFinished(() => socket.destroy());
  await once(socket, 'connect');
  socket.write(
    `POST / HTTP/1.1\r\nHost: a\r\nContent-Type: ${MULTIPART['content-type']}\r\nContent-Length: ${length}\r\n${extraHeader}\r\n`,
  );
  const status = new Promise((resolve) =>
    socket.once('data', (data) => resolve(Number(data.toString().split(' ')[1]))),
  );
  return { socket, status, closed: new Promise((resolve) => socket.once('close', resolve).once('end', resolve)) };
}

describe('early refusal', () => {
  test.each([
    [415, bytes(exe(), noise(200_000))],
    [415, office('docx', { parts: [['word/media/a', noise(200_000)]] })],
    [415, bytes('words '.repeat(40_000))],
    [413, photo],
  ])('answers %i while the body is still to come', async (expected, content) => {
    const server = await start({ maxSize: 100_000 });
    const { socket, status } = await begin(server.port, 2 ** 30);
    socket.write(formBody([['f', content, 'a.jpg']]).subarray(0, 150_000));
    expect(await status).toBe(expected);
    await server.expectNothingLeft();
  });

  test.each(['', 'Connection: close\r\n'])('lets a client finish sending (%j)', async (header) => {
    const { port } = await start();
    const body = formBody([['f', bytes(exe(), zeros(30_000_000)), 'a.jpg']]);
    const { socket, status } = await begin(port, body.length, header);
    expect(await new Promise((resolve) => socket.write(body, resolve))).toBeFalsy();
    expect(await status).toBe(415);
  });

  test.each([
    [{ size: '1MB' }, 9_000_000],
    [{ time: 50 }, 200_000],
  ])('discards no more than %j', async (discard, sent) => {
    const { port } = await start({ discard });
    const { socket, status, closed } = await begin(port, 2 ** 30);
    socket.write(formBody([['f', bytes(exe(), zeros(sent)), 'a.jpg']]).subarray(0, sent));
    expect(await status).toBe(415);
    await closed;
  });
});

describe('a client that', () => {
  test.each([0, 20, 70, 2000, 150_000, photo.length + 250, photo.length + 150_000, twoFiles.length - 4])(
    'leaves after %i bytes',
    async (sent) => {
      const server = await start();
      const { socket } = await begin(server.port, twoFiles.length);
      socket.write(twoFiles.subarray(0, sent));
      await eventually(() =>
        expect(sent > 100_000 ? filesIn(server.folder).length : server.seen.started).toBeGreaterThan(0),
      );
      expect(filesIn(server.dest)).toEqual([]);
      socket.destroy();
      await server.expectNothingLeft();
      expect(server.seen.errors[0].code).toBe('REQUEST_ABORTED');
    },
  );

  test.each(['check', 'storage'])('leaves during the %s', async (stage) => {
    let reached: () => void;
    const waiting = new Promise((resolve) => {
      reached = resolve;
    });
    const hang = () => reached() ?? never();
    const server = await start(
      stage === 'check' ? { checks: [hang] } : { storage: { _handleFile: hang, _removeFile() {} } },
    );
    const body = formBody([good]);
    const { socket } = await begin(server.port, body.length);
    socket.write(body);
    await waiting;
    socket.resetAndDestroy();
    await server.expectNothingLeft();
  });

  test('stalls', async () => {
    const server = await start({ timeouts: { idle: 300 } });
    const { socket, status } = await begin(server.port, twoFiles.length);
    socket.write(half(twoFiles));
    expect(await status).toBe(408);
    await server.expectNothingLeft();
  });

  test('waits on a slow check is not stalled', async () => {
    const { url } = await start({
      timeouts: { idle: 500 },
      checks: [() => new Promise((resolve) => setTimeout(resolve, 700))],
    });
    expect(outcome(await post(url, [good]))).toBe('200');
  });
});

test.each([
  ['ends early', twoFiles.subarray(0, -5000)],
  ['lacks its last boundary', twoFiles.subarray(0, -4)],
  ['has another boundary', bytes(twoFiles.toString('latin1').replaceAll('XyZ', 'AbC'))],
  ['has a malformed header', bytes(formBody([good]).subarray(0, -4), '\r\nno colon\r\n\r\nx\r\n--XyZ--')],
  ['has an endless header', formBody([good, ['f', png(), 'a'.repeat(20_000)]])],
  ['has a NUL in a header', formBody([['f', png(), 'a\0.png']])],
  ['is empty', bytes()],
])('a body that %s', async (_what, body) => {
  const server = await start();
  expect(outcome(await send(server.url, { body, headers: MULTIPART }))).toBe('400 MALFORMED_MULTIPART');
  await server.expectNothingLeft();
});

const times = (count, part) => Array.from({ length: count }, (_, index) => part(index));

test.each([
  ['400 LIMIT_FIELD_COUNT', {}, times(1001, () => ['a', '1'])],
  ['400 LIMIT_FILE_COUNT', {}, times(100, () => ['f', png(), 'a.png'])],
  ['400 LIMIT_PART_COUNT', {}, times(1100, () => ['f', '', ''])],
  ['400 LIMIT_FIELD_VALUE', {}, [['a', zeros(2 ** 20 + 1)]]],
  ['400 LIMIT_FIELD_KEY', {}, [['a'.repeat(1001), '1']]],
  ['400 LIMIT_FIELD_NESTING', {}, [[`a${'[b]'.repeat(21)}`, '1']]],
  ['400 LIMIT_FIELD_ARRAY_INDEX', {}, [['a[4294967294]', '1']]],
  ['400 LIMIT_FIELD_ARRAY_INDEX', {}, times(99, (index) => [`a${index}${'[1000]'.repeat(20)}`, '1'])],
  ['400 INVALID_FIELD_NAME', {}, [['__proto__[polluted]', '1']]],
  ['400 INVALID_FIELD_NAME', {}, [['__proto__', png(), 'a.png']]],
  ['413 LIMIT_TOTAL_SIZE', { totalSize: 2 * photo.length - 1 }, [good]],
])('%s', async (expected, limits, parts) => {
  const server = await start({ limits });
  expect(outcome(await post(server.url, [good, ...parts]))).toBe(expected);
  await server.expectNothingLeft();
});

test('no name decides where a file goes', async () => {
  const { url, dest, folder } = await start({ preservePath: true });
  const names = [
    '../../a.png',
    'a\u202egnp.exe',
    'NUL.png',
    'a.php.png',
    `${'a'.repeat(10_000)}.png`,
    `x"; filename*=UTF-8''a%00%1b%0a.png; y="`,
  ];
  const { body } = await post(
    url,
    names.map((name) => ['f', png(), name]),
  );
  expect(body.files.map(({ safeName }) => safeName)).toEqual([
    'a.png',
    'agnp.png',
    '_NUL.png',
    'a_php.png',
    `${'a'.repeat(242)}.png`,
    'a.png',
  ]);
  expect(filesIn(dest).sort()).toEqual(body.files.map(({ filename }) => filename).sort());
  expect(filesIn(folder)).toHaveLength(names.length);
});

describe('a fault of the server is a 5xx with its cause', () => {
  const cause = new Error('secret');
  const fail = () => {
    throw cause;
  };
  /** Stores the first file, and does something else with the second. */
  function secondFile(act) {
    const disk = diskStorage({ destination: scratch() });
    const engine = { kept: new Set(), calls: 0 };
    engine._handleFile = (req, file, done) => {
      const store = () =>
        disk._handleFile(req, file, (error, info) => done(error, info && engine.kept.add(info.path) && info));
      return ++engine.calls === 1 ? store() : act(file, done);
    };
    engine._removeFile = (req, file, done) => engine.kept.delete(file.path) && disk._removeFile(req, file, done);
    return engine;
  }

  test.each([
    ['throws', fail, cause],
    ['rejects', async () => fail(), cause],
    ['fails halfway', (file, done) => file.stream.once('data', () => done(cause)), cause],
    ['never answers', (file) => file.stream.resume(), expect.objectContaining({ name: 'TimeoutError' })],
  ])('an engine that %s', async (_what, act, expected) => {
    const storage = secondFile(act);
    const server = await start({ storage, timeouts: { storage: 500 } });
    const answer = await post(server.url, [good, good]);
    expect([outcome(answer), server.seen.errors[0].cause, storage.kept.size]).toEqual([
      '500 STORAGE_FAILED',
      expected,
      0,
    ]);
    expect(JSON.stringify(answer.body)).not.toContain('secret');
    await server.expectNothingLeft();
  });

  test('an engine that answers too late has its file removed', async () => {
    const storage = { _handleFile: vi.fn(), _removeFile: vi.fn((_req, _file, done) => done(null)) };
    const { url } = await start({ storage, timeouts: { storage: 20 } });
    expect(outcome(await post(url, [good]))).toBe('500 STORAGE_FAILED');
    storage._handleFile.mock.calls[0][2](null, { key: 'late' });
    await eventually(() => expect(storage._removeFile.mock.calls[0][1].key).toBe('late'));
  });

  test.each([
    ['a check that throws', { checks: [fail] }],
    ['a check that never answers', { checks: [never] }],
    ['rules that throw', { rules: fail }],
    ['a filter that never answers', { fileFilter() {} }],
  ])('%s', async (_what, options) => {
    const server = await start({ ...options, timeouts: { check: 200 } });
    expect(outcome(await post(server.url, [good]))).toBe('500 CHECK_ERROR');
    expect(server.seen.errors[0].cause).toBeDefined();
    await server.expectNothingLeft();
  });

  test('a folder that cannot be written', async () => {
    const server = await start();
    rmSync(server.dest, { recursive: true });
    expect([outcome(await post(server.url, [good])), server.seen.errors[0].cause.code]).toEqual([
      '500 STORAGE_FAILED',
      'ENOENT',
    ]);
    await server.expectNothingLeft();
  });

  test('a spool folder that is a link to somewhere else', async () => {
    const server = await start();
    mkdirSync(server.spoolDir);
    symlinkSync(server.dest, join(server.spoolDir, `filevet-spool-${process.getuid?.() ?? 'user'}`));
    expect(outcome(await post(server.url, [good]))).toBe('500 STORAGE_FAILED');
    await server.expectNothingLeft();
  });

  test.runIf(existsSync('/dev/full'))('a full disk', async () => {
    const storage = {
      _handleFile: (_req, file, done) => writeFile('/dev/full', file.stream).catch(done),
      _removeFile() {},
    };
    const server = await start({ storage });
    expect([outcome(await post(server.url, [good])), server.seen.errors[0].cause.code]).toEqual([
      '507 STORAGE_FULL',
      'ENOSPC',
    ]);
    await server.expectNothingLeft();
  });

  test('a body that another parser has read', async () => {
    const server = await start({}, express.raw({ type: '*/*', limit: '9MB' }));
    expect(outcome(await post(server.url, [good]))).toBe('500 BODY_ALREADY_READ');
    await server.expectNothingLeft();
  });
});

describe('in a process of its own', () => {
  const SERVER = 'test/fixtures/server.js';

  test.runIf(process.platform === 'linux')('a spool that runs out of room in the middle of a file', async () => {
    const folder = scratch();
    const env = { OPTIONS: JSON.stringify({ dest: folder, spoolDir: folder }) };
    const { printed: url } = await launch(
      'sh',
      ['-c', `ulimit -f 200; exec "$0" ${SERVER}`, process.execPath],
      /http:\S+(?=\n)/,
      { env },
    );
    expect([outcome(await post(url, [good])), filesIn(folder)]).toEqual(['500 STORAGE_FAILED', []]);
    expect(outcome(await post(url, [['f', png(), 'a.png']]))).toBe('200');
  });

  test('a kill leaves nothing at the destination, and its spool is swept later', async () => {
    const [dest, spoolDir] = [scratch(), scratch()];
    const env = { OPTIONS: JSON.stringify({ dest, spoolDir }) };
    const first = await launchNode([SERVER], env);
    const { socket } = await begin(Number(new URL(first.url).port), twoFiles.length);
    socket.write(twoFiles.subarray(0, -9000));
    await eventually(() => expect(filesIn(spoolDir)).toHaveLength(2));
    await first.kill();
    expect(filesIn(dest)).toEqual([]);

    // Of another machine's files, only the old one may go.
    const [old, live] = ['0', '1'].map((digit) => `.filevet-00000000-1-${digit.repeat(36)}.part`);
    const spool = join(spoolDir, readdirSync(spoolDir)[0]);
    for (const name of [old, live]) writeFileSync(join(spool, name), '');
    utimesSync(join(spool, old), 0, 0);
    await post((await launchNode([SERVER], env)).url, [good]);
    await eventually(() => expect(filesIn(spoolDir)).toEqual([live]));
  });
});

test.runIf(existsSync('/dev/shm'))('a spool on another file system', async () => {
  const spoolDir = mkdtempSync('/dev/shm/filevet-test-');
  onTestFinished(() => rmSync(spoolDir, { recursive: true }));
  const { url, dest } = await start({ spoolDir });
  const { body } = await post(url, [good]);
  expect([filesIn(dest), filesIn(spoolDir)]).toEqual([[body.files[0].filename], []]);
  expect(readFileSync(join(dest, body.files[0].filename)).equals(photo)).toBe(true);
});

test('the verdict does not depend on how the bytes were split', async () => {
  const nearBoundaries = bytes(photo, '\r\n--Xy\r\n--XyY\r\n-\r\r\n'.repeat(99));
  const contents = [
    nearBoundaries,
    half(photo),
    png(),
    bytes(exe(), noise(400_000)),
    bytes(photo, zeros(200_000)),
    office('docx', { parts: [['word/media/a', noise(99_000)]] }),
    bytes('a,b\r\n'.repeat(20_000)),
  ];
  const receivers = [{}, { dest: scratch() }].map((where) =>
    engine
      .upload({
        ...where,
        allow: [Jpeg, Png, Docx, Csv],
        maxSize: photo.length + 9000,
        limits: { totalSize: 2 * photo.length },
        sha256: true,
      })
      .any(),
  );
  async function verdictOf(receive, body, sizes) {
    let [at, turn] = [0, 0];
    const pull = (controller) => {
      const size = sizes[turn++ % sizes.length];
      controller.enqueue(body.subarray(at, at + size));
      at += size;
      if (at >= body.length) controller.close();
    };
    const request = new Request('http://localhost', {
      method: 'POST',
      headers: MULTIPART,
      body: new ReadableStream({ pull }),
      duplex: 'half',
    });
    return receive(request).then(
      ({ body, files }) => ({ body, files: files.map(({ sha256, mimetype }) => [sha256, mimetype]) }),
      ({ issues }) => issues,
    );
  }
  const sizes = fc
    .tuple(fc.array(fc.integer({ min: 1, max: 9 }), { maxLength: 9 }), fc.integer({ min: 300, max: 90_000 }))
    .map((parts) => parts.flat());
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom(...contents), { minLength: 1, maxLength: 3 }),
      sizes,
      fc.constantFrom(...receivers),
      async (files, split, receive) => {
        const body = formBody(
          files.flatMap((content) => [
            ['f', content, 'a'],
            ['text', 'a\r\n--b'],
          ]),
        );
        const whole = await verdictOf(receive, body, [body.length]);
        expect(whole).toBeDefined();
        expect(await verdictOf(receive, body, split)).toEqual(whole);
      },
    ),
    { seed: 1, numRuns: 80 },
  );
});
