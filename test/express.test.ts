import { AsyncLocalStorage } from 'node:async_hooks';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { readFileSync } from 'node:fs';
import express from 'express';
import fileUpload from 'express-fileupload';
import { Pdf, Png } from 'filevet';
import { IsFile } from 'filevet/class-validator';
import upload, { problemDetails, validateFiles } from 'filevet/express';
import formidable from 'formidable';
import multer from 'multer';
import request from 'supertest';
import { describe, expect, onTestFinished, test } from 'vitest';
import { noise } from './fixtures/bytes.js';
import { exe, pdf } from './fixtures/documents.js';
import { png } from './fixtures/images.js';
import { filesIn, formBody, MULTIPART, outcome, post, postJson, scratch, serve } from './support.js';

const part = (field, name = 'a.png') => [field, png(), name, 'image/png'];
const multerFields = (file) => {
  const { fieldname, originalname, encoding, mimetype, size, buffer, path, extra } = file;
  return {
    fieldname,
    originalname,
    encoding,
    mimetype,
    size,
    extra,
    content: (buffer ?? readFileSync(path)).toString('hex'),
    name: /^named/.test(file.filename) && file.filename,
  };
};

describe('an application gets the same from filevet as from multer', () => {
  const storage = new AsyncLocalStorage();
  async function answerOf(library, mount, parts) {
    const app = express().use((_req, _res, next) => storage.run('context', next));
    app.post('/', mount(library), ({ body, file, files }, res) =>
      res
        .type('json')
        .send(
          JSON.stringify({ body, file, files, context: storage.getStore() }, (_key, value) =>
            value?.originalname ? multerFields(value) : value,
          ),
        ),
    );
    app.use((error, _req, res, _next) =>
      res.json(
        error instanceof library.MulterError
          ? { code: error.code, context: storage.getStore() }
          : { message: error.message },
      ),
    );
    return (await post((await serve(app)).url, parts)).body;
  }
  const limited = (limits) => (library) => library({ limits }).any();
  const filtered = (fileFilter) => (library) =>
    library({ fileFilter: (...args) => fileFilter(library, ...args) }).array('f', 1);
  const custom = {
    _handleFile: (req, file, done) =>
      file.stream
        .toArray()
        .then((chunks) => done(null, { buffer: Buffer.concat(chunks), size: png().length, extra: req.body.tag })),
    _removeFile: (_req, _file, done) => done(null),
  };

  test.each([
    ['single', (m) => m().single('f'), [['a', '1'], part('f')]],
    ['single, with no file', (m) => m().single('f'), [['a', '1']]],
    ['array, with none', (m) => m().array('f'), [['a', '1']]],
    [
      'fields',
      (m) => m().fields([{ name: 'f', maxCount: 2 }, { name: 'g' }, { name: 'h' }]),
      [part('f'), part('g'), part('f', 'b.png')],
    ],
    ['any', (m) => m({ storage: m.memoryStorage() }).any(), [part('f[]'), part('g%22', 'a%22b.png'), ['h', '', '']]],
    [
      'nested names',
      (m) => m().none(),
      [
        ['a[b][0]', '1'],
        ['a[b][2]', '2'],
        ['c', '1'],
        ['c', '2'],
        ['d[]', '3'],
        ['e[', '4'],
        ['hasOwnProperty', '5'],
      ],
    ],
    ['dest', (m) => m({ dest: scratch() }).single('f'), [part('f', 'dir/a.png')]],
    ['preservePath', (m) => m({ preservePath: true }).single('f'), [part('f', 'dir/a.png')]],
    [
      'diskStorage',
      (m) =>
        m({
          storage: m.diskStorage({
            flush: true,
            destination: (_req, _file, done) => done(null, scratch()),
            filename: (req, file, done) => done(null, `named-${req.body.id}-${file.originalname}`),
          }),
        }).single('f'),
      [['id', '7'], part('f')],
    ],
    [
      "multer's own engine",
      (m) => m({ storage: multer.diskStorage({ destination: scratch() }) }).single('f'),
      [part('f')],
    ],
    ['an engine of its own', (m) => m({ storage: custom }).single('f'), [['tag', 'x'], part('f')]],
    [
      'a filter that skips',
      filtered((_m, req, file, done) => done(null, file.originalname === req.body.keep)),
      [['keep', 'b.png'], part('f'), part('f', 'b.png')],
    ],
    ['a filter that fails', filtered((_m, _req, _file, done) => done(new Error('Not that.'))), [part('f')]],
    [
      'a filter with a MulterError',
      filtered((m, _req, _file, done) => done(new m.MulterError('LIMIT_UNEXPECTED_FILE', 'f'))),
      [part('f')],
    ],
    [
      'limits that are just met',
      limited({ fileSize: png().length, files: 1, fields: 1, parts: 2, fieldSize: 3, fieldNameSize: 1 }),
      [['a', 'abc'], part('f')],
    ],
    ['limits as a function', limited(() => ({ fileSize: 9 })), [part('f')]],
    ['files', limited({ files: 1 }), [part('f'), part('f')]],
    [
      'fields',
      limited({ fields: 1 }),
      [
        ['a', '1'],
        ['b', '1'],
      ],
    ],
    ['parts', limited({ parts: 1 }), [['a', '1'], part('f')]],
    ['fieldSize', limited({ fieldSize: 2 }), [['a', 'abc']]],
    ['fieldNameSize', limited({ fieldNameSize: 2 }), [['abc', '1']]],
    ['fieldNestingDepth', limited({ fieldNestingDepth: 1 }), [['a[b][c]', '1']]],
    ['fieldArrayIndexLimit', limited({ fieldArrayIndexLimit: 2 }), [['a[3]', '1']]],
    ['a part with no name', limited({}), [['', '1']]],
    [
      'streamHandler',
      (m) => [
        express.raw({ type: '*/*' }),
        m({ streamHandler: (_req, sink) => sink.end(formBody([part('f')])) }).any(),
      ],
      [],
    ],
  ])('%s', async (_what, mount, parts) => {
    const expected = await answerOf(multer, mount, parts);
    expect(expected).toBeTypeOf('object');
    expect(await answerOf(upload, mount, parts)).toEqual(expected);
  });
});

test('works under supertest, and leaves other requests and errors alone', async () => {
  const app = express().use(express.json());
  app.post('/', upload({ allow: [Png] }).single('f'), (req, res) =>
    res.json({ body: req.body, width: req.file?.image.width }),
  );
  app.get('/', (_req, _res, next) => next(Object.assign(new Error('Other'), { status: 418 })));
  app.use(problemDetails());
  await request(app).post('/').attach('f', png(), 'a.png').expect(200, { body: {}, width: 8 });
  await request(app).post('/').attach('f', noise(3_000_000), 'a.png').expect(415);
  await request(app)
    .post('/')
    .send({ a: 1 })
    .expect(200, { body: { a: 1 } });
  await request(app).get('/').expect(418).expect('content-type', /html/);
});

test('a JSON look-alike is never a file', async () => {
  class Dto {
    @IsFile() file;
  }
  const { url } = await serve(
    express().use(express.json(), upload().form(Dto), (_req, res) => res.end(), problemDetails()),
  );
  expect(outcome(await postJson(url, { file: { path: 'package.json', buffer: png(), originalname: 'a.png' } }))).toBe(
    '400 NOT_A_FILE',
  );
  expect(outcome(await postJson(url, {}))).toBe('400 FILE_REQUIRED');
});

test('wrong options throw as the route is declared', () => {
  expect(() => upload({ maxsize: 9 })).toThrow(/Did you mean "maxSize"/);
  expect(() => upload({ limits: { filesize: 9 } })).toThrow(/Did you mean "fileSize"/);
  expect(() => upload().fields([{ name: 'a', allow: 'image/pgn' }])).toThrow(/cannot detect/);
  expect(() => validateFiles({ maxSize: 'big' })).toThrow(/maxSize/);
});

test('what a server would run is stored under its extension only where it was allowed', async () => {
  const storedAs = async (options) => {
    const dest = scratch();
    await post((await serve(express().use(upload({ dest, ...options }).any(), (_req, res) => res.end()))).url, [
      ['f', '<?php echo 1;', 'a.php'],
    ]);
    return filesIn(dest)[0].split('.')[1];
  };
  expect([await storedAs({}), await storedAs({ allow: 'php' })]).toEqual(['bin', 'php']);
});

describe.each([
  ['multer in memory', () => multer().any()],
  ['multer on disk', (dest) => multer({ dest }).fields([{ name: 'a' }, { name: 'b' }])],
  ['express-fileupload in memory', () => fileUpload()],
  ['express-fileupload on disk', (tempFileDir) => fileUpload({ useTempFiles: true, tempFileDir })],
  [
    'formidable',
    (uploadDir) => async (req, _res, next) => {
      [req.body, req.files] = await formidable({ uploadDir }).parse(req);
      next();
    },
  ],
])('validateFiles after %s', (_parser, parser) => {
  test('vets each file, and removes all when one is refused', async () => {
    const folder = scratch();
    const answer = (req, res) =>
      res.json(
        Object.values(req.files)
          .flat()
          .map(({ mimetype, safeName }) => `${mimetype} ${safeName}`)
          .sort(),
      );
    const { url } = await serve(
      express().use(parser(folder), validateFiles({ allow: [Png, Pdf] }), answer, problemDetails()),
    );
    expect((await post(url, [part('a'), ['b', exe(), 'b.png']])).body).toMatchObject({
      code: 'TYPE_NOT_ALLOWED',
      field: 'b',
    });
    expect(filesIn(folder)).toEqual([]);
    expect((await post(url, [part('a', '写真.png'), ['b', pdf(), 'b.png']])).body).toEqual([
      'application/pdf b.pdf',
      'image/png 写真.png',
    ]);
  });
});

test('verdicts, sizes and timings are published', async () => {
  const events = [];
  const listener = (event, name) => events.push({ name, ...event });
  for (const name of ['filevet:file', 'filevet:request']) {
    subscribe(name, listener);
    onTestFinished(() => unsubscribe(name, listener));
  }
  const app = express().use(upload({ allow: [Png] }).any(), problemDetails());
  await request(app)
    .post('/')
    .set(MULTIPART)
    .send(formBody([part('a'), ['b', exe(), 'b']]));
  expect(events).toMatchObject([
    { name: 'filevet:file', field: 'a', ok: true, mime: 'image/png', size: png().length, duration: expect.any(Number) },
    { name: 'filevet:file', field: 'b', ok: false, code: 'TYPE_NOT_ALLOWED' },
    { name: 'filevet:request', ok: false, status: 415, files: 2, size: png().length + exe().length },
  ]);
});
