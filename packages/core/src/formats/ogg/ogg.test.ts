import { describe, expect, test } from 'vitest';
import { askingWith, audioFile, ID3V1, id3, oggPages } from '../../../../../test/fixtures/audio.js';
import { bytes, half, le32, le64, noise, patched, zeros } from '../../../../../test/fixtures/bytes.js';
import * as filevet from '../../index.js';

const { mediaOf, statusOf, refusalsOf } = askingWith(filevet);
const opus = audioFile('pages.opus');
const pages = oggPages(opus);
const sound = (audioCodec, sampleRate = 8000) => ({ audioCodec, sampleRate, channels: 1 });
const TIMED = [
  ['pages.ogg', 2, sound('vorbis')],
  ['pages.opus', 2, sound('opus', 48_000)],
  ['flac.oga', 0.25, sound('flac')],
  ['speex.spx', 2, sound('speex')],
  ['both.ogv', 2.6, { videoCodec: 'theora', width: 64, height: 24, frameRate: 5, ...sound('opus', 48_000) }],
];

test.each(TIMED)('%s is measured, and is whole until it is cut', async (name, duration, tracks) => {
  const content = audioFile(name);
  expect(await mediaOf(content)).toEqual({ duration: expect.closeTo(duration, 1), ...tracks });
  expect(await statusOf(content, 'deep')).toBe('intact');
  expect([await statusOf(half(content)), await statusOf(content.subarray(0, -1))]).toEqual(['truncated', 'truncated']);
});

test.each(TIMED.filter(([name]) => /pages|speex/.test(name)))(
  '%s is timed by its packets where its pages understate the time',
  async (name) => {
    const lying = bytes(...oggPages(audioFile(name)).map((page) => patched(page, 6, le64(0))));
    expect((await mediaOf(lying)).duration).toBeCloseTo(2, 1);
    expect(await refusalsOf(lying, { maxDuration: 1 })).toEqual(['MEDIA_DURATION']);
  },
);

describe('a chain', () => {
  test('is as long as its links, even where they share a serial number', async () => {
    expect(await mediaOf(bytes(opus, opus, opus))).toEqual({ duration: 6, ...sound('opus', 48_000) });
  });

  test('hides no codec in a later link', async () => {
    const chain = bytes(opus, audioFile('pages.ogg'));
    expect((await mediaOf(chain)).otherTracks).toEqual([sound('vorbis')]);
    expect(await refusalsOf(chain, { audioCodecs: ['opus'] })).toEqual(['MEDIA_CODEC']);
  });

  test('hides no time in a stream that never began', async () => {
    const strays = pages.slice(2).map((page) => patched(page, 14, le32(77)));
    expect(await refusalsOf(bytes(opus, ...strays), { maxDuration: 3 })).toEqual(['MEDIA_DURATION']);
  });

  test('hides no time inside a false page', async () => {
    const wrapper = bytes(pages[2].subarray(0, 26), [9], Buffer.alloc(9, 255));
    const content = bytes(opus, wrapper, patched(zeros(9 * 255), 0, opus), pages.at(-1));
    expect(await refusalsOf(content, { maxDuration: 3 })).toEqual(['MEDIA_DURATION']);
  });

  test('of too many streams at once is refused', async () => {
    const beginnings = Array.from({ length: 300 }, (_, serial) => patched(pages[0], 14, le32(serial)));
    expect(await statusOf(bytes(...beginnings))).toBe('corrupt');
  });
});

const joinedLate = bytes(...pages.slice(0, 2), ...pages.slice(4));

test('a broadcast is timed from where it was joined', async () => {
  expect((await mediaOf(joinedLate)).duration).toBeCloseTo(1.2, 1);
});

test.each([
  ['tags at both ends', bytes(id3(), opus, ID3V1)],
  ['a trailer', bytes(opus, noise(5000))],
  ['no last page', bytes(...pages.slice(0, -1))],
  ['no last page, and a tag', bytes(...pages.slice(0, -1), ID3V1)],
  ['only the header of its last page', bytes(...pages.slice(0, 4), pages[4].subarray(0, 27 + pages[4][26]))],
  ['junk between two pages', bytes(...pages.slice(0, 3), noise(99), ...pages.slice(3))],
  ['the ragged ends of a broadcast', joinedLate.subarray(0, -9)],
])('a file with %s is whole', async (_what, content) => {
  expect(await filevet.inspect(content, { integrity: 'deep' })).toMatchObject({
    ext: 'opus',
    integrity: { status: 'intact' },
  });
});

const pageAt = (index) => bytes(...pages.slice(0, index)).length;

test.each([
  ['only headers', bytes(...pages.slice(0, 2)), 'truncated', 'truncated'],
  ['two bytes of a page', opus.subarray(0, pageAt(4) + 2), 'truncated', 'truncated'],
  ['a zeroed tail', bytes(opus).fill(0, pageAt(4)), 'corrupt', 'corrupt'],
  ['a zeroed page header', patched(opus, pageAt(3), zeros(9)), 'corrupt', 'corrupt'],
  ['a hole inside a page', patched(opus, pageAt(3) + 99, zeros(9)), 'intact', 'corrupt'],
  ['a lost page', bytes(...pages.toSpliced(3, 1)), 'intact', 'corrupt'],
])('a file with %s is damaged', async (_what, content, byStructure, deeply) => {
  expect([await statusOf(content), await statusOf(content, 'deep')]).toEqual([byStructure, deeply]);
});
