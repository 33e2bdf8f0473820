// ISO 32000-1, section 7.3
import { COST, spend } from '../../../io/budget.js';
import type { Parser } from '../../../io/parser.js';

/** A name is a string, without its slash and with its escapes undone. NaN is a number that viewers differ over. */
export type Value = null | boolean | number | string | PdfString | Reference | Dictionary | Value[];

/** The numbers that head an indirect object. The key of its strings and its stream depends on them. */
export interface ObjectId {
  readonly number: number;
  readonly generation: number;
}

/** Objects are found by their number alone, as some viewers find them. */
export class Reference {
  constructor(
    readonly number: number,
    readonly generation = 0,
  ) {}
}

/** A string as the file spells it. Few are ever decoded. */
export class PdfString {
  constructor(
    /** The start of what stands between its brackets, one character a byte. */
    readonly spelling: string,
    readonly isHex: boolean,
    /** Absent in a trailer and in an object stream, where strings are not encrypted one by one. */
    readonly owner: ObjectId | undefined,
    /** What follows `spelling` in a long string, for writing it out again. */
    readonly rest?: Uint8Array,
  ) {}
}

/** Up to this many entries, a search is faster than an index. */
const MAX_SEARCHED = 32;

export class Dictionary {
  private index: Map<string, Value> | undefined = undefined;

  constructor(
    /** In the order of the file, with any duplicates. */
    readonly keys: string[] = [],
    readonly values: Value[] = [],
  ) {}

  /** The last value under a key, which is the one that most viewers take. */
  get(key: string): Value {
    const { keys, values } = this;
    if (keys.length > MAX_SEARCHED) {
      this.index ??= new Map(keys.map((name, at) => [name, values[at]]));
      return this.index.get(key) ?? null;
    }
    for (let at = keys.length - 1; at >= 0; at--) if (keys[at] === key) return values[at];
    return null;
  }

  get hasRepeatedKey(): boolean {
    const { keys } = this;
    return keys.length > MAX_SEARCHED
      ? new Set(keys).size < keys.length
      : keys.some((key, at) => keys.indexOf(key) < at);
  }

  getAll(key: string): Value[] {
    spend(COST.scannedByte * this.keys.length);
    return this.values.filter((_, at) => this.keys[at] === key);
  }
}

export class Stream extends Dictionary {
  constructor(
    { keys, values }: Dictionary,
    readonly id: ObjectId,
    /** Where in the file its data begins. */
    readonly start: number,
  ) {
    super(keys, values);
  }
}

/** Thrown where objects cannot be read. Its message is a clause in lower case. */
export class PdfFault extends Error {
  constructor(
    reason: string,
    /** `unsupported` is beyond what this reader knows. */
    readonly kind: 'damage' | 'unsupported' = 'damage',
  ) {
    super(reason);
  }
}

/** Runs a parser, and gives the fault that stops it in place of its result. */
export function* attempt<Result>(parser: Parser<Result>): Parser<Result | PdfFault> {
  try {
    return yield* parser;
  } catch (error) {
    if (error instanceof PdfFault) return error;
    throw error;
  }
}

export const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;

export const listOf = (value: Value): Value[] => (Array.isArray(value) ? value : value === null ? [] : [value]);

/** A parser that reads nothing, for where one is expected. */
// biome-ignore lint/correctness/useYield: it stands in for a parser that reads
export function* immediately<Result>(result: Result): Parser<Result> {
  return result;
}

/** What these take of the heap, apart from any letters. A list has room for 17 items once it has one. */
export const SIZES = {
  number: 16,
  name: 24,
  reference: 56,
  string: 72,
  array: 192,
  item: 20,
  dictionary: 448,
  entry: 96,
} as const;

/** What a value takes of the heap, for one who holds on to it. */
export function sizeOfValue(value: Value): number {
  spend(COST.scannedByte);
  if (typeof value === 'string') return SIZES.name + value.length;
  if (value instanceof PdfString) return SIZES.string + value.spelling.length;
  if (Array.isArray(value))
    return value.reduce((sum: number, item) => sum + SIZES.item + sizeOfValue(item), SIZES.array);
  if (!(value instanceof Dictionary)) return SIZES.reference;
  return SIZES.dictionary + sizeOfValue(value.keys) + sizeOfValue(value.values);
}
