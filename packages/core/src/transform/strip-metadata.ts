import { assertKnownKeys, oneOf, shown } from '../errors/options.js';
import type { FileType } from '../formats/file-type.js';
import { passesForImage } from '../formats/passes-for.js';
import type { Transform } from './transform.js';

/** Options of `stripMetadata`. */
export interface StripOptions {
  /** The kinds of file to remove metadata from. Other files are not changed. Default `['images']`. */
  readonly from?: readonly ('images' | 'video' | 'documents')[];
  /**
   * The metadata to keep in an image: `'copyright'` for creator, credit and rights, and `'hdr'` for the HDR gain map.
   * Default: neither.
   */
  readonly keep?: readonly ('copyright' | 'hdr')[];
  /** What to do with a file of those kinds that cannot be cleaned, such as a TIFF. Default `'refuse'`. */
  readonly unsupported?: 'refuse' | 'accept';
}

type StripKind = NonNullable<StripOptions['from']>[number];

const BY_DEFAULT: unique symbol = /* @__PURE__ */ Symbol.for('filevet.stripsByDefault');

/** Whether a transform is a `stripMetadata` that was given no `from`. */
export const stripsByDefault = (transform: Transform): boolean => BY_DEFAULT in transform;

/**
 * A transform that removes metadata such as the location, the device and the author. Nothing is decoded, so the
 * picture and the sound stay as they are. By default it cleans JPEG, PNG, WebP, GIF, HEIC and AVIF, refuses other
 * images, and lets other files pass unchanged.
 * @example
 * upload({ allow: [Images, Video], transform: [stripMetadata({ from: ['images', 'video'] })] });
 */
export function stripMetadata(options: StripOptions = {}): Transform {
  assertKnownKeys(options, ['from', 'keep', 'unsupported'], 'option');
  const acceptsUnsupported = oneOf(options.unsupported, ['refuse', 'accept'], 'refuse', 'unsupported') === 'accept';
  const from = wordsIn(options.from ?? ['images'], ['images', 'video', 'documents'], 'from');
  if (from.length === 0) throw new TypeError('from is empty, so nothing would be cleaned.');
  const kept = wordsIn(options.keep ?? [], ['copyright', 'hdr'], 'keep');
  const keep = { copyright: kept.includes('copyright'), hdr: kept.includes('hdr') };
  const transform: Transform = async (file, content) => {
    const kind = kindOf(file.type);
    if (!kind || !from.includes(kind)) return undefined;
    return (await import('./strip.js')).strip(file, content, { kind, keep, acceptsUnsupported });
  };
  return options.from ? transform : Object.defineProperty(transform, BY_DEFAULT, { value: true });
}

function kindOf(type: FileType): StripKind | undefined {
  if (passesForImage(type)) return 'images';
  if (type.category === 'video') return 'video';
  return type.category === 'document' ? 'documents' : undefined;
}

function wordsIn<Word extends string>(given: readonly Word[], words: readonly Word[], option: string): Word[] {
  if (!Array.isArray(given)) throw new TypeError(`${option} is a list such as ['${words[0]}'], not ${shown(given)}.`);
  return given.map((word) => oneOf(word ?? '', words, words[0], `Each of ${option}`));
}
