// https://www.rfc-editor.org/rfc/rfc9649#name-riff-file-format
import { COST, spend } from '../../io/budget.js';
import { latin1, u32be, u32le } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import { ByteWindow } from '../../io/window.js';

/** A chunk's header and as much of its body as any walk looks at. */
const CHUNK_START = 8 + 24;

export interface RiffChunk {
  readonly id: string;
  readonly offset: number;
  /** Of its body, as stated. */
  readonly size: number;
  /** Where the next chunk begins: bodies are padded to an even length. */
  readonly next: number;
  /** The first bytes of its body. */
  readonly start: Uint8Array;
}

export class RiffReader {
  private readonly window = new ByteWindow(16 * 1024);

  constructor(private readonly isBigEndian = false) {}

  /** Undefined where the file ends within the header. */
  *chunk(offset: number): Parser<RiffChunk | undefined> {
    spend(COST.record);
    const { window } = this;
    if (!window.has(offset, CHUNK_START)) yield* window.load(offset, CHUNK_START);
    if (!window.has(offset, 8)) return undefined;
    const at = offset - window.start;
    const size = (this.isBigEndian ? u32be : u32le)(window.bytes, at + 4);
    const start = window.bytes.subarray(at + 8, at + Math.min(CHUNK_START, 8 + size));
    return { id: latin1(window.bytes, at, at + 4), offset, size, next: offset + 8 + size + (size & 1), start };
  }
}

/** Whether a four-character code is one that a writer could have meant. */
export const isCode = (id: string): boolean => /^[ -~\xa9]{4}$/.test(id);

/** A writer that cannot seek back leaves zero, or a value at the top of the signed or unsigned range. */
export function isPlaceholder(size: number): boolean {
  return size === 0 || size >= 0xffff_f000 || Math.abs(size - 2 ** 31) <= 0x10_0000;
}
