// https://www.adobe.com/devnet-apps/photoshop/fileformatashtml/, "Image Data Section" and "Channel image data"
import { COST, spend } from '../../io/budget.js';
import { u16be, u32be } from '../../io/bytes.js';
import { inflate } from '../../io/inflate-range.js';
import type { Parser } from '../../io/parser.js';
import { PIECE } from '../../io/pieces.js';
import { ByteWindow } from '../../io/window.js';

const [RAW, RUNS, ZIP, PREDICTED_ZIP] = [0, 1, 2, 3];
const COMPRESSION_SIZE = 2;
const NO_OPERATION = 128;
/** Only the count of each run is looked at. */
const RUN_BYTE_COST = 3;

/** The pixels of one channel or more, row after row, behind the field that says how they are packed. */
export interface Planes {
  readonly start: number;
  /** They may not reach past this. */
  readonly limit: number;
  readonly rows: number;
  readonly rowSize: number;
}

/** Where planes end. Past their limit if they are cut, and undefined if they are damaged. */
type End = number | undefined;

export class PlaneReader {
  private readonly rowLengths = new ByteWindow();
  private readonly data = new ByteWindow();

  /** `countSize` is the width of a packed row's length. */
  constructor(
    private readonly countSize: number,
    private readonly isDeep: boolean,
  ) {}

  *endOf(planes: Planes): Parser<End> {
    const { rowLengths } = this;
    const start = planes.start + COMPRESSION_SIZE;
    if (start > planes.limit) return start;
    if (!rowLengths.has(planes.start, COMPRESSION_SIZE)) yield* rowLengths.load(planes.start, COMPRESSION_SIZE);
    const compression = u16be(rowLengths.bytes, planes.start - rowLengths.start);
    if (compression === RAW) return start + planes.rows * planes.rowSize;
    if (compression === RUNS) return yield* this.endOfRuns({ ...planes, start });
    return compression === ZIP || compression === PREDICTED_ZIP
      ? yield* this.endOfZip({ ...planes, start })
      : undefined;
  }

  private *endOfRuns({ start, limit, rows, rowSize }: Planes): Parser<End> {
    const { rowLengths, countSize } = this;
    const lengthsEnd = start + rows * countSize;
    let end = lengthsEnd;
    for (let entry = start; entry < lengthsEnd && end <= limit; entry += countSize) {
      if (!rowLengths.has(entry, countSize)) yield* rowLengths.load(entry, countSize);
      spend(COST.scannedByte);
      const row = end;
      end += (countSize === 2 ? u16be : u32be)(rowLengths.bytes, entry - rowLengths.start);
      if (this.isDeep && end <= limit && (yield* this.unpackedSize(row, end)) < rowSize) return undefined;
    }
    return end;
  }

  /** PackBits: each run is a count, and then as many bytes or one to repeat. */
  private *unpackedSize(start: number, end: number): Parser<number> {
    const { data } = this;
    spend(COST.record + RUN_BYTE_COST * (end - start));
    let size = 0;
    for (let offset = start; offset < end; offset++) {
      if (!data.has(offset, 1)) yield* data.load(offset, 1);
      const count = data.bytes[offset - data.start];
      if (count === NO_OPERATION) continue;
      size += count < NO_OPERATION ? count + 1 : 257 - count;
      offset += count < NO_OPERATION ? count + 1 : 1;
    }
    return size;
  }

  /** Deflated planes state no length, so only inflating them finds their end. */
  private *endOfZip({ start, limit, rows, rowSize }: Planes): Parser<End> {
    let missing = rows * rowSize;
    const count = ({ length }: Uint8Array): boolean => {
      missing -= length;
      return missing >= -PIECE;
    };
    // Some writers deflate each channel by itself.
    for (let offset = start; ; ) {
      const { state, read } = yield* inflate({ offset, length: limit - offset }, 'zlib', count);
      if (state !== 'done') return state === 'hungry' ? Number.POSITIVE_INFINITY : undefined;
      offset += read;
      if (missing <= 0) return offset;
    }
  }
}
