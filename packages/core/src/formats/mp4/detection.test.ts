import { expect, test } from 'vitest';
import { be32, bytes, file, zeros } from '../../../../../test/fixtures/bytes.js';
import { box, movie, recording, track, visualEntry } from '../../../../../test/fixtures/recordings.js';
import { passes } from '../../../../../test/fixtures/verdicts.js';
import { detect, M4a, M4b, M4v, Mp4, peek, ThreeGp, Video } from '../../index.js';

const [sound, picture] = [track('soun'), track('vide', { id: 2 })];

test.each([
  ['isom', 'audio/mp4', 'video/mp4'],
  ['3gp4', 'audio/3gpp', 'video/3gpp'],
  ['3g2a', 'audio/3gpp2', 'video/3gpp2'],
])('the tracks say whether %s is audio', (brand, audio, video) => {
  expect(detect(movie([sound], { brand, dataSize: 200_000 })).mime).toBe(audio);
  expect(detect(movie([sound, picture], { brand })).mime).toBe(video);
});

test.each([['audio/*'], ['audio/mp4'], [M4a], [Mp4], ['.mp4'], [Video], ['video/*']])(
  'sound alone passes %s',
  async (allow) => {
    expect(await passes(movie([sound]), allow)).toBe(true);
    expect(await passes(movie([sound]), allow, 'note.mp4')).toBe(true);
  },
);

test('sound alone in 3GP passes as either', async () => {
  for (const allow of ['audio/*', ThreeGp])
    expect(await passes(movie([sound], { brand: '3gp4' }), allow, 'a.3gp')).toBe(true);
});

test.each([
  ['a picture after the sound', [sound, picture]],
  ['a picture after many sounds', [...Array(40).fill(sound), picture]],
  ['a picture after more boxes than are read', [sound, ...Array(2000).fill(box('free')), picture]],
  ['a picture after a track of no kind', [sound, box('trak'), picture]],
])('%s is no audio, under any name', async (_what, boxes) => {
  for (const name of ['blob', 'a.m4a', 'a.m4b']) expect(detect(movie(boxes), { name }).type).toBe(Mp4);
});

test('an M4A is still no video', async () => {
  expect(await passes(file('tone.m4a'), [Video, Mp4])).toBe(false);
});

test('pictures of chapters are no video, but a film that is listed as chapters is', () => {
  const narration = track('soun', { boxes: [box('tref', box('chap', be32(2)))] });
  const film = track('vide', { id: 2, entry: visualEntry('avc1', 64, 48) });
  expect(detect(movie([narration, picture])).mime).toBe('audio/mp4');
  expect(detect(movie([narration, film])).mime).toBe('video/mp4');
  expect(detect(movie([narration, track('vide', { id: 3 })])).mime).toBe('video/mp4');
});

test('a name narrows a general brand', async () => {
  expect(detect(movie([sound]), { name: 'a.M4B' }).ext).toBe('m4b');
  for (const allow of [M4b, M4a, '.m4b', Mp4]) expect(await passes(movie([sound]), allow, 'a.m4b')).toBe(true);
  for (const allow of [M4v, Mp4]) expect(await passes(movie([picture]), allow, 'a.m4v')).toBe(true);
  expect(await passes(movie([sound, picture]), M4b, 'a.m4b')).toBe(false);
  expect(await passes(file('still.heic'), M4v, 'a.m4v')).toBe(false);
});

test('tracks at the start of a stream give a final answer, and tracks still to come do not', async () => {
  const peekAt = (content) => peek(new Blob([content]).stream(), { lookAhead: 16_384 });
  expect(await peekAt(bytes(recording('pieces.mp4'), zeros(99_999)))).not.toHaveProperty('partial');
  expect(await peekAt(movie([sound], { dataSize: 99_999 }))).toHaveProperty('partial', true);
});
