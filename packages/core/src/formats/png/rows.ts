// https://www.w3.org/TR/png-3/#7Scanline and #8InterlaceMethods
import { spend } from '../../io/budget.js';
import { Inflater } from '../../io/inflate.js';
import type { Parser } from '../../io/parser.js';

/** The first column and row of each pass, and its steps across and down. */
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];
const ONE_PASS = [[0, 0, 1, 1]];
const LAST_FILTER = 4;
/** Writers cut the data into chunks of 8 KB, and the inflater is far quicker on long runs, so they are joined. */
const BATCH = 256 * 1024;
const SMALLEST_OUTPUT = 16 * 1024;
const FRAME_COST = 2000;

/** Inflates the data of one frame after another, checking its length, filter bytes and checksum. Faults are reasons. */
export class PngRows {
  private readonly inflater: Inflater;
  private readonly batch: Uint8Array;
  private batched = 0;
  private passes: { rows: number; rowSize: number }[] = [];
  /** How far into the next output the next filter byte is. */
  private nextFilter = 0;

  constructor(
    private readonly bitsPerPixel: number,
    private readonly isInterlaced: boolean,
    fileSize: number,
  ) {
    this.batch = new Uint8Array(Math.min(fileSize, BATCH));
    this.inflater = new Inflater('zlib', Math.max(SMALLEST_OUTPUT, Math.min(4 * fileSize, BATCH)));
  }

  begin(width: number, height: number): void {
    spend(FRAME_COST);
    this.inflater.reset();
    this.nextFilter = 0;
    this.passes = (this.isInterlaced ? ADAM7 : ONE_PASS)
      .map(([x, y, across, down]) => ({
        rows: Math.ceil((height - y) / down),
        rowSize: 1 + Math.ceil((Math.ceil((width - x) / across) * this.bitsPerPixel) / 8),
      }))
      .filter(({ rows, rowSize }) => rows > 0 && rowSize > 1);
  }

  *push(bytes: Uint8Array): Parser<string | undefined> {
    const { batch } = this;
    for (let at = 0; at < bytes.length; ) {
      const piece = bytes.subarray(at, at + batch.length - this.batched);
      batch.set(piece, this.batched);
      this.batched += piece.length;
      at += piece.length;
      const fault = this.batched === batch.length ? yield* this.inflateBatch() : undefined;
      if (fault) return fault;
    }
    return undefined;
  }

  *finish(): Parser<string | undefined> {
    const fault = yield* this.inflateBatch();
    const isFull = this.passes.length === 0 && this.nextFilter === 0 && this.inflater.state === 'done';
    return fault ?? (isFull ? undefined : 'it has too little image data');
  }

  private *inflateBatch(): Parser<string | undefined> {
    const { inflater } = this;
    if (inflater.state !== 'done') inflater.feed(this.batch.subarray(0, this.batched));
    this.batched = 0;
    let fault: string | undefined;
    yield* inflater.drain((rows) => {
      fault = this.checkRows(rows);
      return !fault;
    });
    if (fault) return fault;
    return inflater.state === 'bad' ? `its image data cannot be inflated (${inflater.fault})` : undefined;
  }

  private checkRows(output: Uint8Array): string | undefined {
    const { passes } = this;
    let at = this.nextFilter;
    while (at < output.length) {
      if (passes.length === 0) return 'it has too much image data';
      if (output[at] > LAST_FILTER) return 'a row has an unknown filter';
      at += passes[0].rowSize;
      if (--passes[0].rows === 0) passes.shift();
    }
    this.nextFilter = at - output.length;
    return undefined;
  }
}
