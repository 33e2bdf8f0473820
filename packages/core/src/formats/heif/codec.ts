import type { Size } from '../image/sizes.js';

/** A NAL unit or an OBU. */
export interface NalUnit {
  /** What comes before its content, in bytes. */
  readonly header: number;
  /** Of its content, as stated. */
  readonly length: number;
  /** A `header` gives the size of the coded pictures. */
  readonly kind: 'header' | 'picture' | 'other';
}

/** How a coding frames its data. */
export interface Codec {
  /** Of the pictures, by the headers in its configuration. */
  readonly size: Size | undefined;
  /** Within the data of a picture, this many zeros in a row are no encoder's. */
  readonly tooManyZeros: number;
  /** Undefined where no unit begins. `left` is how many bytes of the item remain. */
  unitAt(bytes: Uint8Array, at: number, left: number): NalUnit | undefined;
  sizeIn(header: Uint8Array): Size | undefined;
}

/** The dimensions are within this many bytes of the start of any header. */
export const HEADER_START = 512;
