import { type Facts, type Integrity, type MediaFacts, truncated } from '../facts.js';
import type { Wants } from '../inspector.js';

/** The facts of a recording. A duration that could not be measured is NaN, and is left out. */
export function recording(integrity: Integrity, wants: Wants, track: MediaFacts | undefined, duration: number): Facts {
  if (!wants.media || !track) return { integrity };
  // To the microsecond, which hides the error of adding up many frames.
  const rounded = Math.round(duration * 1e6) / 1e6;
  return { integrity, media: rounded >= 0 && Number.isFinite(rounded) ? { duration: rounded, ...track } : track };
}

export const cutBeforeSound = (size: number): Integrity => truncated('it ends before the sound', size);

export const cutInsideSound = (size: number): Integrity => truncated('it ends inside the sound', size);

export const shorterThanStated = (size: number): Integrity => truncated('it is shorter than its header states', size);
