/// <reference path="./append-field.d.ts" />
import appendField from 'append-field';
import { refused } from '../errors.js';
import { BYTES_A_CHARACTER, type Holding } from '../holding.js';
import type { RequestLimits } from '../limits.js';

/** What an index costs the heap for each place in the array before it. */
const BYTES_A_SLOT = 12;

/** The text fields of a form, nested by their names as multer nests them, and the checks on any field's name. */
export class TextFields {
  readonly body: Record<string, unknown> = Object.create(null);
  private count = 0;
  private size = 0;
  /** Every index makes an array that long, so many names could make a vast body out of a small request. */
  private slotsLeft: number;

  constructor(
    private readonly limits: RequestLimits,
    private readonly holding: Holding,
  ) {
    this.slotsLeft = Math.max(limits.fields, 1000) * limits.fieldArrayIndexLimit;
  }

  add(name: string | undefined, value: string, isCut: boolean): void {
    const { fields, fieldSize, textSize } = this.limits;
    if (++this.count > fields) throw refused('LIMIT_FIELD_COUNT', { limit: fields });
    const field = this.checkName(name);
    if (isCut) {
      throw refused('LIMIT_FIELD_VALUE', { field, limit: fieldSize });
    }
    this.size += Buffer.byteLength(value);
    if (this.size > textSize) throw refused('LIMIT_TOTAL_SIZE.text', { limit: textSize });
    this.holding.addText((field.length + value.length) * BYTES_A_CHARACTER);
    appendField(this.body, field, value);
  }

  checkName(field: string | undefined): string {
    const { fieldNameSize, fieldNestingDepth, fieldArrayIndexLimit } = this.limits;
    if (!field) throw refused('MISSING_FIELD_NAME');
    if (field.length > fieldNameSize) {
      throw refused('LIMIT_FIELD_KEY', { limit: fieldNameSize });
    }
    const steps = field.split('[');
    if (steps.length - 1 > fieldNestingDepth) {
      throw refused('LIMIT_FIELD_NESTING', { field, limit: fieldNestingDepth });
    }
    // Harmless in this body, which has no prototype, but not in whatever the application merges it into.
    if (steps[0] === '__proto__' || steps.includes('__proto__]')) {
      throw refused('INVALID_FIELD_NAME', { field });
    }
    for (const step of steps.slice(1)) {
      const index = /^\d+\]$/.test(step) ? Number(step.slice(0, -1)) : 0;
      this.slotsLeft -= index;
      if (index > fieldArrayIndexLimit || this.slotsLeft < 0) {
        throw refused('LIMIT_FIELD_ARRAY_INDEX', { field, limit: fieldArrayIndexLimit });
      }
      this.holding.addText(index * BYTES_A_SLOT);
    }
    return field;
  }
}
