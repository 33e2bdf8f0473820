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
import { NO_BYTES } from './views.js';

/** zlib's way to name a wrapper. With `zlib` and `gzip` it also checks the checksum at the end. */
const WINDOW_BITS = { raw: -15, zlib: 15, gzip: 31 } as const;

/** Inflates a piece at a time into one fixed buffer, so that no input can make it allocate. */
export class Inflater {
  /** `hungry` wants `feed`; `flowing` has more to give. */
  state: 'hungry' | 'flowing' | 'done' | 'bad' = 'hungry';
  private readonly stream = new ZStream();

  constructor(wrapper: keyof typeof WINDOW_BITS, outputSize: number = 64 * 1024) {
    zlibInflateInit2(this.stream, WINDOW_BITS[wrapper]);
    this.stream.output = new Uint8Array(outputSize);
  }

  /** How many of the bytes last fed it has not used. */
  get unread(): number {
    return this.stream.avail_in;
  }

  /** zlib's words for what was wrong. */
  get fault(): string {
    return this.stream.msg || 'invalid data';
  }

  reset(): void {
    zlibInflateReset(this.stream);
    this.feed(NO_BYTES);
  }

  feed(bytes: Uint8Array): void {
    this.stream.input = bytes;
    this.stream.next_in = 0;
    this.stream.avail_in = bytes.length;
    this.state = bytes.length > 0 ? 'flowing' : 'hungry';
  }

  /** The next piece of output, good until the next call. */
  next(maxLength: number = this.stream.output.length): Uint8Array {
    const { stream } = this;
    stream.next_out = 0;
    stream.avail_out = maxLength;
    const status = zlibInflate(stream, Z_NO_FLUSH);
    if (status === Z_STREAM_END) this.state = 'done';
    else if (status !== Z_OK && status !== Z_BUF_ERROR) this.state = 'bad';
    else if (stream.avail_in === 0 && stream.avail_out > 0) this.state = 'hungry';
    return stream.output.subarray(0, stream.next_out);
  }
}

const FIRST_PIECE = 768;
const LATER_PIECE = 2048;

/** Kept between calls, since making one costs as much as the rest of naming a docx. */
let scratch: Inflater | undefined;

/** Shows the start of raw deflate data to `enough`, piece by piece, until it says so or `maxLength` is reached. */
export function inflateStart(packed: Uint8Array, maxLength: number, enough: (piece: Uint8Array) => boolean): void {
  scratch ??= new Inflater('raw', LATER_PIECE);
  scratch.feed(packed);
  for (let length = 0; scratch.state === 'flowing' && length < maxLength; ) {
    const piece = scratch.next(length === 0 ? FIRST_PIECE : LATER_PIECE);
    length += piece.length;
    if (enough(piece)) break;
  }
  scratch.reset();
}
