import { findText } from '../io/bytes.js';
import type { Maker } from './maker.js';
import { join, le16, le32, repeated, riffChunk, riffFile, zeros } from './write.js';

/** Of one channel of eight bits, so that a sample is a byte. */
const SAMPLE_RATE = 8000;
const LINEAR_PCM = 1;
/** 400 Hz. */
const PERIOD = 20;
/** The least sound of a file that is to be filled with it. */
const FEWEST_SAMPLES = 40;

/** A quiet tone. Without a duration, a size is reached with more of it. */
export const wavMaker: Maker = {
  limits: { duration: 24 * 60 * 60 },
  showsCut: true,
  make({ duration, isSized }, padding) {
    const wave = Array.from({ length: PERIOD }, (_unused, at) => 128 + 16 * Math.sin((2 * Math.PI * at) / PERIOD));
    const tone = (samples: number): Uint8Array => riffChunk('data', repeated(wave, samples));
    const format = join(le16(LINEAR_PCM), le16(1), le32(SAMPLE_RATE), le32(SAMPLE_RATE), le16(1), le16(8));
    return riffFile('WAVE', padding, (spare) => {
      if (duration === undefined)
        return [riffChunk('fmt ', format), tone(isSized ? FEWEST_SAMPLES + spare : SAMPLE_RATE)];
      return [riffChunk('fmt ', format), riffChunk('JUNK', zeros(spare)), tone(Math.ceil(duration * SAMPLE_RATE))];
    });
  },
  corrupt(file) {
    const channels = findText(file, 'fmt ') + 10;
    file[channels] = 0;
  },
};
