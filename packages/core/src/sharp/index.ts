import sharp from 'sharp';
import { INTACT, type Integrity, unchecked } from '../inspect/facts.js';
import type { Decoder, DecoderInput } from '../inspect/inspector.js';

/** Options of `sharpDecoder`. */
export interface SharpDecoderOptions {
  /** Seconds that one decode may take. A longer one is an error, not a refusal. Default 30. */
  readonly timeout?: number;
}

/** SVG is left out: rendering it says nothing that the XML check does not. */
const READABLE = /^image\/(?:jpeg|a?png|gif|webp|tiff|avif|hei[cf]|jp2|jxl)$/;
const LACKS_CODEC =
  /unsupported (?:image format|codec|feature)|not been built in|no decoding plugin|not configured|not implemented|not supported|unsupported tiff/i;
/** Warnings that lose no pixels: odd scan parameters, stray bytes between segments, and metadata. */
const HARMLESS =
  /invalid sos parameters|extraneous bytes|unknown (?:field|jfif|adobe)|tiffreaddirectory|tifffetch|\btag\b|icc|profile|exif|\b[a-z][a-zA-Z]{3}: (?:invalid|out of place|duplicate)/i;
const NOT_THE_FILE = /timeout|out of memory|input file is missing|permission denied/i;

/**
 * A decoder for the `decoder` rule, which has sharp decode every pixel of the formats that it reads.
 * @example
 * upload({ allow: [Images], integrity: 'deep', decoder: sharpDecoder() });
 */
export function sharpDecoder({ timeout = 30 }: SharpDecoderOptions = {}): Decoder {
  return {
    async decode(file) {
      if (!READABLE.test(file.type.mime)) return undefined;
      const input = file.path ?? (await file.bytes());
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
  const limitInputPixels = Number.isFinite(maxPixels) && Math.floor(maxPixels);
  // sharp stacks frames into one tall image, which has to stay within the pixel limit.
  const pages = image ? Math.max(1, Math.min(image.frames, Math.floor(maxPixels / (image.width * image.height)))) : 1;
  const decode = async (count: number): Promise<string | undefined> => {
    try {
      // One column needs every row decoded, and keeps almost nothing in memory.
      await sharp(input, { failOn, limitInputPixels, pages: count })
        .timeout({ seconds })
        .resize({ width: 1, height: 1, fit: 'fill', fastShrinkOnLoad: false })
        .raw()
        .toBuffer();
      return undefined;
    } catch (error) {
      if (NOT_THE_FILE.test((error as Error).message)) throw error;
      return (error as Error).message;
    }
  };
  const fault = await decode(pages);
  // Pages of different sizes cannot be stacked, and sharp sees no frames in some formats.
  return pages > 1 && /page/i.test(fault ?? '') ? decode(1) : fault;
}

function integrityOf(fault: string, { type }: DecoderInput): Integrity {
  const lacksHevc = /^image\/hei/.test(type.mime) && !sharp.format.heif.input.fileSuffix?.includes('.heic');
  if (lacksHevc || LACKS_CODEC.test(fault)) return unchecked(`sharp cannot decode this kind of ${type.label}`);
  // The decoder's own words may name a path on the server.
  return { status: 'corrupt', reason: 'its image data cannot be decoded' };
}
