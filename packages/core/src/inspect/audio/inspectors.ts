import { Aac, Aiff, Amr, Au, Caf, Flac, Mp1, Mp2, Mp3, Ogx, Wav } from '../../formats/catalogue/index.js';
import type { Inspector, InspectorList } from '../inspector.js';

const frames = async (): Promise<Inspector> => (await import('./frames.js')).inspectFrames;

export const AUDIO_INSPECTORS: InspectorList = [
  [Mp3, frames],
  [Mp2, frames],
  [Mp1, frames],
  [Aac, frames],
  [Flac, async () => (await import('./flac.js')).inspectFlac],
  [Ogx, async () => (await import('./ogg.js')).inspectOgg],
  [Wav, async () => (await import('./wav.js')).inspectWav],
  [Aiff, async () => (await import('./aiff.js')).inspectAiff],
  [Amr, async () => (await import('./amr.js')).inspectAmr],
  [Caf, async () => (await import('./caf.js')).inspectCaf],
  [Au, async () => (await import('./au.js')).inspectAu],
];
