import { assertKnownKeys, oneOf } from '../errors/options.js';
import { passesForImage } from '../formats/passes-for.js';
import type { Transform } from './transform.js';

/** Options of `stripMetadata`. */
export interface StripOptions {
  /** What becomes of an image that cannot be cleaned, such as a TIFF. `'accept'` leaves it as it is. Default `'refuse'`. */
  readonly unsupported?: 'refuse' | 'accept';
}

/**
 * A transform that takes the metadata out of JPEG, PNG, WebP, GIF, HEIC and AVIF, and copies their coded pixels.
 * Orientation, colour and animation stay. Other images are refused, and other files pass unchanged.
 * @example
 * upload({ allow: [Images], transform: [stripMetadata()] });
 */
export function stripMetadata(options: StripOptions = {}): Transform {
  assertKnownKeys(options, ['unsupported'], 'option');
  const unsupported = oneOf(options.unsupported, ['refuse', 'accept'], 'refuse', 'unsupported');
  return async (file, content) =>
    passesForImage(file.type) ? (await import('./strip.js')).strip(file, content, unsupported === 'accept') : undefined;
}
