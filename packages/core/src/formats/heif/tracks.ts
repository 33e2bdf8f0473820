// ISO/IEC 14496-12, sections 8.5 and 8.7, as far as image sequences use them

import { COST, spend } from '../../io/budget.js';
import { latin1, u32be, u64be } from '../../io/bytes.js';
import type { ByteRange } from '../../io/parser.js';
import { bodyAt, FULL_BOX } from '../isobmff/boxes.js';
import { PICTURE_HANDLERS } from '../isobmff/reader.js';

/** Where the entries of a table begin, after their count. */
export const FIRST_ENTRY: number = FULL_BOX + 4;
/** The fields of a visual sample entry, before its boxes. */
export const VISUAL_ENTRY_SIZE = 78;
const RUN_SIZE = 12;
const FIRST_SAMPLE_SIZE = 12;

export const handlerOf = (track: Uint8Array): string => latin1(bodyAt(track, 'mdia', 'hdlr'), 8, 12);

export const holdsPictures = (track: Uint8Array): boolean => PICTURE_HANDLERS.includes(handlerOf(track));

interface Chunk {
  readonly offset: number;
  readonly firstSample: number;
  readonly endSample: number;
}

/** Where the samples of a track lie. */
export class SampleTable {
  readonly descriptions: Uint8Array;
  /** As stated. */
  readonly count: number;
  private readonly boxes: Uint8Array;
  private readonly sizes: Uint8Array;
  /** 0 when each sample has its own. */
  private readonly commonSize: number;

  constructor(track: Uint8Array) {
    this.boxes = bodyAt(track, 'mdia', 'minf', 'stbl');
    this.descriptions = bodyAt(this.boxes, 'stsd');
    this.sizes = bodyAt(this.boxes, 'stsz');
    this.commonSize = u32be(this.sizes, FULL_BOX);
    this.count = u32be(this.sizes, FULL_BOX + 4);
  }

  *samples(): Generator<ByteRange> {
    for (const { offset: start, firstSample, endSample } of this.walkChunks()) {
      for (let sample = firstSample, offset = start; sample < endSample; sample++) {
        const length = this.sizeOf(sample);
        yield { offset, length };
        offset += length;
      }
    }
  }

  *chunks(): Generator<ByteRange> {
    for (const { offset, firstSample, endSample } of this.walkChunks()) {
      let length = this.commonSize * (endSample - firstSample);
      if (this.commonSize === 0) spend(COST.scannedByte * (endSample - firstSample));
      if (this.commonSize === 0) for (let at = firstSample; at < endSample; at++) length += this.sizeOf(at);
      yield { offset, length };
    }
  }

  private sizeOf(sample: number): number {
    return this.commonSize || u32be(this.sizes, FIRST_SAMPLE_SIZE + 4 * sample);
  }

  private *walkChunks(): Generator<Chunk> {
    const narrow = bodyAt(this.boxes, 'stco');
    const [offsets, width, read] = narrow.length > 0 ? [narrow, 4, u32be] : [bodyAt(this.boxes, 'co64'), 8, u64be];
    const runs = bodyAt(this.boxes, 'stsc');
    const runsEnd = Math.min(runs.length, FIRST_ENTRY + RUN_SIZE * u32be(runs, FULL_BOX));
    const chunks = Math.min(u32be(offsets, FULL_BOX), Math.floor((offsets.length - FIRST_ENTRY) / width));
    const listed = Math.max(0, (this.sizes.length - FIRST_SAMPLE_SIZE) >> 2);
    const samples = this.commonSize > 0 ? this.count : Math.min(this.count, listed);
    for (let chunk = 0, run = FIRST_ENTRY, firstSample = 0; chunk < chunks; chunk++) {
      // A run names its first chunk, counted from one, and the samples in each.
      while (run + RUN_SIZE < runsEnd && u32be(runs, run + RUN_SIZE) <= chunk + 1) run += RUN_SIZE;
      const endSample = Math.min(samples, firstSample + u32be(runs, run + 4));
      spend(COST.record);
      yield { offset: read(offsets, FIRST_ENTRY + chunk * width), firstSample, endSample };
      firstSample = endSample;
    }
  }
}
