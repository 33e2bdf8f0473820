import 'reflect-metadata';
import { getRequestListener } from '@hono/node-server';
import { IsInt } from 'class-validator';
import { Png } from 'filevet';
import { AllowImages, FromDataUrl } from 'filevet/class-validator';
import { UploadError, upload } from 'filevet/hono';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { HTTPException } from 'hono/http-exception';
import { validator } from 'hono/validator';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { bytes, zeros } from './fixtures/bytes.js';
import { exe } from './fixtures/documents.js';
import { png } from './fixtures/images.js';
import { filesIn, formBody, MULTIPART, outcome, post, postJson, scratch, send, serve } from './support.js';

const good = ['file', png(), 'a.png'];
const large = ['file', bytes(png(), zeros(600_000)), 'a.png'];
const program = ['file', exe(), 'a.png'];
const onePng = (options = {}) => upload({ allow: [Png], ...options }).single('file');
const echo = (c) => c.json({ body: c.get('body'), type: c.get('file')?.mimetype });
const before = (step) => async (c, next) => {
  await step(c);
  await next();
};

function watchLog() {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  return log;
}

describe.each([
  ["Node's request", true],
  ['a Fetch request', false],
])('Hono with %s', (_name, hasBindings) => {
  async function start(app) {
    const handle = (request, bindings) => app.fetch(request, hasBindings ? bindings : undefined);
    return (await serve(getRequestListener(handle))).url;
  }
  const route = (...handlers) => start(new Hono().post('/', ...handlers));

  test('onError gets a refusal as an HTTPException that is an UploadError too', async () => {
    const app = new Hono().post('/', onePng(), echo);
    app.onError((error, c) =>
      c.json([error instanceof HTTPException, error instanceof UploadError, error.code, error.field], error.status),
    );
    const { status, body } = await post(await start(app), [program]);
    expect([status, body]).toEqual([415, [true, true, 'TYPE_NOT_ALLOWED', 'file']]);
  });

  test("a fault's text is logged, and is in neither the answer nor the exception's message", async () => {
    const log = watchLog();
    const failing = onePng({ checks: [() => Promise.reject(new Error('hunter2'))] });
    const own = new Hono().post('/', failing, echo).onError((error, c) => c.text(error.message, 500));
    for (const url of [await route(failing, echo), await start(own)]) {
      const { status, body } = await post(url, [good]);
      expect([status, JSON.stringify(body).includes('hunter2')]).toEqual([500, false]);
    }
    expect(log.mock.calls.map(([error]) => error.message.includes('hunter2'))).toEqual([true, true]);
  });

  test('own functions get the context, and may throw an HTTPException', async () => {
    function rules(c) {
      if (!c.req.header('authorization')) throw new HTTPException(401);
      return { allow: c.get('allow') };
    }
    const url = await route(
      before((c) => c.set('allow', 'pdf')),
      upload({ rules }).any(),
      echo,
    );
    expect((await post(url, [good])).status).toBe(401);
    expect(outcome(await post(url, [good], { authorization: 'a' }))).toBe('415 TYPE_NOT_ALLOWED');
  });

  test('a handler that throws leaves no file, and one that refuses leaves no duplicate', async () => {
    const dest = scratch();
    const once = onePng({ dest, duplicates: { window: 60 }, clientKey: () => 'one' });
    const url = await route(once, (c) => {
      if (c.req.query('throw')) throw new HTTPException(403);
      return c.text('', Number(c.req.query('status') ?? 200));
    });
    expect([(await post(`${url}?throw=1`, [good])).status, filesIn(dest)]).toEqual([403, []]);
    expect((await post(`${url}?status=400`, [good])).status).toBe(400);
    expect([(await post(url, [good])).status, (await post(url, [good])).status]).toEqual([200, 409]);
  });

  test('memory is held until the handler has answered', async () => {
    const url = await route(onePng({ limits: { memory: '1MB' } }), async (c) =>
      c.text(c.req.header('outer') ? outcome(await post(url, [large])) : 'inner'),
    );
    watchLog();
    expect((await post(url, [large], { outer: '1' })).body).toBe('503 SERVER_BUSY');
    expect((await post(url, [large])).body).toBe('inner');
  });

  test('a raw route takes the body as the file', async () => {
    const url = await route(upload({ allow: [Png] }).raw(), echo);
    expect((await send(url, { body: png(), headers: { 'content-type': 'application/json' } })).body.type).toBe(
      'image/png',
    );
    expect(outcome(await send(url, { body: exe() }))).toBe('415 TYPE_NOT_ALLOWED');
  });

  test("Hono's validator sees the text fields after it", async () => {
    const url = await route(
      onePng(),
      validator('form', (form) => form),
      (c) => c.json(c.req.valid('form')),
    );
    const { body } = await post(url, [['title', 'Zoë'], good, ['tag', 'a'], ['tag', 'b'], ['a[b]', 'c']]);
    expect(body).toEqual({ title: 'Zoë', tag: ['a', 'b'], 'a[b]': 'c' });
  });

  test('JSON and a URL-encoded form pass with no files, within the limit on text', async () => {
    const list = upload({ limits: { textSize: 100 } }).array('file');
    const url = await route(list, (c) => c.json([c.get('body'), c.get('files')]));
    expect((await postJson(url, { a: 1 })).body).toEqual([{ a: 1 }, []]);
    expect((await send(url, { body: new URLSearchParams('a=1') })).body).toEqual([{ a: '1' }, []]);
    expect((await send(url, {})).body).toEqual([{}, []]);
    expect(outcome(await postJson(url, { a: 'x'.repeat(100) }))).toBe('413 LIMIT_TOTAL_SIZE');
    expect((await send(url, { body: '{', headers: { 'content-type': 'application/json' } })).status).toBe(400);
    expect(outcome(await send(url, { body: png() }))).toBe('400 MALFORMED_MULTIPART');
  });

  test('a DTO takes JSON with a data URL', async () => {
    class Dto {
      @IsInt() age: number;
      @FromDataUrl() @AllowImages() photo: object;
    }
    const url = await route(upload().form(Dto), (c) => c.text(c.get('body').photo.ext));
    expect((await postJson(url, { age: 1, photo: png().toString('base64') })).body).toBe('png');
    expect(outcome(await postJson(url, { age: 1, photo: exe().toString('base64') }))).toBe('415 TYPE_NOT_ALLOWED');
  });

  test.each([
    ['bodyLimit', bodyLimit({ maxSize: 2 ** 20 })],
    ['a middleware that reads the bytes', before((c) => c.req.arrayBuffer())],
    ['a middleware that clones the request', before((c) => c.req.raw.clone().arrayBuffer())],
  ])('it checks the body after %s', async (_what, earlier) => {
    const url = await route(earlier, onePng(), echo);
    const chunked = { body: new Blob([formBody([large])]).stream(), duplex: 'half', headers: MULTIPART };
    expect((await post(url, [large])).body.type).toBe('image/png');
    expect((await send(url, chunked)).body.type).toBe('image/png');
    expect(outcome(await post(url, [program]))).toBe('415 TYPE_NOT_ALLOWED');
  });

  test('it checks the request that a middleware has put in place of the first', async () => {
    const swap = before((c) => {
      c.req.raw = new Request(c.req.url, { method: 'POST', headers: MULTIPART, body: formBody([program]) });
    });
    expect(outcome(await post(await route(swap, onePng(), echo), [good]))).toBe('415 TYPE_NOT_ALLOWED');
  });

  test.each([
    ['parseBody', before((c) => c.req.parseBody())],
    ['a validator', validator('form', (form) => form)],
    ['another upload', onePng()],
  ])('a form that %s has read fails the request', async (_what, earlier) => {
    watchLog();
    expect(outcome(await post(await route(earlier, onePng(), echo), [good]))).toBe('500 BODY_ALREADY_READ');
  });
});

test("on Node it reads Node's own request, and knows the client by its address", async () => {
  const app = new Hono().post('/', onePng({ quota: { files: 1, window: 60 } }), (c) => c.json(c.req.raw.bodyUsed));
  const { url } = await serve(getRequestListener(app.fetch));
  expect((await post(url, [good])).body).toBe(false);
  expect(outcome(await post(url, [good]))).toBe('429 TOO_MANY_UPLOADS');
});

test('app.request works', async () => {
  const app = new Hono().post('/', onePng(), echo);
  const to = (part) => app.request('/', { method: 'POST', headers: MULTIPART, body: formBody([part]) });
  expect([(await to(good)).status, (await to(program)).status]).toEqual([200, 415]);
});
