import type { Parser } from './parser.js';

/** How many leading bytes every recogniser has at hand. */
export const HEAD_SIZE = 4096;

/** The file that a recogniser or an inspector is looking at. */
export interface Subject {
  /** The first 4,096 bytes, or all of a shorter file. */
  readonly head: Uint8Array;
  /** The file's size. Read it last: for a stream, reading it makes the result provisional until the stream ends. */
  readonly size: number;
  /** True when more of the file is still to come, and `size` is only what has arrived. */
  readonly isPrefix: boolean;
  /** The extension of the file's name, lower case and without a dot, or `''`. */
  readonly extension: string;
  /** Computes something once for this file, however many formats ask. */
  memo<Result>(compute: (subject: Subject) => Result): Result;
  /** Runs a parser once for this file, however many formats and inspectors ask. */
  shared<Result>(parse: (subject: Subject) => Parser<Result>): Parser<Result>;
  /** The result of a shared parser that has already run. */
  known<Result>(parse: (subject: Subject) => Parser<Result>): Result | undefined;
}

/** A linked list: a file has one or two of these, and a Map would cost more than the rest of a detection. */
interface Kept {
  readonly key: unknown;
  readonly earlier: Kept | undefined;
  readonly value: unknown;
  readonly restsOnEnd: boolean;
}

export class FileSubject implements Subject {
  /** Counts every look at where the bytes end. An answer that took none holds for any continuation of them. */
  endLooks = 0;
  private kept: Kept | undefined = undefined;

  constructor(
    readonly head: Uint8Array,
    private readonly length: number,
    readonly extension: string,
    readonly isPrefix: boolean = false,
  ) {}

  get size(): number {
    this.endLooks++;
    return this.length;
  }

  memo<Result>(compute: (subject: Subject) => Result): Result {
    const before = this.endLooks;
    return (this.recall(compute) ?? this.keep(compute, compute(this), before)).value as Result;
  }

  *shared<Result>(parse: (subject: Subject) => Parser<Result>): Parser<Result> {
    const before = this.endLooks;
    return (this.recall(parse) ?? this.keep(parse, yield* parse(this), before)).value as Result;
  }

  known<Result>(parse: (subject: Subject) => Parser<Result>): Result | undefined {
    return this.recall(parse)?.value as Result | undefined;
  }

  private recall(key: unknown): Kept | undefined {
    let kept = this.kept;
    while (kept && kept.key !== key) kept = kept.earlier;
    if (kept?.restsOnEnd) this.endLooks++;
    return kept;
  }

  private keep(key: unknown, value: unknown, endLooksBefore: number): Kept {
    this.kept = { key, earlier: this.kept, value, restsOnEnd: this.endLooks !== endLooksBefore };
    return this.kept;
  }
}

/** A probe that asks a question of what a shared parser found. */
export interface Asking {
  (subject: Subject): Parser<boolean>;
  /** Undefined until that parser has run. After that, dozens of siblings are tried without a generator each. */
  answerNow(subject: Subject): boolean | undefined;
}

export function asking<Found>(
  parse: (subject: Subject) => Parser<Found>,
  question: (found: Found, subject: Subject) => boolean,
): Asking {
  function* probe(subject: Subject): Parser<boolean> {
    return question(yield* subject.shared(parse), subject);
  }
  probe.answerNow = (subject: Subject): boolean | undefined => {
    const found = subject.known(parse);
    return found === undefined ? undefined : question(found, subject);
  };
  return probe;
}
