import { basename, dirname, resolve, sep } from 'node:path';
import sharp, { type Sharp } from 'sharp';
import { amount } from '../errors/options.js';
import type { ImageFacts } from '../formats/facts.js';
import type { FileType } from '../formats/file-type.js';

const DEFAULT_TIMEOUT = 30;
/** The most that sharp takes for each. */
const [LONGEST_TIMEOUT, MOST_PAGES] = [3600, 100_000];
const NO_TIMEOUT = 0;
const LARGEST_IN_MEMORY = 32 * 1024 * 1024;

/** SVG is left out: drawing it says nothing that the XML check does not. Of camera raw, sharp would read a preview. */
const READABLE = /^image\/(?:jpeg|a?png|gif|webp|tiff|avif|hei[cf]|jp2|jxl)$/;

/** Whether some build of sharp reads this type. */
export const mayRead = ({ mime }: FileType): boolean => READABLE.test(mime);

/** One column needs every row decoded, and keeps almost nothing in memory. */
export const decodingAll = (image: Sharp): Sharp =>
  image.resize({ width: 1, height: 1, fit: 'fill', fastShrinkOnLoad: false }).raw();

/** A `timeout` option as sharp takes it: whole seconds. */
export function timeoutOf(given: number | undefined): number {
  const seconds = Math.ceil(amount(given, DEFAULT_TIMEOUT, 'timeout'));
  return Number.isFinite(seconds) ? Math.min(seconds, LONGEST_TIMEOUT) : NO_TIMEOUT;
}

/** `maxPixels` as sharp takes it. To sharp, 0 would mean no limit. */
export const pixelLimitOf = (maxPixels: number): number | false =>
  maxPixels <= Number.MAX_SAFE_INTEGER && Math.max(1, Math.floor(maxPixels));

/** sharp stacks frames into one tall image, which has to stay within the pixel limit. */
export function framesWithin({ width, height, frames }: ImageFacts, maxPixels: number): number {
  return Math.max(1, Math.min(frames, Math.floor(maxPixels / (width * height)), MOST_PAGES));
}

interface Readable {
  readonly size: number;
  readonly path?: string | undefined;
  bytes(): Promise<Uint8Array>;
}

/**
 * What to give sharp. libvips caches what it loads from a path and keeps the file open, so only a file that is too
 * large for memory is read there. It also takes brackets at the end of a name for options.
 */
export async function inputOf(file: Readable): Promise<string | Uint8Array> {
  const { path, size } = file;
  return path && size > LARGEST_IN_MEMORY && !path.endsWith(']') ? respelled(path) : file.bytes();
}

/** The cache is keyed by the text of a path, so each load spells it anew, with random `./` and `.//` steps. */
function respelled(path: string): string {
  const steps = Array.from({ length: 40 }, () => (Math.random() < 0.5 ? `.${sep}` : `.${sep}${sep}`));
  return `${dirname(resolve(path))}${sep}${steps.join('')}${basename(path)}`;
}

/** Stands for sharp's own words, which may name a path on the server. */
export const UNDECODABLE = 'its image data cannot be decoded';

const LACKS_CODEC =
  /unsupported (?:image format|codec|feature)|not been built in|no decoding plugin|not configured|not implemented|not supported|unsupported tiff/i;
const NOT_THE_FILE = /timeout|out of memory|input file is missing|permission denied/i;

/** Whether an error of sharp's lies with the server, and says nothing about the file. */
export const isServerFault = (message: string): boolean => NOT_THE_FILE.test(message);

/** Whether an error of sharp's means that it was built without the codec. */
export function lacksCodec(message: string, mime: string): boolean {
  const lacksHevc = /^image\/hei/.test(mime) && !sharp.format.heif.input.fileSuffix?.includes('.heic');
  return lacksHevc || LACKS_CODEC.test(message);
}
