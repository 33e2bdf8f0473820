// RFC 6386, section 9.1, and the VP9 Bitstream and Decoding Process Specification, section 6.2 and annex B
import { BitReader } from '../io/bits.js';
import { hasText, u16le } from '../io/bytes.js';
import type { Picture } from './track.js';

/** Undefined for all but a key frame. */
export function readVp8Picture(frame: Uint8Array): Picture | undefined {
  if (frame[0] & 1 || !hasText(frame, 3, '\x9d\x01\x2a')) return undefined;
  return { width: u16le(frame, 6) & 0x3fff, height: u16le(frame, 8) & 0x3fff };
}

/** An encoder may add frames that are only referred to. */
export const isVp8FrameShown = (firstByte: number): boolean => (firstByte & 0x10) !== 0;

const [FRAME_MARKER, SYNC_CODE, RGB] = [2, 0x49_83_42, 7];

/** Undefined for a frame that takes its size from an earlier one. */
export function readVp9Picture(frame: Uint8Array): Picture | undefined {
  const bits = new BitReader(frame);
  if (bits.read(2) !== FRAME_MARKER) return undefined;
  const profile = bits.read(1) + 2 * bits.read(1);
  if (profile === 3) bits.skip(1);
  if (bits.read(1)) return undefined; // shows an earlier frame
  if (!skipToSize(bits, profile)) return undefined;
  const picture = { width: bits.read(16) + 1, height: bits.read(16) + 1 };
  return bits.left < 0 ? undefined : picture;
}

function skipToSize(bits: BitReader, profile: number): boolean {
  const [isKey, isShown, isResilient] = [!bits.read(1), bits.read(1), bits.read(1)];
  const isIntra = isKey || (!isShown && bits.read(1));
  if (!isKey && !isResilient) bits.skip(2);
  if (isIntra && bits.read(24) !== SYNC_CODE) return false;
  if (isKey || (isIntra && profile > 0)) skipColorConfig(bits, profile);
  if (!isKey) bits.skip(8); // the references that it replaces
  if (isIntra) return true;
  bits.skip(12); // the three that it uses
  return bits.read(3) === 0;
}

function skipColorConfig(bits: BitReader, profile: number): void {
  if (profile >= 2) bits.skip(1);
  const hasSubsampling = profile % 2;
  bits.skip(bits.read(3) === RGB ? hasSubsampling : 1 + 3 * hasSubsampling);
}

/** Two markers, and eight sizes of four bytes. */
export const LONGEST_SUPERFRAME_INDEX = 34;

/** The sizes of the frames in a superframe, from its last bytes. None for a plain frame. */
export function superframeSizes(tail: Uint8Array): number[] {
  const marker = tail[tail.length - 1];
  const [count, width] = [(marker & 7) + 1, ((marker >> 3) & 3) + 1];
  const start = tail.length - 1 - count * width;
  if (marker >> 5 !== 6 || tail[start - 1] !== marker) return [];
  return Array.from({ length: count }, (_unused, index) =>
    tail.subarray(start + index * width, start + (index + 1) * width).reduceRight((size, byte) => size * 256 + byte, 0),
  );
}
