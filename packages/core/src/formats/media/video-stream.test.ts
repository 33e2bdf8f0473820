import { describe, expect, test } from 'vitest';
import { be16, be32, bytes, le16, patched, zeros } from '../../../../../test/fixtures/bytes.js';
import {
  box,
  cluster,
  element,
  ftyp,
  matroska,
  moov,
  movie,
  recording,
  track,
  trackEntry,
  tracks,
  visualEntry,
  words,
} from '../../../../../test/fixtures/recordings.js';
import { detect, inspect, validate } from '../../index.js';

const faultsOf = async (content, media = { maxWidth: 640 }) =>
  (await validate(content, { media })).issues.map(({ variant }) => variant);

const fromBits = (bits) => Buffer.from(bits.match(/.{1,8}/g).map((byte) => Number.parseInt(byte.padEnd(8, '0'), 2)));
const field = (value, width) => value.toString(2).padStart(width, '0');
const golomb = (value) => field(value + 1, 2 * (value + 1).toString(2).length - 1);
const sized = (length, unit) => bytes(length(unit.length), unit);

const sequenceSet = (width, height) =>
  bytes([0x67, 66, 0, 10], fromBits(`11${golomb(2)}10${golomb(width / 16 - 1)}${golomb(height / 16 - 1)}11001`));
const avcC = (...sets) =>
  box('avcC', [1, 66, 0, 10, 0xff, 0xe0 + sets.length], ...sets.map((set) => sized(be16, set)), [0]);
const vp8 = (width, height) => bytes([0x10, 0, 0, 0x9d, 1, 0x2a], le16(width), le16(height));
const vp9 = (width, height) =>
  bytes([0x82, 0x49, 0x83, 0x42], fromBits(`0000${field(width - 1, 16)}${field(height - 1, 16)}`));
const av1 = (width, height) =>
  bytes([0x0a, 7], fromBits(`000110000011111111${field(width - 1, 16)}${field(height - 1, 16)}`));
const mpeg4 = (width, height) =>
  bytes(
    [0, 0, 1, 0x20],
    fromBits(`0${field(1, 8)}000010001${field(25, 16)}101${field(width, 13)}1${field(height, 13)}1`),
  );
const mpeg2 = (width, height) => bytes([0, 0, 1, 0xb3], fromBits(field(width, 12) + field(height, 12)), [0x13]);
const jpeg = (width, height) => bytes([0xff, 0xd8, 0xff, 0xc0, 0, 11, 8], be16(height), be16(width), zeros(6));

const small = element(0xe0, element(0xb0, [64]), element(0xba, [48]));
const blocks = (...frames) =>
  cluster(0, ...frames.map((frame, index) => element(0xa3, [0x81], be16(40 * index), [0], frame)));

describe('in Matroska', () => {
  test.each([
    ['V_VP8', vp8],
    ['V_VP9', vp9],
    ['V_AV1', av1],
    ['V_MPEG4/ISO/ASP', mpeg4],
    ['V_MPEG2', mpeg2],
    ['V_MJPEG', jpeg],
    ['V_MPEG4/ISO/AVC', (width, height) => bytes([0, 0, 1], sequenceSet(width, height))],
  ])('%s is judged by each size that its frames state', async (codec, frame) => {
    const list = tracks(trackEntry(1, codec, small));
    const growing = blocks(frame(64, 48), frame(1280, 720));
    expect(await faultsOf(matroska(list, blocks(frame(64, 48), frame(64, 48))))).toEqual([]);
    const { file } = await validate(matroska(list, growing), { media: { maxWidth: 640 } });
    expect(file.media).toMatchObject({ width: 64, height: 48, otherTracks: [{ width: 1280, height: 720 }] });
    expect(await faultsOf(matroska(growing, list))).toEqual(['maxWidth']);
  });

  test('a second JPEG in a frame counts', async () => {
    const pair = bytes(jpeg(64, 48), [0xff, 0xda], zeros(70_000), [0xff, 0xd9], jpeg(1280, 720));
    expect(await faultsOf(matroska(tracks(trackEntry(1, 'V_MJPEG', small)), blocks(pair)))).toEqual(['maxWidth']);
  });

  test('a block of no track leaves the size unknown', async () => {
    expect(await faultsOf(matroska(tracks(trackEntry(2, 'V_VP8', small)), blocks(vp8(1280, 720))))).toEqual([
      'unknown',
    ]);
  });

  test('a later frame of a VP9 superframe counts', async () => {
    const superframe = bytes(vp9(64, 48), vp9(1280, 720), [0xc1, 9, 9, 0xc1]);
    expect(await faultsOf(matroska(tracks(trackEntry(1, 'V_VP9', small)), blocks(superframe)))).toEqual(['maxWidth']);
  });

  test('a stripped header is put back, and packed frames have no known size', async () => {
    const frame = vp8(1280, 720);
    const encoded = (algorithm) => {
      const compression = element(0x5034, element(0x4254, [algorithm]), element(0x4255, frame.subarray(0, 7)));
      return matroska(
        tracks(trackEntry(1, 'V_VP8', small, element(0x6d80, element(0x6240, compression)))),
        blocks(frame.subarray(7)),
      );
    };
    expect([await faultsOf(encoded(3)), await faultsOf(encoded(0))]).toEqual([['maxWidth'], ['unknown']]);
  });

  test('a common codec under a name that we lack has no known size', async () => {
    expect(await faultsOf(matroska(tracks(trackEntry(1, 'V_NEW', small)), blocks(mpeg4(1280, 720))))).toEqual([
      'unknown',
    ]);
  });
});

describe('in MP4', () => {
  const entry = visualEntry('avc1', 64, 48, avcC(sequenceSet(64, 48)));
  const large = visualEntry('avc1', 64, 48, avcC(sequenceSet(1280, 720)));
  const withTables = (data, ...tables) => {
    const media = box(
      'mdia',
      box('mdhd', words(0, 0, 0, 1000, 0)),
      box('hdlr', zeros(8), 'vide'),
      box('minf', box('stbl', ...tables)),
    );
    return bytes(ftyp(), box('mdat', data), moov(1000, box('trak', media)));
  };

  test.each([
    [
      'a second parameter set',
      movie([track('vide', { entry: visualEntry('avc1', 64, 48, avcC(sequenceSet(64, 48), sequenceSet(1280, 720))) })]),
    ],
    ['a second entry', withTables('', box('stsd', words(0, 2), entry, large))],
    [
      'the header in an av1C box',
      movie([track('vide', { entry: visualEntry('av01', 64, 48, box('av1C', [0x81, 0, 0, 0], av1(1280, 720))) })]),
    ],
    ['a track with an unknown handler', movie([track('vide', { entry }), track('xxxx', { entry: large })])],
    ['a track inside another box', movie([track('vide', { entry }), box('udta', track('vide', { entry: large }))])],
  ])('%s counts', async (_what, content) => {
    expect(await faultsOf(content)).toEqual(['maxWidth']);
  });

  test.each([
    ['a track outside the movie', bytes(movie([track('vide', { entry })]), track('vide', { entry: large }))],
    ['two lists of entries', withTables('', box('stsd', words(0, 1), entry), box('stsd', words(0, 1), large))],
  ])('%s leaves the size unknown', async (_what, content) => {
    expect(await faultsOf(content)).toEqual(['unknown']);
  });

  test('a track of data is no video, but a picture under its handler is', async () => {
    const timecode = track('tmcd', { entry: box('tmcd', zeros(26)) });
    expect((await inspect(movie([track('soun'), timecode]))).media).not.toHaveProperty('videoCodec');
    expect(detect(movie([track('soun'), timecode])).mime).toBe('audio/mp4');
    expect(detect(movie([track('soun'), track('tmcd', { entry: patched(large, 82, be16(24)) })])).mime).toBe(
      'video/mp4',
    );
  });

  test('samples that the table of times leaves out are timed', async () => {
    const whole = movie([track('vide', { count: 1000 })]);
    expect(await faultsOf(patched(whole, whole.indexOf('stts') + 12, be32(10)), { maxDuration: 5 })).toEqual([
      'maxDuration',
    ]);
  });

  test('a picture of H.263 counts wherever it begins in its sample', async () => {
    const sample = bytes(Buffer.alloc(3000, 0x55), [0, 0, 0x80, 2, 0x10, 0]);
    const content = withTables(
      sample,
      box('stsd', words(0, 1), visualEntry('s263', 128, 96)),
      box('stsc', words(0, 1, 1, 1, 1)),
      box('stsz', words(0, sample.length, 1)),
      box('stco', words(0, 1, ftyp().length + 8)),
    );
    expect(await faultsOf(content)).toEqual(['maxWidth']);
  });

  test('a late key frame is read, and the frames between are not', async () => {
    const slice = sized(be32, Buffer.alloc(20_000, 0x41));
    const frames = Array(200)
      .fill(slice)
      .with(150, bytes(sized(be32, sequenceSet(1280, 720)), slice));
    const content = withTables(
      Buffer.concat(frames),
      box('stsd', words(0, 1), entry),
      box('stss', words(0, 2, 1, 151)),
      box('stsc', words(0, 1, 1, 200, 1)),
      box('stsz', words(0, 0, 200, ...frames.map(({ length }) => length))),
      box('stco', words(0, 1, ftyp().length + 8)),
    );
    let served = 0;
    const read = (offset, length) => {
      served += length;
      return content.subarray(offset, offset + length);
    };
    expect(await faultsOf({ size: content.length, read })).toEqual(['maxWidth']);
    expect(served).toBeLessThan(content.length / 5);
  });
});

test('AVI is judged by its frames where its header understates the size', async () => {
  const avi = recording('both.avi');
  expect(await faultsOf(patched(avi, avi.indexOf('strf') + 12, le16(16)), { maxWidth: 20 })).toEqual(['maxWidth']);
});

test('ASF whose packets may differ in size has no known frame rate', async () => {
  const wmv = recording('both.wmv');
  const uneven = patched(wmv, wmv.indexOf(bytes([0xa1, 0xdc, 0xab, 0x8c])) + 92, le16(100));
  expect(await faultsOf(uneven, { maxFrameRate: 30 })).toEqual(['unknownFrameRate']);
});
