import { Aac, Aiff, Amr, Au, Caf, Flac, Mp1, Mp2, Mp3, Ogx, Wav } from '../../formats/catalogue/index.js';
import type { Inspector, InspectorList } from '../../formats/inspector.js';

const frames = async (): Promise<Inspector> => (await import('../../formats/mpeg-audio/inspect.js')).inspectFrames;

export const AUDIO_INSPECTORS: InspectorList = [
  [Mp3, frames],
  [Mp2, frames],
  [Mp1, frames],
  [Aac, frames],
  [Flac, async () => (await import('../../formats/flac/inspect.js')).inspectFlac],
  [Ogx, async () => (await import('../../formats/ogg/inspect.js')).inspectOgg],
  [Wav, async () => (await import('../../formats/wav/inspect.js')).inspectWav],
  [Aiff, async () => (await import('../../formats/aiff/inspect.js')).inspectAiff],
  [Amr, async () => (await import('../../formats/amr/inspect.js')).inspectAmr],
  [Caf, async () => (await import('../../formats/caf/inspect.js')).inspectCaf],
  [Au, async () => (await import('../../formats/au/inspect.js')).inspectAu],
];
