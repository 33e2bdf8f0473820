import { refused } from '../errors/errors.js';
import type { RequestLimits } from '../options/limits.js';
import type { MemoryReservation } from '../storage/memory-reservation.js';

/** What an index costs the heap for each place in the array before it. */
const BYTES_A_SLOT = 12;
/** Each step of a name may make an object, which V8 keeps as a dictionary because it has no prototype. */
const BYTES_A_STEP = 256;

/** The checks on the name of any part. */
export class FieldNames {
  /** Every index makes an array that long, so many names could make a vast body out of a small request. */
  private slotsLeft: number;

  constructor(
    private readonly limits: RequestLimits,
    private readonly memory: MemoryReservation,
  ) {
    this.slotsLeft = Math.max(limits.fields, 1000) * limits.fieldArrayIndexLimit;
  }

  check(field: string | undefined): string {
    const { fieldNameSize, fieldNestingDepth, fieldArrayIndexLimit } = this.limits;
    if (!field) throw refused('MISSING_FIELD_NAME');
    if (field.length > fieldNameSize) {
      throw refused('LIMIT_FIELD_KEY', { limit: fieldNameSize });
    }
    // `split` is slow even where it finds nothing, and most names are not nested.
    const steps = field.includes('[') ? field.split('[') : [field];
    if (steps.length - 1 > fieldNestingDepth) {
      throw refused('LIMIT_FIELD_NESTING', { field, limit: fieldNestingDepth });
    }
    // Harmless in this body, which has no prototype, but not in whatever the application merges it into.
    if (steps[0] === '__proto__' || steps.includes('__proto__]')) {
      throw refused('INVALID_FIELD_NAME', { field });
    }
    this.memory.addText(steps.length * BYTES_A_STEP);
    for (const step of steps.slice(1)) {
      const index = /^\d+\]$/.test(step) ? Number(step.slice(0, -1)) : 0;
      this.slotsLeft -= index;
      if (index > fieldArrayIndexLimit || this.slotsLeft < 0) {
        throw refused('LIMIT_FIELD_ARRAY_INDEX', { field, limit: fieldArrayIndexLimit });
      }
      this.memory.addText(index * BYTES_A_SLOT);
    }
    return field;
  }
}
