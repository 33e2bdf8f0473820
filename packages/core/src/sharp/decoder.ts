import sharp from 'sharp';
import { INTACT, type Integrity, unchecked } from '../formats/facts.js';
import type { Decoder, DecoderInput } from '../formats/inspector.js';
import {
  decodingAll,
  framesWithin,
  inputOf,
  isServerFault,
  lacksCodec,
  mayRead,
  pixelLimitOf,
  timeoutOf,
  UNDECODABLE,
} from './input.js';

/** Options of `sharpDecoder`. */
export interface SharpDecoderOptions {
  /**
   * The time limit for one decode in seconds, rounded up: at most 3,600, or `Infinity`. A timeout is an error. Default
   * 30.
   */
  readonly timeout?: number;
}

/** Warnings that lose no pixels: odd scan parameters, stray bytes between segments, and metadata. */
const HARMLESS =
  /invalid sos parameters|extraneous bytes|unknown (?:field|jfif|adobe)|tiffreaddirectory|tifffetch|\btag\b|icc|profile|exif|\b[a-z][a-zA-Z]{3}: (?:invalid|out of place|duplicate)/i;

/**
 * A decoder for the `decoder` rule, which has sharp decode every pixel of the formats that it reads.
 * @example
 * upload({ allow: [Images], integrity: 'deep', decoder: sharpDecoder() });
 */
export function sharpDecoder(options: SharpDecoderOptions = {}): Decoder {
  const timeout = timeoutOf(options.timeout);
  return {
    async decode(file) {
      if (!mayRead(file.type)) return undefined;
      const input = await inputOf(file);
      let fault = await decodeFault(input, file, 'warning', timeout);
      // sharp stops at the first warning, so a harmless one calls for a second, more tolerant pass.
      if (fault !== undefined && HARMLESS.test(fault)) fault = await decodeFault(input, file, 'error', timeout);
      return fault === undefined ? INTACT : integrityOf(fault, file);
    },
  };
}

async function decodeFault(
  input: string | Uint8Array,
  { image, maxPixels }: DecoderInput,
  failOn: 'warning' | 'error',
  seconds: number,
): Promise<string | undefined> {
  const pages = image ? framesWithin(image, maxPixels) : 1;
  const decode = async (count: number): Promise<string | undefined> => {
    const opened = sharp(input, { failOn, limitInputPixels: pixelLimitOf(maxPixels), pages: count });
    const pipeline = decodingAll(opened.timeout({ seconds }));
    try {
      await pipeline.toBuffer();
      return undefined;
    } catch (error) {
      const { message } = error as Error;
      if (isServerFault(message)) throw error;
      return message;
    }
  };
  const fault = await decode(pages);
  // Pages of different sizes cannot be stacked, and sharp sees no frames in some formats.
  return pages > 1 && /page/i.test(fault ?? '') ? decode(1) : fault;
}

function integrityOf(fault: string, { type }: DecoderInput): Integrity {
  if (lacksCodec(fault, type.mime)) return unchecked(`sharp cannot decode this kind of ${type.label}`);
  return { status: 'corrupt', reason: UNDECODABLE };
}
