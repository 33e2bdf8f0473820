import { amount, assertKnownKeys, parseSize } from '@filevet/core/internal';
import type { Limits } from './options.js';

const MB = 1024 * 1024;
const DEFAULT_FILE_SIZE = 100 * MB;
const DEFAULT_TOTAL_SIZE = 250 * MB;
/** Room for the fields beside a file that may be larger than the default total. */
const BESIDE_LARGE_FILE = 10 * MB;

const KEYS: readonly (keyof Limits)[] = [
  'fileSize',
  'totalSize',
  'files',
  'fields',
  'parts',
  'fieldSize',
  'fieldNameSize',
  'fieldNestingDepth',
  'fieldArrayIndexLimit',
  'headerPairs',
];

/** Limits with their defaults filled in. */
export class RequestLimits {
  readonly files: number;
  readonly fields: number;
  readonly parts: number;
  readonly fieldSize: number;
  readonly fieldNameSize: number;
  readonly fieldNestingDepth: number;
  readonly fieldArrayIndexLimit: number;
  private readonly givenFileSize: number | undefined;
  private readonly givenTotalSize: number | undefined;

  constructor(limits: Limits = {}) {
    assertKnownKeys(limits, KEYS, 'limit');
    const { fileSize, totalSize } = limits;
    this.givenFileSize = fileSize === undefined ? undefined : parseSize(fileSize, 0, 'limits.fileSize');
    this.givenTotalSize = totalSize === undefined ? undefined : parseSize(totalSize, 0, 'limits.totalSize');
    this.files = amount(limits.files, 100, 'limits.files');
    this.fields = amount(limits.fields, 1000, 'limits.fields');
    this.parts = amount(limits.parts, this.files + this.fields, 'limits.parts');
    this.fieldSize = parseSize(limits.fieldSize, MB, 'limits.fieldSize');
    this.fieldNameSize = amount(limits.fieldNameSize, 1000, 'limits.fieldNameSize');
    this.fieldNestingDepth = amount(limits.fieldNestingDepth, 20, 'limits.fieldNestingDepth');
    this.fieldArrayIndexLimit = amount(limits.fieldArrayIndexLimit, 1000, 'limits.fieldArrayIndexLimit');
  }

  /** The limit for a file whose rules give this `maxSize`, or none. */
  fileSize(maxSize: number | undefined): number {
    if (maxSize === undefined) return this.givenFileSize ?? DEFAULT_FILE_SIZE;
    return Math.min(maxSize, this.givenFileSize ?? maxSize);
  }

  /** The limit for a request in which one file or field may be this large. */
  totalSize(largestPart: number): number {
    return this.givenTotalSize ?? Math.max(DEFAULT_TOTAL_SIZE, largestPart + BESIDE_LARGE_FILE);
  }
}
