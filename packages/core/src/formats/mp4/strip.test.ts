import { expect, test } from 'vitest';
import { bytes, half, zeros } from '../../../../../test/fixtures/bytes.js';
import {
  box,
  ftyp,
  moov,
  recording,
  soundEntry,
  track,
  visualEntry,
  words,
} from '../../../../../test/fixtures/recordings.js';
import { inspect, stripMetadata, transformFile } from '../../index.js';

const clean = async (file, options = {}) =>
  Buffer.from((await transformFile(file, stripMetadata({ from: ['video'], ...options }))).bytes);
const FRAMES = 'F'.repeat(100);
const SECRET = 'secret'.padEnd(100, '.');
const fileOf = (data, ...boxes) => bytes(ftyp(), box('mdat', data), moov(1000, ...boxes));
const named = Buffer.from(visualEntry('jpeg', 64, 48)).fill('\x06secret', 50, 57);

test.each([
  ['user data', fileOf(FRAMES, track('vide'), box('udta', box('\xa9xyz', SECRET)))],
  ['the keys of QuickTime', fileOf(FRAMES, box('meta', SECRET), track('vide'))],
  ["a track's user data", fileOf(FRAMES, track('vide', { boxes: [box('udta', SECRET)] }))],
  ["the encoder's name", fileOf(FRAMES, track('vide', { entry: named }))],
  ['XMP and padding', bytes(fileOf(FRAMES, track('vide')), box('uuid', SECRET), box('free', SECRET))],
  ['a trailer', bytes(fileOf(FRAMES, track('vide')), [0, 0, 0, 1], SECRET)],
  ['data between the samples', fileOf(SECRET + FRAMES + SECRET, track('vide', { offset: 128 }))],
  ['a GPS track', fileOf(FRAMES + SECRET, track('vide'), track('meta', { id: 2, offset: 128, entry: box('gpmd') }))],
  ['GPS as text', fileOf(FRAMES + SECRET, track('vide'), track('text', { id: 2, offset: 128, entry: box('nmea') }))],
])('%s goes, and the frames stay where they were', async (_, file) => {
  const cleaned = await clean(file);
  expect([cleaned.includes('secret'), cleaned.indexOf(FRAMES)]).toEqual([false, file.indexOf(FRAMES)]);
  expect(await inspect(cleaned, { integrity: 'deep' })).toMatchObject({
    integrity: { status: 'intact' },
    media: (await inspect(file)).media,
    findings: [],
  });
});

test('dates go, and subtitles and rotation stay', async () => {
  const subtitles = track('sbtl', { id: 2, offset: 128, entry: box('tx3g') });
  const file = fileOf(FRAMES + 'S'.repeat(100), track('vide', { matrix: [0, 1, -1, 0] }), subtitles);
  const dated = Buffer.from(file);
  for (const type of ['mvhd', 'tkhd', 'mdhd']) dated.fill(0xee, file.indexOf(type) + 8, file.indexOf(type) + 16);
  expect(await clean(dated)).toEqual(file);
});

test('sound whose samples have no stated size stays, up to the next chunk', async () => {
  const sound = Buffer.from(track('soun', { id: 2, offset: 128, entry: soundEntry('abcd') }));
  words(1).copy(sound, sound.indexOf('stsz') + 8);
  const file = fileOf(FRAMES + 'S'.repeat(50) + SECRET, track('vide'), sound, track('meta', { id: 3, offset: 178 }));
  expect((await clean(file)).subarray(28, 278)).toEqual(bytes(FRAMES, 'S'.repeat(50), zeros(100)));
});

test.each(['both.mp4', 'pieces.mp4'])('%s stays whole', async (name) => {
  const cleaned = await clean(recording(name));
  expect(cleaned.includes('Lavf')).toBe(false);
  expect(await inspect(cleaned, { integrity: 'deep' })).toMatchObject({
    integrity: { status: 'intact' },
    media: (await inspect(recording(name))).media,
  });
});

test('what cannot be cleaned is refused, and video is cleaned only when that is asked', async () => {
  const outside = bytes(ftyp(), box('free', FRAMES), box('mdat'), moov(1000, track('vide')));
  for (const file of [outside, recording('both.avi')]) {
    await expect(clean(file)).rejects.toMatchObject({ code: 'IMAGE_UNSUPPORTED', issues: [{ variant: 'video' }] });
    expect(await clean(file, { unsupported: 'accept' })).toEqual(file);
  }
  await expect(clean(half(recording('both.mp4')))).rejects.toMatchObject({ code: 'FILE_TRUNCATED' });
  expect(await clean(recording('both.mp4'), { from: undefined })).toEqual(recording('both.mp4'));
});

test('a movie in which players could find different samples is not cleaned', async () => {
  const file = fileOf(FRAMES, track('vide', { boxes: [box('stco', words(0, 1, 28))] }));
  await expect(clean(file)).rejects.toMatchObject({ code: 'IMAGE_UNSUPPORTED', issues: [{ variant: 'video' }] });
});
