import { createReadStream, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { expect, test, vi } from 'vitest';
import { bytes, file, noise } from '../../../../../test/fixtures/bytes.js';
import { office } from '../../../../../test/fixtures/documents.js';
import { png } from '../../../../../test/fixtures/images.js';
import { SAMPLES } from '../../../../../test/fixtures/samples.js';
import { scratch, serve } from '../../../../../test/support.js';
import { Docx, detect, detectFrom, fromUrl, inspect, Mp4, Png, peek, validate, Zip } from '../../index.js';
import * as node from '../../node/index.js';

const inPieces = (content, size) =>
  Readable.from(
    Array.from({ length: Math.ceil(content.length / size) }, (_, index) =>
      content.subarray(index * size, (index + 1) * size),
    ),
  );
const bigDocx = office('docx', { streamed: true, parts: [['word/media/image1.png', noise(2 ** 21)]] });
const FILES = { ...SAMPLES, bigDocx, empty: bytes(), noise: noise(70_000) };

function ranged(contentOf) {
  return (req, res) => {
    const content = contentOf(req);
    const [start, end] = req.headers.range?.match(/\d+/g).map(Number) ?? [];
    if (start === undefined) return res.end(content);
    if (start >= content.length) return res.writeHead(416).end();
    const part = content.subarray(start, end + 1);
    res.writeHead(206, { 'content-range': `bytes ${start}-${start + part.length - 1}/${content.length}` }).end(part);
  };
}

test('every source gives the answer of the whole buffer', async () => {
  const byPath = (req) => FILES[decodeURIComponent(req.url.slice(1, -1))];
  const withRanges = await serve(ranged(byPath));
  const withoutRanges = await serve((req, res) => inPieces(byPath(req), 9000).pipe(res));
  const path = join(scratch(), 'file');
  for (const [name, content] of Object.entries(FILES)) {
    writeFileSync(path, content);
    const handle = await open(path);
    const sources = () => [
      new Uint8Array(content).buffer,
      new Blob([content]),
      {
        size: content.length,
        read: async (offset, length) => content.subarray(offset, offset + Math.min(length, 5000)),
      },
      inPieces(content, 777),
      new Blob([content]).stream(),
      createReadStream(path),
      node.fromFile(path),
      { path },
      pathToFileURL(path),
      handle,
      new URL(`${withRanges.url}/${name}/`),
      fromUrl(`${withoutRanges.url}/${name}/`),
    ];
    for (const source of sources()) expect(await node.detectFrom(source), name).toEqual(detect(content));
    const report = await inspect(content, { integrity: 'deep' });
    for (const source of sources()) expect(await node.inspect(source, { integrity: 'deep' }), name).toEqual(report);
    await handle.close();
  }
});

test('a string is never a path or a URL, and the main entry reads no path', async () => {
  await expect(node.detectFrom('package.json')).rejects.toThrow(/A string is not read/);
  await expect(validate({ path: 'package.json' })).rejects.toThrow(TypeError);
  expect(() => detect('text')).toThrow(TypeError);
  expect(() => fromUrl('file:///a')).toThrow(/http: and https:/);
});

test('naming a 2 GB file reads kilobytes', async () => {
  const start = file('faststart.mp4');
  let total = 0;
  const read = (offset, length) => {
    total += length;
    return bytes(start.subarray(offset), Buffer.alloc(length)).subarray(0, length);
  };
  expect((await detectFrom({ size: 2 ** 31, read })).type).toBe(Mp4);
  expect(total).toBeLessThanOrEqual(16 * 1024);
});

test('a failed read is an exception', async () => {
  await expect(validate({ size: 99, read: () => bytes() })).rejects.toThrow(/ended at byte 0/);
  await expect(node.validate({ path: join(scratch(), 'none') })).rejects.toThrow(/ENOENT/);
  const { url } = await serve((_req, res) => res.writeHead(404).end());
  await expect(detectFrom(fromUrl(url))).rejects.toThrow(/answered 404/);
});

test('a URL takes a timeout and a signal', async () => {
  const { url } = await serve(() => {});
  await expect(detectFrom(fromUrl(url, { timeout: 30 }))).rejects.toMatchObject({ name: 'TimeoutError' });
  await expect(detectFrom(fromUrl(url, { signal: AbortSignal.timeout(30) }))).rejects.toMatchObject({
    name: 'TimeoutError',
  });
  await expect(detectFrom(new URL(url), { signal: AbortSignal.timeout(30) })).rejects.toMatchObject({
    name: 'TimeoutError',
  });
});

test('peek gives the type and every byte', async () => {
  const content = bytes(png(), noise(300_000));
  const { type, partial, stream } = await peek(inPieces(content, 1000));
  expect([type, partial]).toEqual([Png, undefined]);
  expect((await buffer(stream)).equals(content)).toBe(true);
});

test('peek answers with the parent, and says so, when its look-ahead runs out', async () => {
  const { stream, ...found } = await peek(inPieces(bigDocx, 50_000));
  expect(found).toMatchObject({ type: Zip, partial: true });
  expect((await buffer(stream)).equals(bigDocx)).toBe(true);
  expect((await peek(inPieces(bigDocx, 50_000), { lookAhead: 2 ** 22 })).type).toBe(Docx);
});

test('detectFrom lets go of a stream once it has the answer', async () => {
  const stream = new Readable({ read() {} });
  stream.push(bytes(png(), noise(9000)));
  expect((await detectFrom(stream)).type).toBe(Png);
  expect(stream.destroyed).toBe(true);
});

test('a file that cannot be sliced is read whole, once', async () => {
  const content = bytes(SAMPLES['plain.png'], Buffer.alloc(100_000));
  const file = new File([content], 'a.png');
  file.slice = () => {
    throw new Error('Not implemented');
  };
  const arrayBuffer = vi.spyOn(file, 'arrayBuffer');
  expect(await inspect(file)).toEqual(await inspect(content));
  expect(arrayBuffer).toHaveBeenCalledOnce();
});
