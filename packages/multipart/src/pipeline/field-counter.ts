import { refused } from '../errors/errors.js';
import type { FileTarget } from '../options/route.js';

/** The files that have passed in one field, against its `maxCount` and `totalSize`. */
export class FieldCounter {
  private count = 0;
  private size = 0;

  constructor(private readonly target: FileTarget) {}

  /** How large one more file may be. */
  get room(): number {
    return this.target.field.totalSize - this.size;
  }

  assertRoomFor(size: number): void {
    const { field, list } = this.target;
    if (this.count >= field.maxCount)
      throw refused('LIMIT_UNEXPECTED_FILE.maxCount', { field: list, limit: field.maxCount });
    if (size <= this.room) return;
    const limit = field.totalSize;
    throw list ? refused('LIMIT_TOTAL_SIZE.field', { field: list, limit }) : refused('LIMIT_TOTAL_SIZE', { limit });
  }

  add(size: number): void {
    this.assertRoomFor(size);
    this.count++;
    this.size += size;
  }
}
