import 'reflect-metadata';
import { Agent, request } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { gzipSync } from 'node:zlib';
import { Type } from 'class-transformer';
import { IsOptional, IsString, ValidateNested } from 'class-validator';
import express from 'express';
import fc from 'fast-check';
import { IsFile } from 'filevet/class-validator';
import * as forExpress from 'filevet/express';
import { UploadError, upload } from 'filevet/multipart';
import { describe, expect, onTestFinished, test } from 'vitest';
import { bytes, noise } from './fixtures/bytes.js';
import { png } from './fixtures/images.js';
import { MULTIPART, outcome, post, scratch, serve } from './support.js';

const utf8 = (text) => Buffer.from(text).toString('latin1');
const part = (parameters, content, ...headers) =>
  bytes([`Content-Disposition: form-data; ${parameters}`, ...headers].join('\r\n'), '\r\n\r\n', content);
const form = (parts, boundary = 'XyZ') =>
  bytes(...parts.flatMap((one) => [`--${boundary}\r\n`, one, '\r\n']), `--${boundary}--\r\n`);
const picture = part('name="f"; filename="a.png"', png());

/** What the handler got, or the code and the message of the refusal. */
function receive(receiver, content, headers = {}, chunkSize = Number.POSITIVE_INFINITY) {
  const whole = Array.isArray(content) ? form(content) : content;
  let at = 0;
  const pull = (controller) => {
    controller.enqueue(whole.subarray(at, at + chunkSize));
    at += chunkSize;
    if (at >= whole.length) controller.close();
  };
  const init = { method: 'POST', headers: { ...MULTIPART, ...headers }, body: new ReadableStream({ pull }) };
  return receiver(new Request('http://localhost', { ...init, duplex: 'half' })).catch((error) => {
    if (error instanceof UploadError) return `${error.status} ${error.code}: ${error.message}`;
    throw error;
  });
}
const single = (options) => upload(options).single('f');

test.each([
  [`name="f"; filename="photo (1).png"; filename*=utf-8''photo%20(1).png`, 'photo (1).png'],
  [`name="f"; filename="a;b.png"; filename*=utf-8''a;b.png`, 'a;b.png'],
  [`name="f"; filename="e.png"; filename*=UTF-8'fr'%C3%A9.png`, 'é.png'],
  [`name="f"; filename="e.png"; filename*=utf-8''%E9.png`, 'e.png'],
  [`name="f"; filename="e.png"; filename*=x-none''%E9.png`, 'e.png'],
  [`name="f"; filename*=windows-1251''%C4%E0.png`, 'Да.png'],
  [`name="f"; filename*="utf-8''it's%20(1).png"`, "it's (1).png"],
  [`name="f"; filename*0*=utf-8''%C3%A9; filename*1="100%.png"`, 'é100%.png'],
  ['name="f"; filename="a.png";', 'a.png'],
  ['filename="a.png"; name=f', 'a.png'],
  [' NAME = "f" ;; FileName = "a.png" ', 'a.png'],
  ['name="f" filename="a.png"', 'a.png'],
  ['name="f";\r\n\tfilename="a.png"', 'a.png'],
  ["name='f'; filename='a.png'", 'a.png'],
  ['name=""f""; filename=""a.png""', 'a.png'],
  ['name=f; filename=my photo.png', 'my photo.png'],
  ['name="f"; filename="12" disc.png"', '12" disc.png'],
  ['name="f"; filename="12\\" disc.png"', '12" disc.png'],
  ['name="f"; filename="a.png', 'a.png'],
  ['name="f"; filename="C:\\photos\\a.png"', 'a.png'],
  ['name="f"; filename="50%25.png"', '50%25.png'],
  ['name=f; filename="=?utf-8?B?w6kucG5n?="', 'é.png'],
  ['name=f; filename="=?iso-8859-1?Q?caf=E9_1?= =?utf-8?q?.png?="', 'café 1.png'],
  ['name=f; filename="=?utf-8?Q?..=2Fa.png?="', 'a.png'],
  [`name=f; filename="${utf8('à b.png')}"`, 'à b.png'],
  ['name="f"; filename=""', ''],
  ['name="f"; filename=".."', ''],
  ['name="f"', ''],
])('the disposition %s', async (parameters, name) => {
  const { file } = await receive(single(), [part(parameters, png())]);
  expect([file.originalname, file.buffer]).toEqual([name, png()]);
});

describe('a part with no file name', () => {
  const kindOf = async (receiver, ...given) => {
    const got = await receive(receiver, [part(...given)]);
    if (typeof got === 'string') return got.split(':')[0];
    return (got.file ?? got.files?.[0]) ? 'file' : 'f' in got.body ? 'text' : 'absent';
  };
  test.each([
    [png(), 'image/png', 'file', 'file', '400 LIMIT_UNEXPECTED_FILE'],
    [png(), 'text/plain', 'file', 'file', 'text'],
    ['a,b', 'application/octet-stream', 'file', 'file', 'text'],
    ['a,b', 'text/csv', 'file', 'text', 'text'],
    ['{}', 'application/json', 'file', 'text', 'text'],
    ['https://example.com/a.png', 'text/plain', 'text', 'text', 'text'],
    ['K\xf6ln', 'text/plain', 'text', 'text', 'text'],
    ['', 'text/plain', 'text', 'text', 'text'],
    ['', 'application/octet-stream', 'absent', 'absent', 'absent'],
  ])('case %#, in a file field, in any() and in a text field', async (content, type, ...expected) => {
    const receivers = [single(), upload().any(), upload().none()];
    const kinds = receivers.map((receiver) => kindOf(receiver, 'name="f"', content, `Content-Type: ${type}`));
    expect(await Promise.all(kinds)).toEqual(expected);
  });
});

describe('charsets', () => {
  test.each([
    ['windows-1251', '\xc4\xe0', 'Да'],
    ['"Shift_JIS"', '\x95\x5c', '表'],
    ['windows-1252', '\x80', '€'],
    ['ISO-8859-1', '\x80\xe9', '\x80é'],
    ['utf-16be', '\0a', 'a'],
  ])('a field in %s', async (charset, content, text) => {
    const declared = [part('name="t"', content, `Content-Type: text/plain; charset=${charset}`)];
    const label = charset.replaceAll('"', '');
    const undeclared = part('name="t"', content);
    expect((await receive(single(), declared)).body.t).toBe(text);
    expect((await receive(single({ defCharset: label }), [undeclared])).body.t).toBe(text);
    expect((await receive(single(), [part('name="_charset_"', label), undeclared])).body.t).toBe(text);
  });

  test('names in defParamCharset', async () => {
    const parts = [part('name="f"; filename="\x95\x5c"', png())];
    expect((await receive(single({ defParamCharset: 'shift_jis' }), parts)).file.originalname).toBe('表');
  });

  test('one that is not known is named, where text is in it', async () => {
    const refusal = '400 UNSUPPORTED_CHARSET: The charset "x-none" is not known. Send the text as UTF-8.';
    const type = 'Content-Type: text/plain; charset=x-none';
    expect(await receive(single(), [part('name="t"', 'a', type)])).toBe(refusal);
    expect(await receive(single({ defCharset: 'x-none' }), [part('name="t"', 'a')])).toBe(refusal);
    expect(await receive(single({ defParamCharset: 'x-none' }), [picture])).toBe(refusal);
    expect((await receive(single(), [part('name="f"; filename="a"', 'a', type)])).file.size).toBe(1);
  });
});

test.each([
  ['boundary=ab/cd=.ef==', 'ab/cd=.ef=='],
  ['charset=utf-8; boundary="a b;c";', 'a b;c'],
  ["BOUNDARY='a'", "'a'"],
])('the parameters %s', async (parameters, boundary) => {
  const headers = { 'content-type': `Multipart/Form-Data; ${parameters}` };
  expect((await receive(single(), form([picture], boundary), headers)).file.buffer).toEqual(png());
});

test('a missing boundary is named', async () => {
  expect(await receive(single(), [picture], { 'content-type': 'multipart/form-data' })).toMatch(/^400 .*boundary/);
});

test('a declared type with a list of codecs', async () => {
  const parts = [part('name="f"; filename="blob"', 'a', 'Content-Type: Video/WebM;codecs=vp8,opus')];
  expect((await receive(single(), parts)).file.declaredMimetype).toBe('video/webm');
});

test('a packed body or part is refused as such, and a decoded one keeps to the limits', async () => {
  const encoded = (encoding, content) => [
    part('name="f"; filename="a"', content, `Content-Transfer-Encoding: ${encoding}`),
  ];
  const gzipped = gzipSync(form([picture]));
  expect(await receive(single(), gzipped, { 'content-encoding': 'gzip' })).toMatch(/^415 UNSUPPORTED_ENC.*"gzip"/);
  expect((await receive(single(), [picture], { 'content-encoding': 'UTF-8' })).file.buffer).toEqual(png());
  expect(await receive(single(), encoded('x-uuencode', 'a'))).toMatch(/^415 .*"x-uuencode"/);
  for (const content of ['YQ==YQ==', 'Y', 'YQ!'])
    expect(await receive(single(), encoded('base64', content))).toMatch(/^415 .*"base64"/);
  expect((await receive(single({ maxSize: 3 }), encoded('BASE64', 'YWJj'))).file.size).toBe(3);
  expect(await receive(single({ maxSize: 3 }), encoded('base64', 'YWJjZA'))).toMatch(/^413/);
});

test('a list takes f[] and f[0], under its own name and count', async () => {
  const parts = ['f[]', 'f[0]', 'f'].map((name) => part(`name="${name}"; filename="a"`, png()));
  const asked = new Set();
  const rules = (_request, field) => void asked.add(field);
  expect((await receive(upload({ rules }).fields([{ name: 'f' }]), parts)).files.f).toHaveLength(3);
  expect([...asked]).toEqual(['f']);
  expect(await receive(upload().array('f', 2), parts)).toMatch(/^400 LIMIT_UNEXPECTED_FILE: "f" takes at most 2/);
  expect((await receive(upload().array('f[]'), [parts[0]])).files[0].fieldname).toBe('f[]');
});

describe('a JSON part', () => {
  class Meta {
    @IsString() title;
    @IsOptional() @IsFile() cover;
  }
  class Dto {
    @ValidateNested() @Type(() => Meta) meta;
    @IsOptional() @IsString() note;
  }
  const json = (parameters, text) => part(parameters, text, 'Content-Type: application/json');

  test.each(['name="meta"', 'name="meta"; filename="blob"'])('with %s fills a nested DTO', async (parameters) => {
    const cover = part('name="meta[cover]"; filename="a.png"', png());
    const { body } = await receive(upload().form(Dto), [
      json(parameters, utf8('{"title":"é"}')),
      json('name="note"', '{}'),
      cover,
    ]);
    expect([body.meta instanceof Meta, body.meta.title, body.meta.cover.ext, body.note]).toEqual([
      true,
      'é',
      'png',
      '{}',
    ]);
  });

  test.each([
    ['INVALID_FIELD', '{"title":'],
    ['INVALID_FIELD_NAME', '{"a":{"\\u005f_proto__":1}}'],
    ['INVALID_FIELD_NAME', '{}', '{}'],
    ['LIMIT_FIELD_NESTING', '['.repeat(500_000)],
    ['LIMIT_FIELD_COUNT', `[${'{},'.repeat(60_000)}{}]`],
    ['NOT_A_FILE', '{"title":"a","cover":{"path":"package.json"}}'],
  ])('is refused with %s', async (code, ...texts) => {
    const parts = texts.map((text) => json('name="meta"', text));
    expect(await receive(upload().form(Dto), parts)).toMatch(`400 ${code}:`);
  });
});

test('every part arrives, or the request is refused in words that name the cause', async () => {
  const quotedPrintable = (content) =>
    [...content].map((byte, at) => `=${byte.toString(16).padStart(2, '0')}${at % 9 ? '' : '=\r\n'}`).join('');
  const encodings = {
    binary: (content) => content,
    base64: (content) => content.toString('base64').replace(/.{76}/g, '$&\r\n'),
    'quoted-printable': quotedPrintable,
  };
  const contents = fc
    .array(fc.constantFrom('a', 'é', '\r\n', '\r', '--', '\r\n--Xy', '=', 'b'.repeat(600)), { maxLength: 6 })
    .map((pieces) => Buffer.from(`x${pieces.join('')}`));
  const sound = fc.record({
    content: contents,
    name: fc.constantFrom('name="#"', 'name=#', 'Name = "#" ', "name*=utf-8''#"),
    filename: fc.constantFrom('', ';', '; filename="a"', '; filename=""', `; filename*=utf-8''(`, '; filename="a"b";'),
    type: fc.constantFrom('text/plain', 'image/png', 'application/octet-stream', 'a/b;codecs=c,d', 'nonsense', ''),
    encoding: fc.constantFrom(...Object.keys(encodings)),
    isDoubled: fc.boolean(),
  });
  const broken = fc.constantFrom(
    ['\r\nContent-Type: text/plain\r\n\r\nx', /has no name/],
    ['\r\nContent-Disposition: form-data\r\n\r\nx', /has no name/],
    ['\r\n\r\nx', /part header/],
    ['\r\nContent-Disposition: form-data; name="a"\n\nx', /part header/],
    ['\r\nContent-Disposition: form-data; name="a"\r\n', /part header/],
    ['junk\r\nContent-Disposition: form-data; name="a"\r\n\r\nx', /part header/],
    ['x', /part header/],
  );
  const written = ({ content, name, filename, type, encoding, isDoubled }, index) => {
    const headers = [`Content-Type: ${type}`, `Content-Transfer-Encoding: ${encoding}`];
    const whole = part(name.replace('#', `p${index}`) + filename, encodings[encoding](content), ...headers);
    return bytes(isDoubled ? '--XyZ\r\n' : '', '--XyZ\r\n', whole, '\r\n');
  };
  const receiver = upload().any();
  await fc.assert(
    fc.asyncProperty(
      fc.array(sound, { maxLength: 5 }),
      fc.option(fc.tuple(broken, fc.nat(5)), { freq: 2 }),
      fc.constantFrom(1, 2, 7, 31, 500, 99_999),
      async (parts, fault, chunkSize) => {
        const pieces = parts.map(written);
        if (fault) pieces.splice(fault[1], 0, `--XyZ${fault[0][0]}\r\n`);
        const got = await receive(receiver, bytes(...pieces, '--XyZ--'), {}, chunkSize);
        if (fault) return void expect(got).toMatch(fault[0][1]);
        const arrived = { ...got.body };
        for (const { fieldname, buffer } of got.files) arrived[fieldname] = String(buffer);
        expect(arrived).toEqual(Object.fromEntries(parts.map(({ content }, index) => [`p${index}`, String(content)])));
      },
    ),
    { seed: 1, numRuns: 400 },
  );
});

test('a body of nothing but boundaries stops at the limit on parts', async () => {
  expect(await receive(single(), Buffer.alloc(20_000_000, '\r\n--XyZ'))).toMatch(/^400 LIMIT_PART_COUNT/);
});

describe('as under multer', () => {
  test('earlier middleware may listen to the body', async () => {
    const listen = (req, _res, next) => req.on('data', () => {}) && next();
    const answer = (req, res) => res.json(req.file.size);
    const { url } = await serve(express().use(listen, forExpress.upload({ dest: scratch() }).single('f'), answer));
    expect((await post(url, [['f', noise(300_000), 'a']])).body).toBe(300_000);
  });

  test('array() with no name, options that are null, and a maxCount that is text', async () => {
    const nulls = upload({ fileFilter: null, limits: null, storage: null });
    expect(await receive(nulls.array(), [part('name="t"', 'a')])).toMatchObject({ body: { t: 'a' }, files: [] });
    expect((await receive(nulls.array('f', '2'), [picture, picture])).files).toHaveLength(2);
    expect(await receive(nulls.array('f', '1'), [picture, picture])).toMatch(/LIMIT_UNEXPECTED_FILE/);
  });

  test('a file can be cloned', async () => {
    const { file } = await receive(single({ allow: 'png' }), [picture]);
    expect(structuredClone(file)).toMatchObject({
      size: png().length,
      type: { mime: 'image/png' },
      image: { width: 8 },
    });
  });

  test('an error lists the files that could not be removed', async () => {
    const answers = [new Error('full'), null];
    const storage = {
      _handleFile: (_req, _file, done) => done(answers.pop(), {}),
      _removeFile: (_req, _file, done) => done(new Error('stuck')),
    };
    const report = (error, _req, res, _next) =>
      res.json(error.storageErrors.map(({ message, field }) => [message, field]));
    const { url } = await serve(express().use(forExpress.upload({ storage }).array('f'), report));
    const good = ['f', png(), 'a.png'];
    expect((await post(url, [good, good])).body).toEqual([['stuck', 'f']]);
    expect((await post(url, [['g', png(), 'a.png']])).body).toEqual([]);
  });

  test("a Node client's pipeline settles when it is refused while it sends", async () => {
    const middleware = forExpress.upload({ maxSize: 1000, discard: { time: Number.POSITIVE_INFINITY } }).any();
    const { url } = await serve(express().use(middleware, forExpress.problemDetails()));
    const agent = new Agent({ keepAlive: true });
    onTestFinished(() => agent.destroy());
    const sending = request(url, { method: 'POST', agent, headers: MULTIPART });
    const status = new Promise((resolve) => sending.on('response', (answer) => resolve(answer.resume().statusCode)));
    const pieces = [bytes('--XyZ\r\n', picture), ...Array(300).fill(noise(65_536)), bytes('\r\n--XyZ--')];
    await Promise.allSettled([pipeline(Readable.from(pieces), sending)]);
    expect([await status, outcome(await post(url, [['f', noise(2000), 'a']]))]).toEqual([413, '413 LIMIT_FILE_SIZE']);
  });
});
