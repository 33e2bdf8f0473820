// ISO/IEC 23008-12, annex O
import { tooComplex } from '../../io/budget.js';
import type { Parser } from '../../io/parser.js';
import { NO_BYTES } from '../../io/views.js';
import { cleanExif } from '../exif/clean.js';
import { anonymousProfile, readProfile } from '../image/icc-profile.js';
import type { Copy, Keep } from '../rewriter.js';
import { cleanXmp } from '../xmp/writer.js';
import { LENGTH_BITS, type MiniField, type MiniImage, type MiniPart } from './mini.js';
import { headerOf } from './strip-boxes.js';

const [, METADATA_BITS] = LENGTH_BITS.metadata;
const METADATA = /^(?:profile|gainMapProfile|gainMapMetadata|exif|xmp)$/;

/** The parts that are written anew. An empty one is left out. */
type NewParts = Map<MiniPart, Uint8Array>;

/** Adds a `mini` box by the same draft as the old one. */
export function* addMini(copy: Copy, mini: MiniImage, keep: Keep): Parser<void> {
  const hasGainMap = keep.hdr && mini.gainMapSize !== undefined;
  const parts = yield* newParts(mini, keep.copyright, hasGainMap);
  const header = packed(newFields(mini, parts, hasGainMap));
  const kept = mini.order.filter((part) => hasGainMap || !part.startsWith('gainMap'));
  copy.add(
    headerOf(
      'mini',
      kept.reduce((sum, part) => sum + (parts.get(part) ?? mini.parts[part]).length, header.length),
    ),
  );
  copy.add(header);
  for (const part of kept) {
    const [bytes, { offset, length }] = [parts.get(part), mini.parts[part]];
    if (bytes) copy.add(bytes);
    else copy.keep(offset, offset + length);
  }
}

function* newParts({ parts, isCompressed }: MiniImage, copyright: boolean, hasGainMap: boolean): Parser<NewParts> {
  const keep = { copyright: copyright && !isCompressed, hdr: false, display: false };
  const written: NewParts = new Map();
  written.set('exif', (yield* cleanExif([parts.exif], keep)) ?? NO_BYTES);
  written.set('xmp', (yield* cleanXmp([parts.xmp], keep)) ?? NO_BYTES);
  for (const part of hasGainMap ? (['profile', 'gainMapProfile'] as const) : (['profile'] as const)) {
    const anonymous = anonymousProfile(yield* readProfile(parts[part].offset, parts[part].length));
    if (anonymous) written.set(part, anonymous);
  }
  return written;
}

function newFields({ fields, parts: old, draft }: MiniImage, parts: NewParts, hasGainMap: boolean): MiniField[] {
  const [exif, xmp] = [parts.get('exif')?.length ?? 0, parts.get('xmp')?.length ?? 0];
  if (Math.max(exif, xmp) > 2 ** METADATA_BITS) tooComplex('its copyright fields are too long');
  const hasMetadata = exif + xmp + old.profile.length > 0 || hasGainMap;
  // A negative value leaves its field out.
  const values: Readonly<Record<string, number>> = {
    hasExif: Math.sign(exif),
    hasXmp: Math.sign(xmp),
    hasGainMap: Number(hasGainMap),
    metadataWidth: hasMetadata ? Number(!draft.flagsSmall) : -1,
    isCompressed: exif + xmp > 0 ? 0 : -1,
    exif: exif - 1,
    xmp: xmp - 1,
  };
  return fields
    .map((field) => ({
      ...field,
      bits: METADATA.test(field.name ?? '') ? METADATA_BITS : field.bits,
      value: values[field.name ?? ''] ?? field.value,
    }))
    .filter(({ value, isOfGainMap }) => value >= 0 && (hasGainMap || !isOfGainMap));
}

function packed(fields: readonly MiniField[]): Uint8Array {
  const digits = fields.map(({ bits, value }) => value.toString(2).padStart(bits, '0')).join('');
  return Uint8Array.from(digits.match(/.{1,8}/g) ?? [], (byte) => Number.parseInt(byte.padEnd(8, '0'), 2));
}
