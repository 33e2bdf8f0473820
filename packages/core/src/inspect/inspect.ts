import { type Detector, treeOf } from '../detect/detector.js';
import { amount, assertKnownKeys, oneOf } from '../errors/options.js';
import { type Decoder, INTEGRITY_LEVELS, type IntegrityLevel, usualWants } from '../formats/inspector.js';
import { type Input, nameOf, pathOf, seekable, withContent } from '../io/sources/input.js';
import { gather, type Report } from './gather.js';
import { openFile } from './open-file.js';

/** Options of `inspect`. */
export interface InspectOptions {
  /** The file's name. It is used if the input has no name. */
  readonly name?: string;
  /** How closely to check for a corrupt or truncated file. Default `'structure'`. */
  readonly integrity?: IntegrityLevel;
  /** Also checks the file by decoding it, for example with `sharpDecoder()`. */
  readonly decoder?: Decoder;
  /** A detector with types added or removed. */
  readonly detector?: Detector;
  /** Also detect the type of each entry of a ZIP. */
  readonly entryTypes?: boolean;
  /** A larger image is not decoded. */
  readonly maxPixels?: number;
  /** An archive is read no further than this many entries. */
  readonly maxEntries?: number;
  /** An archive is unpacked no further than this many bytes. */
  readonly maxUnpackedSize?: number;
  readonly signal?: AbortSignal;
}

const LIMIT_KEYS = ['maxPixels', 'maxEntries', 'maxUnpackedSize'] as const;
const KEYS = ['name', 'integrity', 'decoder', 'detector', 'entryTypes', ...LIMIT_KEYS, 'signal'];

/**
 * Returns information about a file, such as its type and dimensions. It checks no rules.
 * @example
 * const { type, integrity, image } = await inspect(bytes, { integrity: 'deep' });
 */
export async function inspect(input: Input, options: InspectOptions = {}): Promise<Report> {
  assertKnownKeys(options, KEYS, 'option');
  const { name = nameOf(input), decoder, signal } = options;
  const tree = treeOf(options.detector);
  const integrity = oneOf(options.integrity, INTEGRITY_LEVELS, 'structure', 'integrity');
  const wants = { ...usualWants(), integrity, entryTypes: options.entryTypes ?? false };
  for (const key of LIMIT_KEYS) wants[key] = amount(options[key], wants[key], key);
  return withContent(input, signal, async (content) => {
    const source = await seekable(content, Number.POSITIVE_INFINITY, signal);
    return gather(await openFile(source, tree, { name, path: pathOf(input), signal }), wants, decoder);
  });
}
