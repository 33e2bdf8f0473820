// ISO/IEC 18181-1
import { COST, isPauseDue, spend, tooComplex } from '../../io/budget.js';
import { PAUSE, type Parser } from '../../io/parser.js';
import { ByteWindow } from '../../io/window.js';
import { displayed } from '../exif/reader.js';
import { corrupt, type ImageFacts, INTACT, type Integrity, truncated } from '../facts.js';
import { larger, type Size, withHiddenSize } from '../image/sizes.js';
import type { Wants } from '../inspector.js';
import { Bits, ensure, Malformed, OutOfBits } from './bits.js';
import { FrameHeader } from './frame.js';
import { ImageHeader } from './header.js';
import { skipProfile } from './profile.js';

const SIGNATURE = 0x0aff;
const FIRST_READ = 16 * 1024;
const LARGEST_READ = 4 * 1024 * 1024;
/** A few bits can describe a large table, so the work on tables is limited: in one header, and for each byte. */
const [STEPS_AT_ONCE, STEPS_A_BYTE] = [500_000, 8];

/** Goes from frame to frame by their tables of contents, and decodes no pixel. */
export class CodestreamWalk {
  /** Where the part that has been read ends. */
  offset = 0;
  private header: ImageHeader | undefined = undefined;
  private frames = 0;
  private largest: Size | undefined = undefined;
  private readonly window = new ByteWindow(FIRST_READ);
  private stepsLeft = STEPS_AT_ONCE;

  constructor(private readonly size: number) {}

  image(wants: Wants): ImageFacts | undefined {
    const { header } = this;
    if (!header) return undefined;
    const orientation = header.orientation === 1 ? undefined : header.orientation;
    return withHiddenSize(this.largest, displayed(header.image(this.frames || 1), { orientation }), wants);
  }

  *walk(): Parser<Integrity> {
    try {
      const header = yield* this.read((bits) => this.readHeader(bits));
      if (header.preview) yield* this.frame(header, header.preview);
      for (let isLast = false; !isLast; ) {
        const frame = yield* this.frame(header, header.size);
        if (frame.isShown) this.frames++;
        isLast = frame.isLast;
        if (isPauseDue()) yield PAUSE;
      }
      return INTACT;
    } catch (error) {
      if (error instanceof Malformed) return corrupt(error.message, this.offset);
      if (error instanceof OutOfBits) return truncated('it ends before its last frame does', this.size);
      throw error;
    }
  }

  private *readHeader(bits: Bits): Parser<ImageHeader> {
    ensure(bits.next(16) === SIGNATURE, 'it has no codestream');
    this.header = new ImageHeader(bits);
    if (this.header.hasProfile) yield* skipProfile(bits);
    return this.header;
  }

  private *frame(header: ImageHeader, canvas: Size): Parser<FrameHeader> {
    const { frame, length } = yield* this.read((bits) => this.readFrame(bits, header, canvas));
    this.offset += length;
    if (this.offset > this.size) throw new OutOfBits();
    return frame;
  }

  private *readFrame(bits: Bits, header: ImageHeader, canvas: Size): Parser<{ frame: FrameHeader; length: number }> {
    spend(10 * COST.record + COST.scannedByte * header.extraChannels.length);
    const frame = new FrameHeader(bits, header, canvas);
    this.largest = larger(this.largest, frame.size);
    const stepsBefore = this.stepsLeft;
    const length = frame.readLength();
    if (this.stepsLeft < stepsBefore) yield PAUSE;
    this.stepsLeft = Math.min(STEPS_AT_ONCE, this.stepsLeft + STEPS_A_BYTE * length);
    return { frame, length };
  }

  /** A header states no length, so when the bytes at hand run out it is read again from more. */
  private *read<Result>(parse: (bits: Bits) => Parser<Result>): Parser<Result> {
    const { window, offset, stepsLeft } = this;
    if (!window.has(offset, 1)) yield* window.load(offset, 1);
    for (;;) {
      const bits = new Bits(window.bytes, offset - window.start, this.spend);
      try {
        const result = yield* parse(bits);
        this.offset = window.start + bits.align();
        return result;
      } catch (error) {
        const loaded = window.start + window.bytes.length - offset;
        if (!(error instanceof OutOfBits) || offset + loaded >= this.size) throw error;
        if (loaded >= LARGEST_READ) tooComplex('one of its headers is too large');
        this.stepsLeft = stepsLeft;
        yield* window.load(offset, Math.min(16 * loaded, LARGEST_READ));
      }
    }
  }

  private readonly spend = (steps: number): void => {
    this.stepsLeft -= steps;
    if (this.stepsLeft < 0) tooComplex('its tables are too large');
    spend(COST.record * steps);
  };
}
