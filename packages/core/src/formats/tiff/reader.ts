// TIFF 6.0, section 2, and BigTIFF. EXIF data has the same structure.
import { COST, release, reserve, spend } from '../../io/budget.js';
import { latin1, u16be, u16le, u32be, u32le, u64be, u64le } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import { asking, type Subject } from '../../io/subject.js';

const FIELDS_AT_ONCE = 4096;
/** A field, and its entry in a map. */
const FIELD_MEMORY = 160;
/** Bytes a value, by field type. */
const VALUE_SIZES = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8];
const RATIONAL = 5;

export const Tag = {
  SubfileType: 254,
  Width: 256,
  Height: 257,
  BitsPerSample: 258,
  Compression: 259,
  Photometric: 262,
  Make: 271,
  StripOffsets: 273,
  Orientation: 274,
  StripByteCounts: 279,
  XResolution: 282,
  YResolution: 283,
  ResolutionUnit: 296,
  TileWidth: 322,
  TileHeight: 323,
  TileOffsets: 324,
  TileByteCounts: 325,
  SubIfds: 330,
  ExtraSamples: 338,
  JpegOffset: 513,
  JpegLength: 514,
  DngVersion: 50706,
  DngPrivateData: 50740,
} as const;

const isDimension = (tag: number): boolean => tag === Tag.Width || tag === Tag.Height;

export interface TiffField {
  readonly type: number;
  readonly count: number;
  /** Where its values are in the file. */
  readonly offset: number;
  /** Their length in bytes. */
  readonly length: number;
  /** The first value, when the values fit in the field itself. */
  readonly value: number | undefined;
}

export interface Ifd {
  readonly fields: ReadonlyMap<number, TiffField>;
  /** 0 after the last. */
  readonly next: number;
  /** Where it should end. */
  readonly end: number;
}

export class TiffReader {
  readonly firstIfd: number;
  private readonly isLittle: boolean;
  /** Bytes in an offset: 4, or 8 in BigTIFF. */
  private readonly word: number;

  /** `base` is where the header stands in the file; stated offsets count from there. */
  constructor(
    header: Uint8Array,
    private readonly base = 0,
  ) {
    this.isLittle = header[0] === 0x49;
    this.word = this.integer(header, 2, 2) === 43 ? 8 : 4;
    this.firstIfd = this.integer(header, this.word, this.word);
  }

  /** As much of a directory as the file holds. */
  *ifd(stated: number): Parser<Ifd> {
    const { word, base } = this;
    const [countSize, fieldSize] = word === 8 ? [8, 20] : [2, 12];
    const start = base + stated + countSize;
    const count = this.integer(yield { offset: base + stated, length: countSize }, 0, countSize);
    const fields = new Map<number, TiffField>();
    let [next, reserved] = [0, 0];
    for (let from = 0; from <= count; from += FIELDS_AT_ONCE) {
      const [offset, length] = [start + from * fieldSize, Math.min(FIELDS_AT_ONCE, count - from) * fieldSize];
      const bytes = yield { offset, length: length + word };
      this.addFields(fields, bytes, offset, fieldSize);
      reserve(FIELD_MEMORY * fields.size - reserved);
      reserved = FIELD_MEMORY * fields.size;
      next = this.integer(bytes, length, word);
      if (bytes.length < length + word) break;
    }
    // A walk holds only the directory that it is in, and those that lead to it.
    release(reserved);
    return { fields, next, end: start + count * fieldSize + word };
  }

  private addFields(fields: Map<number, TiffField>, bytes: Uint8Array, start: number, fieldSize: number): void {
    const { word, base } = this;
    spend(COST.record * (1 + bytes.length / fieldSize));
    for (let at = 0; at + fieldSize <= bytes.length; at += fieldSize) {
      const type = this.integer(bytes, at + 2, 2);
      const values = this.integer(bytes, at + 4, word);
      const length = (VALUE_SIZES[type] ?? 0) * values;
      const slot = at + 4 + word;
      const tag = this.integer(bytes, at, 2);
      if (length === 0) continue;
      const offset = length <= word ? start + slot : base + this.integer(bytes, slot, word);
      const value = length <= word ? this.valueAt(bytes, slot, type) : undefined;
      // Of two fields with one tag libtiff keeps the first and Pillow the last, so of dimensions the larger counts.
      const earlier = fields.get(tag);
      if (earlier && !(isDimension(tag) && (value ?? 0) > (earlier.value ?? Number.POSITIVE_INFINITY))) continue;
      fields.set(tag, { type, count: values, offset, length, value });
    }
  }

  /** Up to `limit` of a field's values, beginning with the one at index `from`. */
  *values(field: TiffField, from: number, limit: number): Parser<number[]> {
    const size = VALUE_SIZES[field.type];
    const bytes = yield { offset: field.offset + from * size, length: Math.min(limit, field.count - from) * size };
    spend((COST.scannedByte * bytes.length) / size);
    const values: number[] = [];
    for (let at = 0; at + size <= bytes.length; at += size) values.push(this.valueAt(bytes, at, field.type));
    return values;
  }

  /** The first value of a field. */
  *number({ fields }: Ifd, tag: number): Parser<number | undefined> {
    const field = fields.get(tag);
    return field && (field.value ?? (yield* this.values(field, 0, 1))[0]);
  }

  private valueAt(bytes: Uint8Array, at: number, type: number): number {
    if (type === RATIONAL) return this.integer(bytes, at, 4) / this.integer(bytes, at + 4, 4);
    return this.integer(bytes, at, VALUE_SIZES[type]);
  }

  private integer(bytes: Uint8Array, at: number, size: number): number {
    if (size === 2) return this.isLittle ? u16le(bytes, at) : u16be(bytes, at);
    if (size === 4) return this.isLittle ? u32le(bytes, at) : u32be(bytes, at);
    if (size === 8) return this.isLittle ? u64le(bytes, at) : u64be(bytes, at);
    return bytes[at];
  }
}

/** The first directory of a TIFF, which tells camera raw from a picture. */
export interface TiffFront extends Ifd {
  /** The camera's maker in capitals; `''` when the field is absent or lies past the end. */
  readonly make: string;
}

function* readTiffFront({ head }: Subject): Parser<TiffFront> {
  const reader = new TiffReader(head);
  const ifd = yield* reader.ifd(reader.firstIfd);
  const field = ifd.fields.get(Tag.Make);
  return {
    ...ifd,
    make: field ? latin1(yield { offset: field.offset, length: Math.min(field.length, 32) }).toUpperCase() : '',
  };
}

/** A probe on the first directory of a TIFF. */
export function inTiff(question: (front: TiffFront) => boolean): (subject: Subject) => Parser<boolean> {
  return asking(readTiffFront, question);
}
