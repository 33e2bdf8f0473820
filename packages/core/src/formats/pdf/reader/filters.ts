// ISO 32000-1, sections 7.4.2 to 7.4.5

import { COST, countUnpacked, release, spend } from '../../../io/budget.js';
import { allocate } from '../../../io/collections.js';
import { PAUSE, type Parser } from '../../../io/parser.js';
import { PIECE } from '../../../io/pieces.js';
import { CLASSES, decodeHex, SPACE } from './characters.js';
import type { Data } from './data.js';
import { inflateLeniently } from './flate.js';
import { type DecodeParms, undoPredictor } from './predictors.js';
import { PdfFault } from './values.js';

export interface Filter {
  readonly name: string;
  readonly parameters: DecodeParms;
}

/** Gives back to the budget the memory of what `decode` or `collect` returned. */
export const discard = (bytes: Uint8Array | undefined): void => release(bytes?.buffer.byteLength ?? 0);

class DecodeBuffer {
  bytes: Uint8Array = new Uint8Array(0);
  length = 0;

  /** One that is not kept only counts. It stays empty, and what is stored past the end of a typed array is dropped. */
  constructor(private readonly isKept = true) {}

  /** Adds `count` bytes to be filled in, and gives where they begin. */
  extend(count: number): number {
    const start = this.length;
    this.length += count;
    if (this.isKept && this.length > this.bytes.length) {
      const larger = allocate(Math.max(this.length, Math.ceil(start * 1.5)));
      larger.set(this.bytes);
      discard(this.bytes);
      this.bytes = larger;
    }
    return start;
  }

  write(piece: Uint8Array): true {
    const start = this.extend(piece.length);
    if (this.isKept) this.bytes.set(piece, start);
    return true;
  }

  writeByte(byte: number): void {
    const at = this.extend(1);
    this.bytes[at] = byte;
  }

  /** Adds a copy of earlier bytes, which may run on into the copy itself. */
  repeat(from: number, count: number): void {
    const start = this.extend(count);
    if (!this.isKept) return;
    spend(COST.scannedByte * count);
    const { bytes } = this;
    for (let index = 0; index < count; index++) bytes[start + index] = bytes[from + index];
  }

  get result(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }
}

export function* collect(data: Data): Parser<Uint8Array> {
  const output = new DecodeBuffer();
  for (let at = 0; at < data.length; at += PIECE) output.write(yield* data.pieceAt(at));
  return output.result;
}

type Decoder = (data: Data, output: DecodeBuffer, parameters: DecodeParms) => Parser<Uint8Array>;

/** For a decoder that needs all its input at hand. */
function fromMemory(
  decoder: (input: Uint8Array, output: DecodeBuffer, parameters: DecodeParms) => Parser<Uint8Array>,
): Decoder {
  return function* (data, output, parameters) {
    const input = yield* collect(data);
    spend(COST.scannedByte * input.length);
    const result = yield* decoder(input, output, parameters);
    countUnpacked(output.length);
    discard(input);
    return result;
  };
}

const DECODERS: ReadonlyMap<string, Decoder> = new Map<string, Decoder>([
  ['FlateDecode', decodeFlate],
  ['LZWDecode', fromMemory(decodeLzw)],
  ['ASCII85Decode', fromMemory(decodeAscii85)],
  ['ASCIIHexDecode', fromMemory(decodeAsciiHex)],
  ['RunLengthDecode', fromMemory(decodeRunLength)],
]);

const ABBREVIATIONS: ReadonlyMap<string, string> = new Map([
  ['Fl', 'FlateDecode'],
  ['LZW', 'LZWDecode'],
  ['A85', 'ASCII85Decode'],
  ['AHx', 'ASCIIHexDecode'],
  ['RL', 'RunLengthDecode'],
]);

export const fullFilterName = (name: string): string => ABBREVIATIONS.get(name) ?? name;

export const canDecode = (name: string): boolean => DECODERS.has(name);

/** The result stays reserved until it is discarded. Unless `isKept`, the data is only checked, and the result is empty. */
export function decode(data: Data, { name, parameters }: Filter, isKept = true): Parser<Uint8Array> {
  const decoder = DECODERS.get(name);
  if (!decoder) throw new PdfFault('one of its streams is packed in a way that cannot be read', 'unsupported');
  return decoder(data, new DecodeBuffer(isKept), parameters);
}

export const badData = (): PdfFault => new PdfFault('the data of a stream cannot be unpacked');

function* decodeFlate(data: Data, output: DecodeBuffer, parameters: DecodeParms): Parser<Uint8Array> {
  const { state } = yield* inflateLeniently(data, (piece) => output.write(piece));
  if (state === 'bad') throw badData();
  return yield* undoPredictor(output.result, parameters);
}

const [CLEAR_TABLE, END_OF_DATA, FIRST_CODE, CODE_COUNT] = [256, 257, 258, 4096];
const [MIN_WIDTH, MAX_WIDTH] = [9, 12];

/** Each code stands for a run of the output so far, so the table holds only where that is. */
function* decodeLzw(input: Uint8Array, output: DecodeBuffer, parameters: DecodeParms): Parser<Uint8Array> {
  const early = parameters.EarlyChange ?? 1;
  const starts: number[] = [];
  const lengths: number[] = [];
  for (let at = 0, held = 0, bits = 0, width = MIN_WIDTH, next = FIRST_CODE; at < input.length; at++) {
    if (at % 1024 === 0) yield PAUSE;
    held = ((held << 8) | input[at]) & 0xffffff;
    bits += 8;
    if (bits < width) continue;
    bits -= width;
    const code = (held >> bits) & ((1 << width) - 1);
    if (code === END_OF_DATA) break;
    if (code >= next) throw badData();
    if (code === CLEAR_TABLE) next = FIRST_CODE;
    else {
      const start = output.length;
      if (code < CLEAR_TABLE) output.writeByte(code);
      else output.repeat(starts[code - FIRST_CODE], lengths[code - FIRST_CODE]);
      if (next < CODE_COUNT) {
        starts[next - FIRST_CODE] = start;
        lengths[next++ - FIRST_CODE] = output.length - start + 1;
      }
    }
    width = Math.min(MAX_WIDTH, 32 - Math.clz32(next - 1 + early));
  }
  return yield* undoPredictor(output.result, parameters);
}

const [FIRST_DIGIT, LAST_DIGIT, FOUR_ZEROS, TILDE] = [0x21, 0x75, 0x7a, 0x7e];

function* decodeAscii85(input: Uint8Array, output: DecodeBuffer): Parser<Uint8Array> {
  const writeGroup = (group: number, count: number): void => {
    const start = output.extend(count);
    for (let index = 0; index < count; index++) output.bytes[start + index] = group >>> (24 - 8 * index);
  };
  let [group, digits] = [0, 0];
  for (let at = 0; at < input.length && input[at] !== TILDE; at++) {
    if (at % PIECE === 0) yield PAUSE;
    const byte = input[at];
    if (byte === FOUR_ZEROS && digits === 0) writeGroup(0, 4);
    else if (byte >= FIRST_DIGIT && byte <= LAST_DIGIT) {
      group = group * 85 + byte - FIRST_DIGIT;
      if (++digits < 5) continue;
      writeGroup(group, 4);
      [group, digits] = [0, 0];
    } else if (CLASSES[byte] !== SPACE) throw badData();
  }
  // A short last group is filled up with the highest digit.
  if (digits > 1) writeGroup((group + 1) * 85 ** (5 - digits) - 1, digits - 1);
  return output.result;
}

function* decodeAsciiHex(input: Uint8Array, output: DecodeBuffer): Parser<Uint8Array> {
  yield PAUSE;
  output.write(decodeHex(input));
  return output.result;
}

const END_OF_RUNS = 128;

function* decodeRunLength(input: Uint8Array, output: DecodeBuffer): Parser<Uint8Array> {
  for (let at = 0, runs = 0; at < input.length && input[at] !== END_OF_RUNS; runs++) {
    if (runs % 1024 === 0) yield PAUSE;
    const isCopy = input[at] < END_OF_RUNS;
    const count = isCopy ? input[at] + 1 : 257 - input[at];
    const start = output.extend(count);
    if (!isCopy) output.bytes.fill(input[at + 1], start, start + count);
    else for (let index = 0; index < count; index++) output.bytes[start + index] = input[at + 1 + index];
    at += isCopy ? count + 1 : 2;
  }
  return output.result;
}
