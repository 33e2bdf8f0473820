import { expect, test } from 'vitest';
import { bytes } from '../../../../../test/fixtures/bytes.js';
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
  unsized,
} from '../../../../../test/fixtures/recordings.js';
import { inspect, stripMetadata, transformFile } from '../../index.js';

const clean = async (file) => Buffer.from((await transformFile(file, stripMetadata({ from: ['video'] }))).bytes);
const video = trackEntry(1, 'V_VP8');
const frames = cluster(0, block(0));
const gps = element(0xae, element(0xd7, [2]), element(0x83, [0x21]), element(0x86, 'D_WEBVTT/METADATA'));
const position = element(0xa3, [0x82, 0, 0, 0x80], 'secret');
const attached = (type, data) => element(0x61a7, element(0x4660, type), element(0x465c, data));

test.each([
  [
    "the program's name, the title and the date",
    matroska(info('secret', element(0x7ba9, 'secret'), element(0x4461, 'secret..')), tracks(video), frames),
  ],
  ["a track's name", matroska(info(''), tracks(trackEntry(1, 'V_VP8', element(0x536e, 'secret'))), frames)],
  [
    'tags and padding',
    matroska(info(''), tracks(video), frames, element(0x1254c367, 'secret'.repeat(99)), element(0xec, 'secret')),
  ],
  ['a cover', matroska(info(''), tracks(video), element(0x1941a469, attached('image/jpeg', 'secret')), frames)],
  ['a trailer', bytes(matroska(info(''), tracks(video), frames), 'secret')],
  ['a GPS track', matroska(info(''), tracks(video, gps), cluster(0, position, block(0)))],
  [
    'tags in a live recording',
    bytes(
      ebmlHeader(),
      unsized(
        0x18538067,
        info(''),
        tracks(video),
        unsized(0x1f43b675, element(0xe7, [0]), block(0)),
        element(0x1254c367, 'secret'),
      ),
    ),
  ],
])('%s goes, and the frames stay where they were', async (_, file) => {
  const cleaned = await clean(file);
  expect([cleaned.includes('secret'), cleaned.indexOf('frame')]).toEqual([false, file.indexOf('frame')]);
  expect((await inspect(cleaned, { integrity: 'deep' })).integrity).toEqual({ status: 'intact' });
});

test('subtitles stay, with their fonts', async () => {
  const fonts = element(0x1941a469, attached('font/ttf', 'glyphs'));
  const file = matroska(info(''), tracks(video, trackEntry(2, 'S_TEXT/ASS')), fonts, cluster(0, block(0), block(0, 2)));
  expect(await clean(file)).toEqual(file);
});

test.each(['both.mkv', 'live.webm'])('%s stays whole', async (name) => {
  const cleaned = await clean(recording(name));
  expect(cleaned.includes('Lavf')).toBe(false);
  expect(await inspect(cleaned, { integrity: 'deep' })).toMatchObject({
    integrity: { status: 'intact' },
    media: (await inspect(recording(name))).media,
  });
});
