// TIFF 6.0, section 2. Everything is written big-endian.
import { bigEndian, joined, type Part, zeros } from '../../io/write.js';

export const FieldType = {
  Byte: 1,
  Ascii: 2,
  Short: 3,
  Long: 4,
  Rational: 5,
  Undefined: 7,
  SignedRational: 10,
} as const;

const TIFF_HEADER = 'MM\0*\0\0\0\x08';
const [FIELD_SIZE, SLOT_SIZE] = [12, 4];

/** A field with its values, or one that points to another directory. */
export type NewField =
  | { readonly tag: number; readonly type: number; readonly count: number; readonly data: Part }
  | { readonly tag: number; readonly fields: readonly NewField[] };

export const shortField = (tag: number, value: number): NewField => ({
  tag,
  type: FieldType.Short,
  count: 1,
  data: bigEndian(value, 2),
});

export const bytesField = (tag: number, type: number, data: Part): NewField => ({
  tag,
  type,
  count: data.length,
  data,
});

/** A header and its directory. Offsets count from the start of the header. */
export const tiffOf = (fields: readonly NewField[], header: string = TIFF_HEADER): Uint8Array =>
  joined([header, directoryAt(header.length, fields)]);

function directoryAt(start: number, fields: readonly NewField[]): Uint8Array {
  const entries: Part[] = [];
  const values: Part[] = [];
  let end = start + 2 + FIELD_SIZE * fields.length + 4;
  for (const field of fields.toSorted((a, b) => a.tag - b.tag)) {
    const { type, count, data } =
      'fields' in field ? { type: FieldType.Long, count: 1, data: directoryAt(end, field.fields) } : field;
    entries.push(bigEndian(field.tag, 2), bigEndian(type, 2), bigEndian(count, 4));
    if (data.length <= SLOT_SIZE) entries.push(data, zeros(SLOT_SIZE - data.length));
    else {
      entries.push(bigEndian(end, SLOT_SIZE));
      values.push(data, zeros(data.length % 2));
      end += data.length + (data.length % 2);
    }
  }
  return joined([bigEndian(fields.length, 2), ...entries, zeros(4), ...values]);
}
