import { Wav } from '../../formats/catalogue/index.js';
import type { InspectorList } from '../inspector.js';

export const AUDIO_INSPECTORS: InspectorList = [[Wav, async () => (await import('./wav.js')).inspectWav]];
