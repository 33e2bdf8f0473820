import {
  Z_BUF_ERROR,
  Z_NO_FLUSH,
  Z_OK,
  Z_STREAM_END,
  ZStream,
  zlibInflate,
  zlibInflateInit2,
  zlibInflateReset,
} from 'pako';
import { countUnpacked } from './budget.js';
import { type InflateEngine, type InflateStep, nativeEngine, type Wrapper } from './inflate-native.js';
import { PAUSE, type Parser } from './parser.js';
import { PIECE } from './pieces.js';
import { NO_BYTES } from './views.js';

/** zlib's way to name a wrapper. With `zlib` it also checks the checksum at the end. */
const WINDOW_BITS = { raw: -15, zlib: 15 } as const;

/** Runs anywhere, at a third of the native speed. Unlike the native engine, it gives all the output before a fault. */
export function portableEngine(wrapper: Wrapper): InflateEngine {
  const stream = new ZStream();
  zlibInflateInit2(stream, WINDOW_BITS[wrapper]);
  return {
    reset: () => zlibInflateReset(stream),
    step(input, output) {
      Object.assign(stream, { input, next_in: 0, avail_in: input.length });
      Object.assign(stream, { output, next_out: 0, avail_out: output.length });
      const status = zlibInflate(stream, Z_NO_FLUSH);
      const moved = { read: stream.next_in, written: stream.next_out };
      if (status === Z_STREAM_END) return { state: 'done', ...moved };
      if (status !== Z_OK && status !== Z_BUF_ERROR) return { state: 'bad', ...moved, fault: stream.msg };
      return { state: stream.avail_out > 0 ? 'hungry' : 'flowing', ...moved };
    },
  };
}

/** Inflates a piece at a time into one fixed buffer, so that no input can make it allocate. */
export class Inflater {
  /** `hungry` wants `feed`; `flowing` has more to give. */
  state: InflateStep['state'] = 'hungry';
  /** zlib's words for what was wrong. */
  fault = '';
  private input = NO_BYTES;
  private readonly output: Uint8Array;

  constructor(
    wrapper: Wrapper,
    outputSize: number = PIECE,
    private readonly engine: InflateEngine = nativeEngine(wrapper) ?? portableEngine(wrapper),
  ) {
    this.output = new Uint8Array(outputSize);
  }

  /** How many of the bytes last fed it has not used. */
  get unread(): number {
    return this.input.length;
  }

  reset(): void {
    this.engine.reset();
    this.feed(NO_BYTES);
  }

  feed(bytes: Uint8Array): void {
    this.input = bytes;
    this.state = bytes.length > 0 ? 'flowing' : 'hungry';
  }

  /** The next piece of output, good until the next call. The piece that holds a fault may be lost. */
  next(maxLength: number = this.output.length): Uint8Array {
    const { state, read, written, fault } = this.engine.step(this.input, this.output.subarray(0, maxLength));
    countUnpacked(written);
    this.state = state;
    this.fault = fault || 'invalid data';
    this.input = this.input.subarray(read);
    return this.output.subarray(0, written);
  }

  /** Shows `take` all that the bytes last fed give. If `take` returns `false` it stops there, and returns false too. */
  *drain(take: (piece: Uint8Array) => unknown, maxLength?: number): Parser<boolean> {
    for (; this.state === 'flowing'; yield PAUSE) if (take(this.next(maxLength)) === false) return false;
    return true;
  }
}
