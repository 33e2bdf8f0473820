import { expect, test } from 'vitest';
import { be32, bytes, file, half, le32, noise, patched, without, zeros } from '../../../../test/fixtures/bytes.js';
import { exe, pdf } from '../../../../test/fixtures/documents.js';
import { SAMPLES } from '../../../../test/fixtures/samples.js';
import { statusOf } from '../../../../test/fixtures/verdicts.js';
import { detect, inspect, validate } from '../index.js';

const HAS_CHECKER =
  /\.(?:jpg|a?png|gif|webp|bmp|tif|ico|heic|avif|zip|docx|xlsx|odt|tar|gz|doc|xls|ppt|pdf|mp4|mov|m4a|wav|avi|svg|json)$/;
const names = Object.keys(SAMPLES).filter((name) => HAS_CHECKER.test(name));

test.each(names)('%s is intact', async (name) => {
  expect(await inspect(SAMPLES[name])).toMatchObject({ integrity: { status: 'intact' }, findings: [] });
  expect(await statusOf(SAMPLES[name], 'deep')).toBe(name === 'arithmetic.jpg' ? 'unchecked' : 'intact');
});

// A stream of sound states no length, so nothing shows where it should have ended.
test.each(names.filter((name) => name !== 'streamed.wav'))(
  '%s is refused as truncated when it is cut',
  async (name) => {
    const whole = SAMPLES[name];
    for (const share of [0.3, 0.5, 0.7]) {
      const cut = whole.subarray(0, whole.length * share);
      const { issues } = await validate(cut, { allow: [detect(whole).type] }, { name });
      expect(issues, String(share)).toMatchObject([{ code: 'FILE_TRUNCATED', offset: expect.any(Number) }]);
    }
  },
);

test('a format with no checker is unchecked, not intact', async () => {
  expect((await inspect(exe())).integrity).toEqual({ status: 'unchecked', reason: 'EXE files have no checker' });
});

test.each([
  ['a PDF with padding after it', bytes(pdf(), zeros(5000)), 'intact'],
  ['a PDF whose offset is a little wrong', bytes('\r\n\r\n', pdf()), 'intact'],
  ['a PDF cut inside an update', bytes(pdf(), '3 0 obj\n<</A 1'), 'truncated'],
  ['a PDF that lost its middle', without(pdf(), 1000, 4096), 'corrupt'],
  ['a PDF with no startxref', bytes('%PDF-1.4\nwords\n%%EOF\n'), 'corrupt'],
  ['an MP4 with no moov', file('clip.mp4').subarray(0, file('clip.mp4').indexOf('moov') - 4), 'truncated'],
  ['an MP4 with a trailer from a phone', bytes(file('clip.mp4'), be32(99_999), noise(50, 5).fill(1, 0, 4)), 'intact'],
  [
    'an MP4 whose data runs to the end',
    patched(file('faststart.mp4'), file('faststart.mp4').indexOf('mdat') - 4, be32(0)),
    'intact',
  ],
  ['a WAV with a wrong size in its header', patched(file('tone.wav'), 4, le32(36)), 'intact'],
  ['a WAV with no format', patched(file('tone.wav'), 12, 'junk'), 'corrupt'],
  ['a doc that lost its last bytes', SAMPLES['letter.doc'].subarray(0, -9), 'truncated'],
  ['a doc whose chain loops', patched(SAMPLES['letter.doc'], 512 + 8, le32(1)), 'corrupt'],
  ['JSON that goes wrong far in', bytes('[', '1,'.repeat(40_000), ']'), 'corrupt'],
  ['XML with an endless DOCTYPE', bytes(`<!DOCTYPE a [${'<!ENTITY a "b">'.repeat(20_000)}]><a/>`), 'unchecked'],
  [
    'XML with too many attributes',
    bytes(`<?xml version="1.0"?><a ${Array.from({ length: 10_001 }, (_, n) => `a${n}=""`).join(' ')}/>`),
    'unchecked',
  ],
  ['XML whose root never comes', bytes(`<!--${' '.repeat(5_000_000)}--><a/>`), 'unchecked'],
  ['XML that is not well formed', bytes('<?xml version="1.0"?><a><b></a>'), 'corrupt'],
])('%s', async (_what, content, status) => {
  expect(await statusOf(content)).toBe(status);
});

test('a note that only opens like JSON is not damaged', async () => {
  expect((await inspect(half(SAMPLES['data.json']), { name: 'note.txt' })).integrity.status).toBe('unchecked');
});

test('a long check lets the event loop turn, and heeds a signal', async () => {
  const aborter = new AbortController();
  setImmediate(() => aborter.abort());
  const endless = {
    size: 2 ** 40,
    read: (offset, length) => Buffer.alloc(length, offset === 0 ? `[${'1,'.repeat(length)}` : ' '),
  };
  await expect(inspect(endless, { signal: aborter.signal })).rejects.toMatchObject({ name: 'AbortError' });
});
