import { shown } from '../errors/options.js';

/** Width over height, and how a message shows it. */
export interface AspectRatio {
  readonly ratio: number;
  readonly text: string;
}

export const DEFAULT_ASPECT_TOLERANCE = 0.01;

export function parseAspectRatio(given: number | string | undefined, option: string): AspectRatio | undefined {
  if (given === undefined) return undefined;
  const [width, height = 1, extra] = String(given).split(/[:/]/).map(Number);
  const ratio = width / height;
  if (extra !== undefined || !(ratio > 0 && Number.isFinite(ratio))) {
    throw new TypeError(`${option} is a number or text such as '16:9', not ${shown(given)}.`);
  }
  return { ratio, text: typeof given === 'string' ? given : `${Math.round(given * 100) / 100}:1` };
}

export interface AspectLimits {
  readonly aspectRatio?: AspectRatio | undefined;
  readonly minAspectRatio: AspectRatio | undefined;
  readonly maxAspectRatio: AspectRatio | undefined;
  readonly aspectTolerance?: number;
}

/** The first limit that a picture of this size misses. */
export function missedAspectRatio(
  width: number,
  height: number,
  limits: AspectLimits,
): 'aspectRatio' | 'minAspectRatio' | 'maxAspectRatio' | undefined {
  const {
    aspectRatio,
    minAspectRatio: narrowest,
    maxAspectRatio: widest,
    aspectTolerance = DEFAULT_ASPECT_TOLERANCE,
  } = limits;
  // The small extra lets 1920 × 1080 meet '16:9' with no tolerance, whatever the division rounds to.
  const isNear = ({ ratio }: AspectRatio): boolean => Math.abs(width / height / ratio - 1) <= aspectTolerance + 1e-9;
  // Sides are whole pixels: 1366 × 768 is as near to 16:9 as that height allows.
  const isRounded = (shape: AspectRatio): boolean => isNear(shape) && Math.abs(width - height * shape.ratio) < 1 - 1e-9;
  if (aspectRatio && !isNear(aspectRatio)) return 'aspectRatio';
  if (narrowest && width / height < narrowest.ratio && !isRounded(narrowest)) return 'minAspectRatio';
  return widest && width / height > widest.ratio && !isRounded(widest) ? 'maxAspectRatio' : undefined;
}
