// The tables of a HEIF file are small, and are read in memory.
import type { Parser } from '../../io/parser.js';
import { NO_BYTES } from '../../io/views.js';
import { type Box, boxAt } from './reader.js';

const LARGEST_HELD = 4 * 1024 * 1024;
/** The version and flags that a full box begins with. */
export const FULL_BOX = 4;

export interface HeldBox {
  readonly type: string;
  readonly body: Uint8Array;
}

/** Undefined when the box is too large to hold. */
export function* hold({ type, body, end }: Box): Parser<HeldBox | undefined> {
  return end - body > LARGEST_HELD ? undefined : { type, body: yield { offset: body, length: end - body } };
}

export function* boxesIn(bytes: Uint8Array, from = 0): Generator<HeldBox> {
  for (let box = boxAt(bytes, from, from, bytes.length); box; box = boxAt(bytes, box.end, box.end, bytes.length)) {
    yield { type: box.type, body: bytes.subarray(box.body, box.end) };
  }
}

/** The body of the first box down a path of types; empty if there is none. */
export function bodyAt(bytes: Uint8Array, ...path: string[]): Uint8Array {
  if (path.length === 0) return bytes;
  for (const { type, body } of boxesIn(bytes)) if (type === path[0]) return bodyAt(body, ...path.slice(1));
  return NO_BYTES;
}

/** Reads big-endian numbers of any width in turn. */
export class Fields {
  private at = 0;

  constructor(private readonly bytes: Uint8Array) {}

  get isOverrun(): boolean {
    return this.at > this.bytes.length;
  }

  next(width: number): number {
    let value = 0;
    for (const end = this.at + width; this.at < end; this.at++) value = value * 256 + (this.bytes[this.at] ?? 0);
    return value;
  }
}
