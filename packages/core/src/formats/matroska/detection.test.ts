import { expect, test } from 'vitest';
import { be32, bytes, zeros } from '../../../../../test/fixtures/bytes.js';
import {
  block,
  cluster,
  ebmlHeader,
  element,
  info,
  matroska,
  recording,
  trackEntry,
  tracks,
} from '../../../../../test/fixtures/recordings.js';
import { passes } from '../../../../../test/fixtures/verdicts.js';
import { detect, Mka, Mkv, Video, Webm } from '../../index.js';

const [opus, pcm, h264] = [
  trackEntry(1, 'A_OPUS'),
  trackEntry(1, 'A_PCM/FLOAT/IEEE'),
  trackEntry(2, 'V_MPEG4/ISO/AVC'),
];
const media = cluster(0, block(0));
const padding = element(0xec, zeros(100_000));

test('the tracks say whether it is audio, however far in they are', async () => {
  const voice = matroska(padding, media, tracks(opus, trackEntry(3, 'S_TEXT/UTF8')));
  for (const allow of ['audio/*', Mka, Mkv, Video]) expect(await passes(voice, allow)).toBe(true);
  expect(detect(voice, { name: 'a.mka' }).type).toBe(Mka);
  expect(detect(matroska(padding, tracks(opus, h264)), { name: 'a.mka' }).type).toBe(Mkv);
  expect(detect(bytes(ebmlHeader('webm'), element(0x18538067, padding, tracks(opus)))).mime).toBe('audio/webm');
});

test('the index leads to tracks behind any number of clusters', () => {
  const clusters = Buffer.concat(Array(11_000).fill(media));
  const index = (at) =>
    element(0x114d9b74, element(0x4dbb, element(0x53ab, be32(0x1654ae6b)), element(0x53ac, be32(at))));
  expect(detect(matroska(index(index(0).length + clusters.length), clusters, tracks(opus))).mime).toBe(
    'audio/matroska',
  );
});

test('a picture behind more entries than are read is no audio', () => {
  expect(detect(matroska(tracks(...Array(1100).fill(opus), h264))).type).toBe(Mkv);
});

test("what Chromium's recorder calls WebM is WebM, and other Matroska is not", async () => {
  const recorded = matroska(info('Chrome'), tracks(opus, h264), media);
  for (const allow of [Webm, 'video/webm', Mkv]) expect(await passes(recorded, allow, 'a.webm')).toBe(true);
  expect(detect(matroska(info('Chrome'), tracks(pcm), media)).mime).toBe('audio/webm');
  expect(await passes(recording('both.mkv'), Webm)).toBe(false);
  expect(await passes(matroska(info('Chrome'), tracks(trackEntry(1, 'A_DTS'), h264), media), Webm)).toBe(false);
});
