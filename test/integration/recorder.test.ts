import express from 'express';
import upload, { problemDetails } from 'filevet/express';
import { expect, test } from 'vitest';
import { serve } from '../support.js';
import { openPage } from './browser.js';

/** Runs in the page: records a tone, and a moving picture too, and uploads it as a form would. */
async function recordAndSend({ mimeType, timeslice }) {
  const audio = new AudioContext();
  const [tone, sound] = [audio.createOscillator(), audio.createMediaStreamDestination()];
  tone.connect(sound);
  tone.start();
  const canvas = Object.assign(document.createElement('canvas'), { width: 96, height: 160 });
  const paint = setInterval(() => canvas.getContext('2d').fillRect(Math.random() * 96, Math.random() * 160, 9, 9), 40);
  const picture = mimeType.startsWith('video') ? canvas.captureStream(25).getTracks() : [];
  const recorder = new MediaRecorder(new MediaStream([...sound.stream.getTracks(), ...picture]), { mimeType });
  const pieces = [];
  recorder.ondataavailable = ({ data }) => pieces.push(data);
  recorder.start(timeslice);
  await new Promise((resolve) => setTimeout(resolve, 2000));
  await new Promise((resolve) => {
    recorder.onstop = resolve;
    recorder.stop();
  });
  clearInterval(paint);

  const whole = new Blob(pieces, { type: mimeType });
  const send = async (blob) => {
    const body = new FormData();
    body.append('clip', blob);
    return (await fetch(`/${mimeType.split(';')[0]}`, { method: 'POST', body })).json();
  };
  const { duration } = await audio.decodeAudioData(await whole.arrayBuffer());
  return { decoded: duration, whole: await send(whole), cut: await send(whole.slice(0, -2)) };
}

const PICTURE = { width: 96, height: 160 };
const FORMATS = [
  ['audio/webm;codecs=opus', { audioCodec: 'opus' }],
  ['audio/webm;codecs=pcm', { audioCodec: 'pcm' }],
  ['audio/mp4;codecs=opus', { audioCodec: 'opus' }],
  ['video/webm;codecs=vp8,opus', { ...PICTURE, videoCodec: 'vp8', audioCodec: 'opus' }],
  ['video/webm;codecs=h264,opus', { ...PICTURE, videoCodec: 'h264', audioCodec: 'opus' }],
  ['video/mp4;codecs=vp9,opus', { ...PICTURE, videoCodec: 'vp9', audioCodec: 'opus' }],
];

// Handed over in pieces, a recording states no duration and no sizes.
test.each([
  ['at once', undefined],
  ['in pieces', 250],
])(
  'what Chromium records %s passes as its own type, and is measured',
  async (_how, timeslice) => {
    const app = express().get('/', (_req, res) => res.send('<button>Record</button>'));
    for (const mime of ['audio/webm', 'audio/mp4', 'video/webm', 'video/mp4']) {
      const rules = { allow: mime, integrity: 'deep', media: { maxDuration: 60 } };
      app.post(`/${mime}`, upload(rules).single('clip'), ({ file }, res) =>
        res.json({ mime: file.mimetype, ...file.media }),
      );
    }
    const page = await openPage();
    await page.goto((await serve(app.use(problemDetails()))).url);
    // Sound may start only after a gesture.
    await page.click('button');

    for (const [mimeType, facts] of FORMATS) {
      const { decoded, whole, cut } = await page.evaluate(recordAndSend, { mimeType, timeslice });
      expect(whole, mimeType).toMatchObject({ mime: mimeType.split(';')[0], ...facts });
      expect(whole.duration, mimeType).toBeCloseTo(decoded, 0);
      expect(cut, mimeType).toMatchObject({ code: 'FILE_TRUNCATED' });
    }
  },
  120_000,
);
