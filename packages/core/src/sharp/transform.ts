import { amount, assertKnownKeys, shown } from '../errors/options.js';
import { Heic, Svg } from '../formats/catalogue/index.js';
import { DEFAULT_MAX_PIXELS } from '../formats/inspector.js';
import { passesForImage } from '../formats/passes-for.js';
import { Semaphore } from '../io/semaphore.js';
import { untilAborted } from '../io/sources/stream.js';
import { unsupportedImage } from '../transform/images.js';
import { markAsFactory } from '../transform/option.js';
import type { Transform } from '../transform/transform.js';
import { mayRead, timeoutOf } from './input.js';
import { Rewrite, type SharpSteps } from './rewrite.js';

/** Shared by every transform in the process, since they share its memory and its threads. */
const running = /* @__PURE__ */ new Semaphore();

/** Options of `sharpTransform`. */
export interface SharpTransformOptions {
  /**
   * The maximum number of pixels in the image and in the result, counting all frames that are kept. Default
   * 268,402,689.
   */
  readonly maxPixels?: number;
  /**
   * The time limit for one image in seconds, not counting time in the queue: at most 3,600, or `Infinity`. A timeout is
   * an error. Default 30.
   */
  readonly timeout?: number;
  /** How many images the process works on at once. Others wait. Default 2, which is half of Node's thread pool. */
  readonly concurrency?: number;
}

const KEYS: readonly (keyof SharpTransformOptions)[] = ['maxPixels', 'timeout', 'concurrency'];
const DEFAULT_CONCURRENCY = 2;

/**
 * A transform that re-encodes an image with sharp, rotates it upright and removes its metadata. Without `steps`, the
 * format and size stay the same. It refuses an image that sharp cannot read, and does not change other files.
 * @example
 * upload({ allow: [Images], transform: [sharpTransform((image) => image.resize(512, 512).webp())] });
 */
export function sharpTransform(steps?: SharpSteps, options: SharpTransformOptions = {}): Transform {
  if (steps !== undefined && typeof steps !== 'function') {
    throw new TypeError(`sharpTransform takes a function, such as (image) => image.webp(), not ${shown(steps)}.`);
  }
  assertKnownKeys(options, KEYS, 'option');
  const maxPixels = amount(options.maxPixels, DEFAULT_MAX_PIXELS, 'maxPixels');
  const seconds = timeoutOf(options.timeout);
  const milliseconds = 1000 * Math.min(options.timeout ?? seconds, seconds);
  const concurrency = amount(options.concurrency, DEFAULT_CONCURRENCY, 'concurrency');
  if (concurrency < 1) throw new TypeError('concurrency is a number from 1.');

  return async (file, content) => {
    if (!passesForImage(file.type)) return undefined;
    // sharp draws an SVG, but cannot write one.
    if (!mayRead(file.type) && !(steps && file.type.is(Svg))) throw unsupportedImage(file, 'IMAGE_UNSUPPORTED');
    const endTurn = await running.acquire(concurrency, content.signal);
    const deadline = new AbortController();
    const late = (): void => deadline.abort(new DOMException('sharpTransform ran past its timeout.', 'TimeoutError'));
    const timer = milliseconds > 0 ? setTimeout(late, milliseconds) : undefined;
    const signal = content.signal ? AbortSignal.any([deadline.signal, content.signal]) : deadline.signal;
    // sharp cannot be interrupted at once, so the turn lasts until it has stopped, whoever still waits for it.
    const work = new Rewrite(file, steps ?? inOwnFormat, { maxPixels, seconds, signal }).run(content).finally(endTurn);
    return untilAborted(work, signal).finally(() => clearTimeout(timer));
  };
}

markAsFactory(sharpTransform, 'sharpTransform');

/** sharp writes the format that it read, but takes all HEIF for AVIF. */
const inOwnFormat: SharpSteps = (image, { type }) => (type.is(Heic) ? image.heif({ compression: 'hevc' }) : image);
