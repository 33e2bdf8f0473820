import { amount, assertKnownKeys } from '../errors/options.js';
import { UploadError } from '../errors/upload-error.js';
import { Svg } from '../formats/catalogue/index.js';
import { decoderFor } from '../formats/text/charset.js';
import { decodersOf } from '../formats/xml/encoding.js';
import { refusal } from '../messages/refusal.js';
import { because } from '../rules/modules/integrity.js';
import { parseSize, type Size } from '../rules/size.js';
import { markAsFactory } from '../transform/option.js';
import { markSanitizer } from '../transform/sanitizer.js';
import type { Transform } from '../transform/transform.js';
import { cleanInWorker, findPeers } from './thread.js';

/** The limits of `sanitizeSvg`. */
export interface SanitizeSvgOptions {
  /** A larger SVG is refused with `LIMIT_FILE_SIZE`. Default `'5MB'`. */
  readonly maxSize?: Size;
  /** Milliseconds for one SVG, after which it is refused with `TOO_COMPLEX`. Default 30,000. */
  readonly timeout?: number;
}

const DEFAULT_MAX_SIZE = 5 * 1024 * 1024;
const DEFAULT_TIMEOUT = 30_000;
const LONGEST_TIMER = 2 ** 31 - 1;
/** Holds the XML declaration. */
const OPENING_SIZE = 32 * 1024;

/**
 * Removes the scripts from an SVG with DOMPurify, in a worker thread, and leaves other files as they are. It needs
 * the packages `dompurify` and `jsdom`.
 * @example
 * upload({ allow: [Svg], transform: [sanitizeSvg()] });
 */
export function sanitizeSvg(options: SanitizeSvgOptions = {}): Transform {
  assertKnownKeys(options, ['maxSize', 'timeout'], 'sanitizeSvg option');
  const limit = parseSize(options.maxSize, DEFAULT_MAX_SIZE, 'maxSize');
  const timeout = Math.min(amount(options.timeout, DEFAULT_TIMEOUT, 'timeout'), LONGEST_TIMER);
  const peers = findPeers();
  return markSanitizer(async (file, content) => {
    if (file.mimetype !== Svg.mime) return undefined;
    const name = file.originalname;
    if (content.size > limit) throw new UploadError(refusal('LIMIT_FILE_SIZE', { name, limit }));
    const read = async (): Promise<string> => decode(await content.bytes(), file.charset ?? 'utf-8');
    const outcome = await cleanInWorker(read, peers, timeout, content.signal);
    if ('cleaned' in outcome) return outcome.cleaned;
    throw new UploadError(refusal(outcome.code, { name }, because(outcome.reason)));
  }, Svg);
}
markAsFactory(sanitizeSvg, 'sanitizeSvg');

/** The result is always UTF-8, whatever was sent. */
function decode(bytes: Uint8Array, charset: Parameters<typeof decoderFor>[0]): string {
  const text = decoderFor(charset)(bytes.subarray(0, OPENING_SIZE));
  const declared = decodersOf({ text, charset })?.[0]() ?? decoderFor(charset);
  return declared(bytes);
}
