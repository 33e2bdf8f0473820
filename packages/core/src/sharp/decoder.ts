import sharp from 'sharp';
import { INTACT, type Integrity, unchecked } from '../inspect/facts.js';
import type { Decoder, DecoderInput } from '../inspect/inspector.js';
import { framesWithin, inputOf, isServerFault, lacksCodec, pixelLimitOf, timeoutOf } from './input.js';

/** Options of `sharpDecoder`. */
export interface SharpDecoderOptions {
  /** Seconds that one decode may take, rounded up: at most 3,600, or `Infinity`. A longer one is an error. Default 30. */
  readonly timeout?: number;
}

/** SVG is left out: rendering it says nothing that the XML check does not. */
const READABLE = /^image\/(?:jpeg|a?png|gif|webp|tiff|avif|hei[cf]|jp2|jxl)$/;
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
      if (!READABLE.test(file.type.mime)) return undefined;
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
    // One column needs every row decoded, and keeps almost nothing in memory.
    const pipeline = sharp(input, { failOn, limitInputPixels: pixelLimitOf(maxPixels), pages: count })
      .timeout({ seconds })
      .resize({ width: 1, height: 1, fit: 'fill', fastShrinkOnLoad: false })
      .raw();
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
  // The decoder's own words may name a path on the server.
  return { status: 'corrupt', reason: 'its image data cannot be decoded' };
}
