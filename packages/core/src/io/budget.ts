// What one reading of a file may cost. The driver makes a budget current while a parser runs, so shared code charges
// it without being handed it. Outside a driver there is none, and nothing is charged.

/** Work is counted, not timed, so that a file gets the same verdict on any machine. A unit is about a nanosecond. */
export const COST = {
  /** Each range that a parser yields. The driver charges this, and one unit for each byte. */
  read: 200,
  /** A box, chunk, token or other record that is parsed from bytes at hand. */
  record: 100,
  /** A byte that a tokenizer or a decoder looks at in JavaScript. */
  scannedByte: 12,
} as const;

/** What a small object takes of the heap, with its place in a collection. */
export const ITEM_SIZE = 96;

/** A loop that has done this much since the last yield should yield `PAUSE`. */
const WORK_BETWEEN_PAUSES = 500_000;

export interface BudgetLimits {
  readonly work: number;
  /** Bytes that are held at one time. */
  readonly memory: number;
  /** Bytes that are decompressed, in all. */
  readonly unpacked: number;
}

export const NO_LIMITS: BudgetLimits = {
  work: Number.POSITIVE_INFINITY,
  memory: Number.POSITIVE_INFINITY,
  unpacked: Number.POSITIVE_INFINITY,
};

/** Ends a reading. A reader that catches errors need not tell this one apart, since the budget remembers it. */
export class TooComplexError extends Error {}

let current: Budget | undefined;

export class Budget {
  work = 0;
  memory = 0;
  unpacked = 0;
  /** Why the file could not be read in full, as a clause in lower case. Its facts are then not to be used. */
  failure: string | undefined = undefined;
  private pauseAt = WORK_BETWEEN_PAUSES;

  constructor(readonly limits: BudgetLimits) {}

  get isPauseDue(): boolean {
    return this.work > this.pauseAt;
  }

  /** Runs a parser to its next yield, at this budget's expense. */
  resume<Step>(parser: { next(bytes: Uint8Array): Step }, bytes: Uint8Array): Step {
    const outer = current;
    current = this;
    this.pauseAt = this.work + WORK_BETWEEN_PAUSES;
    try {
      return parser.next(bytes);
    } finally {
      current = outer;
    }
  }

  spend(work: number): void {
    this.work += work;
    // Written so that a charge of NaN fails too.
    if (!(this.work <= this.limits.work)) this.fail('it takes too much work to read');
  }

  reserve(bytes: number): void {
    this.memory += bytes;
    if (!(this.memory <= this.limits.memory)) this.fail('it takes too much memory to read');
  }

  unpack(bytes: number): void {
    this.unpacked += bytes;
    if (!(this.unpacked <= this.limits.unpacked)) this.fail('it unpacks to too much');
  }

  /** The driver calls this when it lets the event loop turn, with the time that the parser has just held it. */
  onPause(_milliseconds: number): void {}

  fail(reason: string): never {
    this.failure ??= reason;
    // Every later charge throws as well, so a reader that has caught this cannot go on.
    this.work = Number.NaN;
    throw new TooComplexError(this.failure);
  }
}

/** Charges work that the driver cannot see. Charge a long stretch before it is done. */
export function spend(work: number): void {
  current?.spend(work);
}

/** Charges memory before it is allocated. It counts until `release` or the end of the reading. */
export function reserve(bytes: number): void {
  current?.reserve(bytes);
}

export function release(bytes: number): void {
  current?.reserve(-bytes);
}

/** Charges the output of a decompressor. */
export function countUnpacked(bytes: number): void {
  current?.unpack(bytes);
}

/** Whether a loop that reads nothing has run long enough to yield `PAUSE`. */
export const isPauseDue = (): boolean => current?.isPauseDue ?? false;

/** Ends the reading of a file that has passed a fixed bound. `reason` is a clause such as "it has too many scans". */
export function tooComplex(reason: string): never {
  if (current) current.fail(reason);
  throw new TooComplexError(reason);
}

/** The same outcome for a reader that detection shares, which has to return, since `detect` never throws. */
export function noteTooComplex(reason: string): void {
  if (current) current.failure ??= reason;
}
