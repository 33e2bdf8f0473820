// [MS-XLS] 2.4.265 and 2.5.293
import { COST, spend } from '../../io/budget.js';
import { u16le, u32le } from '../../io/bytes.js';
import { charactersAt, type RecordVisitor } from './biff-records.js';

const STRING_TABLE = 0x00fc;
const CONTINUE = 0x003c;
const COUNTS_SIZE = 8;
const [IS_WIDE, HAS_PHONETICS, HAS_RUNS] = [1, 4, 8];

/** Shows `take` each shared string in turn. One may go on in the next record, with characters of another width. */
export function stringTableVisitor(take: (index: number, text: string) => void): RecordVisitor {
  const table = new StringTable(take);
  let isInTable = false;
  return (type, body) => {
    isInTable = type === STRING_TABLE || (isInTable && type === CONTINUE);
    if (isInTable) table.read(body, type === STRING_TABLE ? COUNTS_SIZE : 0);
    return true;
  };
}

class StringTable {
  private index = 0;
  private text = '';
  private charactersLeft = 0;
  /** The formatting that follows a string's characters. */
  private bytesToSkip = 0;

  constructor(private readonly take: (index: number, text: string) => void) {}

  read(body: Uint8Array, from: number): void {
    let at = from;
    if (this.charactersLeft > 0) at = this.readCharacters(body, at + 1, body[at]);
    while (this.charactersLeft === 0) {
      const skipped = Math.max(0, Math.min(this.bytesToSkip, body.length - at));
      this.bytesToSkip -= skipped;
      at += skipped;
      if (at + 3 > body.length) return;
      spend(COST.record);
      const flags = body[at + 2];
      this.charactersLeft = u16le(body, at);
      at += 3;
      if (flags & HAS_RUNS) {
        this.bytesToSkip += 4 * u16le(body, at);
        at += 2;
      }
      if (flags & HAS_PHONETICS) {
        this.bytesToSkip += u32le(body, at);
        at += 4;
      }
      at = this.readCharacters(body, at, flags);
    }
  }

  private readCharacters(body: Uint8Array, at: number, flags: number): number {
    const width = flags & IS_WIDE ? 2 : 1;
    const count = Math.max(0, Math.min(this.charactersLeft, Math.floor((body.length - at) / width)));
    this.text += charactersAt(body, at, count, width === 2);
    this.charactersLeft -= count;
    if (this.charactersLeft === 0) {
      this.take(this.index++, this.text);
      this.text = '';
    }
    return at + count * width;
  }
}
