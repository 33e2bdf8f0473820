// Finds the headers in one frame that state a size, and reads as little as it can of the rest.

import { LONGEST_OBU_HEADER, readAv1Picture, readObuHeader, SEQUENCE_HEADER } from '../../codecs/av1.js';
import { FRAME_HEADERS, FRAME_START, isH263Start } from '../../codecs/frame-headers.js';
import { isSequenceSet, LONGEST_SEQUENCE_SET, readSequenceSet } from '../../codecs/parameter-sets.js';
import { findUnit, START_CODE_SYNTAX, type StartCodeSyntax } from '../../codecs/start-codes.js';
import type { Picture } from '../../codecs/track.js';
import { LONGEST_SUPERFRAME_INDEX, readVp9Picture, superframeSizes } from '../../codecs/vpx.js';
import { COST, isPauseDue, spend } from '../../io/budget.js';
import { u16be, u32be } from '../../io/bytes.js';
import { PAUSE, type Parser } from '../../io/parser.js';
import { PIECE } from '../../io/pieces.js';
import { concat, NO_BYTES } from '../../io/views.js';
import type { ByteWindow } from '../../io/window.js';

/** The headers of a key frame, with an encoder's note of its settings, take less than this. */
const SPAN = 1024;

/** The bytes of one frame, counted from its start. */
export class Frame {
  readonly length: number;
  private bytes: Uint8Array;
  private bytesStart: number;

  /** `window` may hold some of it already. `prefix` is what its container has taken off the start of every frame. */
  constructor(
    private readonly start: number,
    end: number,
    window?: Pick<ByteWindow, 'bytes' | 'start'>,
    private readonly prefix: Uint8Array = NO_BYTES,
  ) {
    this.length = prefix.length + end - start;
    this.bytes = window?.bytes ?? NO_BYTES;
    this.bytesStart = window?.start ?? 0;
  }

  /** Gives fewer bytes where the frame or the file ends. */
  *read(at: number, wanted: number): Parser<Uint8Array> {
    spend(COST.record);
    if (isPauseDue()) yield PAUSE;
    const { prefix } = this;
    const head = at < prefix.length ? prefix.subarray(at, at + wanted) : NO_BYTES;
    const length = Math.min(wanted, this.length - at) - head.length;
    if (length <= 0) return head;
    const offset = this.start + at + head.length - prefix.length;
    if (offset < this.bytesStart || offset + length > this.bytesStart + this.bytes.length) {
      this.bytes = yield { offset, length: Math.max(length, Math.min(SPAN, this.length - at)) };
      this.bytesStart = offset;
    }
    const rest = this.bytes.subarray(offset - this.bytesStart, offset - this.bytesStart + length);
    return head.length > 0 ? concat([head, rest]) : rest;
  }
}

export const frameOf = (bytes: Uint8Array): Frame => new Frame(0, bytes.length, { bytes, start: 0 });

/** Is told of each size that is found. */
export interface SizeList {
  readonly codec: string;
  /** How many bytes give the length of each unit. Undefined where units follow start codes. */
  readonly lengthSize: number | undefined;
  readonly last: Picture | undefined;
  add(picture: Picture | undefined): void;
}

export const statesOwnSize = (codec: string): boolean =>
  codec === 'av1' || codec === 'mjpeg' || codec in FRAME_HEADERS || codec in START_CODE_SYNTAX;

export function* findSizes(frame: Frame, sizes: SizeList): Parser<void> {
  const { codec, lengthSize } = sizes;
  const syntax = START_CODE_SYNTAX[codec];
  if (lengthSize) yield* findInNalUnits(frame, lengthSize, sizes);
  // Some writers leave the start codes of a bare stream in, and players cope.
  if (syntax && (!lengthSize || u32be(yield* frame.read(0, 4), 0) === 1))
    yield* findAfterStartCodes(frame, syntax, sizes);
  if (codec === 'av1') yield* findInObus(frame, sizes);
  if (codec === 'mjpeg') yield* findInJpeg(frame, sizes);
  const readHeader = FRAME_HEADERS[codec];
  if (readHeader)
    sizes.add(readHeader(yield* frame.read(codec === 'h263' ? yield* findH263Start(frame) : 0, FRAME_START)));
  if (codec === 'vp9') yield* findInSuperframe(frame, sizes);
}

function* findInNalUnits(frame: Frame, lengthSize: number, sizes: SizeList): Parser<void> {
  for (let at = 0; at + lengthSize < frame.length; ) {
    const header = yield* frame.read(at, lengthSize + 2);
    const length = u32be(header, 0) >>> (32 - 8 * lengthSize);
    at += lengthSize;
    if (header.length <= lengthSize || at + length > frame.length) return;
    if (isSequenceSet(sizes.codec, header.subarray(lengthSize))) {
      sizes.add(readSequenceSet(sizes.codec, yield* frame.read(at, Math.min(length, LONGEST_SEQUENCE_SET))));
    }
    at += length;
  }
}

/** A start code and the byte after it may lie across two pieces. */
const OVERLAP = 3;

/** It ends with the piece in which the coded picture begins. */
function* findAfterStartCodes(frame: Frame, syntax: StartCodeSyntax, sizes: SizeList): Parser<void> {
  for (let start = 0, goesOn = true; goesOn; start += SPAN - OVERLAP) {
    const piece = yield* frame.read(start, SPAN);
    spend(piece.length);
    goesOn = piece.length === SPAN;
    for (let at = findUnit(piece, 0); at !== -1 && at < piece.length; at = findUnit(piece, at)) {
      spend(COST.record);
      if (syntax.isPicture(piece[at])) goesOn = false;
      else sizes.add(syntax.readSize(yield* readUnit(frame, start + at, sizes.codec), sizes.last));
    }
  }
}

/** Only the sequence sets of H.264 and HEVC can have their size far from their start. */
function* readUnit(frame: Frame, at: number, codec: string): Parser<Uint8Array> {
  const start = yield* frame.read(at, FRAME_START);
  const isLong = (codec === 'h264' || codec === 'hevc') && isSequenceSet(codec, start) && findUnit(start, 0) === -1;
  const bytes = isLong ? yield* frame.read(at, LONGEST_SEQUENCE_SET) : start;
  const next = findUnit(bytes, 0);
  return next === -1 ? bytes : bytes.subarray(0, next - 3);
}

function* findInObus(frame: Frame, sizes: SizeList): Parser<void> {
  for (let at = 0; at < frame.length; ) {
    const header = yield* frame.read(at, LONGEST_OBU_HEADER);
    if (header.length === 0) return;
    const { type, length, size } = readObuHeader(header);
    if (type === SEQUENCE_HEADER) sizes.add(readAv1Picture(yield* frame.read(at + length, Math.min(size, SPAN))));
    at += length + size;
  }
}

/** Decoders look for the 22 bits that begin a picture at each byte. */
function* findH263Start(frame: Frame): Parser<number> {
  for (let start = 0; ; start += SPAN - OVERLAP) {
    const piece = yield* frame.read(start, SPAN);
    const at = piece.findIndex((_byte, index) => isH263Start(piece, index));
    spend(COST.scannedByte * (at === -1 ? piece.length : at));
    if (at !== -1) return start + at;
    if (piece.length < SPAN) return frame.length;
  }
}

function* findInSuperframe(frame: Frame, sizes: SizeList): Parser<void> {
  const tail = yield* frame.read(Math.max(0, frame.length - LONGEST_SUPERFRAME_INDEX), LONGEST_SUPERFRAME_INDEX);
  let at = 0;
  for (const size of superframeSizes(tail)) {
    if (at > 0) sizes.add(readVp9Picture(yield* frame.read(at, Math.min(size, FRAME_START))));
    at += size;
  }
}

const JPEG_FRAME_STARTS = [0xc0, 0xc1, 0xc2, 0xc3, 0xf7];
const [JPEG_START, JPEG_END] = [0xd8, 0xd9];
/** A marker, and the fields of a frame's header up to its width. */
const JPEG_FIELDS = 9;

/** The segments that hold tables, comments and thumbnails. */
const holdsNoMarkers = (marker: number): boolean =>
  marker >> 4 === 0xe || marker === 0xc4 || marker === 0xdb || marker === 0xfe;

/** A frame may hold several pictures, and decoders pass over whatever is no marker, so all of it is searched. */
function* findInJpeg(frame: Frame, sizes: SizeList): Parser<void> {
  let hasEnded = false;
  for (let start = 0; ; ) {
    const piece = yield* frame.read(start, PIECE);
    const last = piece.length - JPEG_FIELDS;
    if (last < 0) return;
    spend(piece.length);
    let next = 0;
    for (let at = piece.indexOf(0xff); at !== -1 && at <= last; at = piece.indexOf(0xff, next)) {
      spend(COST.scannedByte);
      const [marker, length] = [piece[at + 1], 2 + u16be(piece, at + 2)];
      // Cameras leave stale bytes after a picture.
      hasEnded = hasEnded ? marker !== JPEG_START || piece[at + 2] !== 0xff : marker === JPEG_END;
      if (!hasEnded && JPEG_FRAME_STARTS.includes(marker))
        sizes.add({ width: u16be(piece, at + 7), height: u16be(piece, at + 5) });
      next = at + (!hasEnded && holdsNoMarkers(marker) && start + at + length < frame.length ? length : 1);
    }
    start += Math.max(next, last + 1);
  }
}
