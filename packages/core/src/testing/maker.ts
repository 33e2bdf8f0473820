/** What a sample is to be like. A maker fills in its own defaults. */
export interface Shape {
  readonly width?: number;
  readonly height?: number;
  readonly pages?: number;
  readonly duration?: number;
  /** Whether the file is to be padded to a size. */
  readonly isSized: boolean;
}

export type Measure = Exclude<keyof Shape, 'isSized'>;

/** Writes samples of one type. */
export interface Maker {
  /** The greatest value of each measure that applies to the type. */
  readonly limits: Partial<Record<Measure, number>>;
  /** A whole file, exactly `padding` bytes longer than it is with none. */
  make(shape: Shape, padding: number): Uint8Array;
  /** Damages a file in place, so that it keeps its length. Absent where nothing would show. */
  corrupt?(file: Uint8Array): void;
  /** False where a part of a file looks as whole as all of it. */
  readonly showsCut: boolean;
}
