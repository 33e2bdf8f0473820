import { release, reserve } from '../../../io/budget.js';
import { LARGE_VALUE } from './file.js';
import type { Parsed } from './lexer.js';

const CAPACITY = 1024 * 1024;
/** What an entry takes of the heap, apart from its value. */
const ENTRY_SIZE = 256;

/** The objects that were last parsed, by their numbers. */
export class ObjectCache {
  private readonly small = new Map<number, Parsed>();
  /** These are charged already, for the whole reading, so nothing is gained by dropping them. */
  private readonly large = new Map<number, Parsed>();
  private size = 0;

  get(number: number): Parsed | undefined {
    return this.small.get(number) ?? this.large.get(number);
  }

  set(number: number, parsed: Parsed): void {
    if (parsed.size >= LARGE_VALUE) {
      this.large.set(number, parsed);
      return;
    }
    if (this.size > CAPACITY) this.dropSmall();
    reserve(ENTRY_SIZE + parsed.size);
    this.size += ENTRY_SIZE + parsed.size;
    this.small.set(number, parsed);
  }

  clear(): void {
    this.dropSmall();
    this.large.clear();
  }

  private dropSmall(): void {
    release(this.size);
    this.size = 0;
    this.small.clear();
  }
}
