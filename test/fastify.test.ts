import 'reflect-metadata';
import { createGunzip, gzipSync } from 'node:zlib';
import multipart from '@fastify/multipart';
import { IsInt } from 'class-validator';
import Fastify5 from 'fastify';
import Fastify4 from 'fastify4';
import { Csv, Png } from 'filevet';
import { AllowImages, FromDataUrl } from 'filevet/class-validator';
import filevet, { UploadError, upload } from 'filevet/fastify';
import { describe, expect, onTestFinished, test } from 'vitest';
import { bytes, zeros } from './fixtures/bytes.js';
import { exe } from './fixtures/documents.js';
import { png } from './fixtures/images.js';
import { filesIn, formBody, MULTIPART, outcome, post, postJson, scratch, send } from './support.js';

const good = ['file', png(), 'a.png'];
const program = ['file', exe(), 'a.png'];
const onePng = (options = {}) => upload({ allow: [Png], ...options }).single('file');
const echo = ({ body, upload }) => ({ body, type: upload.file?.mimetype });
const fail = () => {
  throw new Error('postgres://app:hunter2@db');
};

async function start(Fastify, build, options = {}) {
  const logs = [];
  const stream = { write: (line) => logs.push(line) };
  const app = Fastify({ forceCloseConnections: true, logger: { level: 'error', stream } });
  onTestFinished(() => app.close());
  if (options) await app.register(filevet, options);
  await build(app);
  return { app, logs, url: await app.listen({ port: 0, host: '127.0.0.1' }) };
}

describe.each([
  ['Fastify 5', Fastify5],
  ['Fastify 4', Fastify4],
])('%s', (_name, Fastify) => {
  const serve = (route, handler = echo, options = {}) =>
    start(Fastify, (app) => void app.post('/', route, handler), options);

  test("the route's schema judges the text fields, and its refusal removes the files", async () => {
    const dest = scratch();
    const body = { type: 'object', required: ['age'], properties: { age: { type: 'integer' } } };
    const { url } = await serve({ preValidation: onePng({ dest }), schema: { body } });
    expect(outcome(await post(url, [good, ['age', 'old']]))).toBe('400 FST_ERR_VALIDATION');
    expect(filesIn(dest)).toEqual([]);
    expect((await post(url, [good, ['age', '7']])).body).toEqual({ body: { age: 7 }, type: 'image/png' });
    expect(filesIn(dest)).toHaveLength(1);
  });

  test('a handler that throws leaves no file', async () => {
    const dest = scratch();
    const { url } = await serve({ preValidation: onePng({ dest }) }, fail);
    expect([(await post(url, [good])).status, filesIn(dest)]).toEqual([500, []]);
  });

  test('a refusal is whole problem details, whatever the response schema, and reaches no handler', async () => {
    let calls = 0;
    const response = { '4xx': { type: 'object', properties: { message: { type: 'string' } } } };
    const onSend = () => new Promise((resolve) => setTimeout(resolve, 5));
    const { url } = await serve({ preValidation: onePng(), schema: { response }, onSend }, () => ++calls);
    expect([outcome(await post(url, [program])), calls]).toEqual(['415 TYPE_NOT_ALLOWED', 0]);
  });

  test.each([
    ['a check', { checks: [fail] }],
    ['a limits function', { limits: fail }],
    ['a fileFilter', { fileFilter: fail }],
  ])('the text of a fault in %s goes to the log alone', async (_what, options) => {
    for (const problemDetails of [true, false]) {
      const { url, logs } = await serve({ preValidation: onePng(options) }, echo, { problemDetails });
      const answer = await post(url, [good]);
      expect(outcome(answer)).toBe('500 CHECK_ERROR');
      expect(JSON.stringify(answer.body)).not.toContain('hunter2');
      expect(logs.join()).toContain('hunter2');
    }
  });

  test('with problemDetails off, the error handler gets the UploadError', async () => {
    const errorHandler = (error, _request, reply) => reply.code(422).send([error instanceof UploadError, error.code]);
    const { url } = await serve({ preValidation: onePng(), errorHandler }, echo, { problemDetails: false });
    expect((await post(url, [program])).body).toEqual([true, 'TYPE_NOT_ALLOWED']);
  });

  test('memory is held until the reply ends', async () => {
    const large = ['file', bytes(png(), zeros(600_000)), 'a.png'];
    const { url } = await serve({ preValidation: onePng({ limits: { memory: '1MB' } }) }, async ({ headers }) =>
      headers.outer ? outcome(await post(url, [large])) : 'inner',
    );
    expect((await post(url, [large], { outer: '1' })).body).toBe('503 SERVER_BUSY');
    expect((await post(url, [large])).body).toBe('inner');
  });

  test('a raw route takes a file of any declared type, and other routes keep their parsers', async () => {
    const { url } = await start(Fastify, (app) => {
      const preValidation = upload({ allow: [Png, Csv] }).raw({ name: ({ params }) => params.name });
      app.post('/raw/:name', { preValidation }, ({ upload: { file } }) => [file.safeName, file.declaredMimetype]);
      app.post('/', async ({ body }) => body);
    });
    const to = (body, type) => send(`${url}/raw/a`, { body, headers: { 'content-type': type } });
    expect((await to(png(), 'application/json')).body).toEqual(['a.png', 'application/json']);
    expect((await to('a,b\n1,2\n3,4\n', 'text/plain')).body).toEqual(['a.csv', 'text/plain']);
    expect(outcome(await to(exe(), 'image/png'))).toBe('415 TYPE_NOT_ALLOWED');
    expect((await postJson(url, { a: 1 })).body).toEqual({ a: 1 });
  });

  test('a JSON body keeps its fields and has no files, and a DTO takes it too', async () => {
    class Dto {
      @IsInt() age: number;
      @FromDataUrl() @AllowImages() photo: object;
    }
    const [list, form] = [upload().array('file'), upload().form(Dto)];
    const { url } = await start(Fastify, (app) => {
      app.post('/list', { preValidation: list }, (request) => [request.body, list.result(request).files]);
      app.post('/form', { preValidation: form }, ({ body }) => [body instanceof Dto, body.photo.ext]);
      app.post('/other', { preValidation: form }, (request) => list.result(request));
    });
    const sent = { age: 1, photo: png().toString('base64') };
    expect((await postJson(`${url}/list`, { a: 1 })).body).toEqual([{ a: 1 }, []]);
    expect((await postJson(`${url}/form`, sent)).body).toEqual([true, 'png']);
    expect((await postJson(`${url}/other`, sent)).body.message).toMatch(/did not pass the upload hook/);
  });

  test('it reads the stream that a preParsing hook gives', async () => {
    const preParsing = async (_request, _reply, body) => body.pipe(createGunzip());
    const { url } = await serve({ preParsing, preValidation: onePng() });
    const headers = { ...MULTIPART, 'content-encoding': 'gzip' };
    expect((await send(url, { body: gzipSync(formBody([good])), headers })).body.type).toBe('image/png');
  });

  test('inject works', async () => {
    const { app } = await serve({ preValidation: onePng() });
    const inject = (part) => app.inject({ method: 'POST', url: '/', headers: MULTIPART, payload: formBody([part]) });
    expect([(await inject(good)).json().type, (await inject(program)).statusCode]).toEqual(['image/png', 415]);
  });

  test('the plugin holds in its scope alone, and may be registered again below', async () => {
    const { url } = await start(
      Fastify,
      (app) => {
        app.register(async (scope) => {
          await scope.register(filevet);
          scope.register(async (inner) => {
            await inner.register(filevet, { problemDetails: false });
            inner.addHook('preValidation', onePng()).post('/inner', echo);
          });
        });
        app.post('/outside', { preValidation: onePng() }, echo);
      },
      null,
    );
    expect((await post(`${url}/inner`, [good])).body.type).toBe('image/png');
    expect((await post(`${url}/inner`, [program])).body.statusCode).toBe(415);
    expect(outcome(await post(`${url}/outside`, [good]))).toBe('415 FST_ERR_CTP_INVALID_MEDIA_TYPE');
    expect((await postJson(`${url}/outside`, {})).body.message).toMatch(/register\(filevet\)/);
  });

  test('a route with no hook refuses a form', async () => {
    const { url } = await serve({}, () => 'reached');
    expect((await post(url, [program])).body).toMatchObject({ statusCode: 415, message: /no upload hook/ });
  });

  test('a hook works as preHandler where no schema needs the fields', async () => {
    const { url } = await serve({ preHandler: onePng() });
    expect(outcome(await post(url, [program]))).toBe('415 TYPE_NOT_ALLOWED');
    expect((await post(url, [good])).body.type).toBe('image/png');
  });

  test.each([['onRequest'], ['preParsing'], ['preHandler'], ['onSend']])('a hook as %s throws', async (place) => {
    const route = { [place]: [onePng()], schema: { body: { type: 'object' } } };
    await expect(serve(route)).rejects.toThrow(`POST / has filevet's upload hook as ${place}`);
  });

  test.each([['onRequest'], ['preParsing']])("a scope's hook as %s fails each request", async (place) => {
    const { url } = await start(Fastify, (app) => void app.addHook(place, onePng()).post('/', () => 'reached'));
    expect((await post(url, [program])).body.message).toMatch(/goes in a route's preValidation/);
  });

  test('rules that are given to the plugin throw', async () => {
    await expect(serve({}, echo, { allow: [Png] })).rejects.toThrow(/allow/);
  });
});

describe('beside @fastify/multipart', () => {
  const serve = (options) =>
    start(Fastify5, async (app) => {
      await app.register(multipart, options);
      app.post('/', { preValidation: onePng() }, echo);
      app.post('/theirs', async (request) => (await (await request.file()).toBuffer()).length);
    });

  test('each reads its own routes', async () => {
    const { url } = await serve({});
    expect((await post(url, [good])).body.type).toBe('image/png');
    expect(outcome(await post(url, [program]))).toBe('415 TYPE_NOT_ALLOWED');
    expect((await post(`${url}/theirs`, [program])).body).toBe(exe().length);
  });

  test('a body that it has taken fails the request, and the log names it', async () => {
    const { url, logs } = await serve({ attachFieldsToBody: true });
    expect(outcome(await post(url, [program]))).toBe('500 BODY_ALREADY_READ');
    expect(logs.join()).toContain('@fastify/multipart');
  });
});
