import { amount, assertKnownKeys, type Plan, parseSize } from '@filevet/core/internal';
import { halfOfMemory } from '../storage/memory-reservation.js';
import type { Limits } from './options.js';

const MB = 1024 * 1024;
const DEFAULT_FILE_SIZE = 100 * MB;
const DEFAULT_TOTAL_SIZE = 250 * MB;
const DEFAULT_TEXT_SIZE = 32 * MB;
/** How many fields of a raised `fieldSize` the text of a form has room for. */
const LARGE_FIELDS = 8;
/** Room for the fields beside a file that may be larger than the default total. */
const BESIDE_LARGE_FILE = 10 * MB;

const KEYS: readonly (keyof Limits)[] = [
  'fileSize',
  'totalSize',
  'files',
  'fields',
  'parts',
  'fieldSize',
  'textSize',
  'memory',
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
  readonly textSize: number;
  readonly fieldNameSize: number;
  readonly fieldNestingDepth: number;
  readonly fieldArrayIndexLimit: number;
  private readonly givenMemory: number | undefined;
  private readonly givenFileSize: number | undefined;
  private readonly givenTotalSize: number | undefined;

  constructor(limits: Limits = {}) {
    assertKnownKeys(limits, KEYS, 'limit');
    const { fileSize, totalSize, memory } = limits;
    this.givenMemory = memory === undefined ? undefined : parseSize(memory, 0, 'limits.memory');
    this.givenFileSize = fileSize === undefined ? undefined : parseSize(fileSize, 0, 'limits.fileSize');
    this.givenTotalSize = totalSize === undefined ? undefined : parseSize(totalSize, 0, 'limits.totalSize');
    this.files = amount(limits.files, 100, 'limits.files');
    this.fields = amount(limits.fields, 1000, 'limits.fields');
    this.parts = amount(limits.parts, this.files + this.fields, 'limits.parts');
    this.fieldSize = parseSize(limits.fieldSize, MB, 'limits.fieldSize');
    const roomForFields = Math.max(DEFAULT_TEXT_SIZE, LARGE_FIELDS * this.fieldSize);
    this.textSize = parseSize(limits.textSize, roomForFields, 'limits.textSize');
    this.fieldNameSize = amount(limits.fieldNameSize, 1000, 'limits.fieldNameSize');
    this.fieldNestingDepth = amount(limits.fieldNestingDepth, 20, 'limits.fieldNestingDepth');
    this.fieldArrayIndexLimit = amount(limits.fieldArrayIndexLimit, 1000, 'limits.fieldArrayIndexLimit');
  }

  get memory(): number {
    return this.givenMemory ?? halfOfMemory();
  }

  /** The limit for a file that this plan judges. */
  fileSize({ rules, maxSize }: Plan): number {
    if (rules.maxSize === undefined) return this.givenFileSize ?? DEFAULT_FILE_SIZE;
    return Math.min(maxSize, this.givenFileSize ?? maxSize);
  }

  /** The limit for a request in which one file or one field may be this large. */
  totalSize(largestPart: number): number {
    return this.givenTotalSize ?? Math.max(DEFAULT_TOTAL_SIZE, largestPart + BESIDE_LARGE_FILE);
  }
}
