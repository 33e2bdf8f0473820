import { type Issue, UploadError } from '@filevet/core';
import type { FieldPlan } from '../options/field-plan.js';
import type { RefusedFile } from '../options/options.js';

/** The bad files of one request, dealt with as the `onRefusal` of their fields says. */
export class Refusals {
  readonly files: RefusedFile[] = [];
  /** Whether one of them refuses the request, once it has been read. */
  private hasCollected = false;

  note(
    { onRefusal }: FieldPlan,
    { fieldname, originalname }: Omit<RefusedFile, 'issues'>,
    issues: readonly Issue[],
  ): void {
    if (onRefusal === 'stop') throw new UploadError(issues);
    this.hasCollected ||= onRefusal === 'collect';
    this.files.push({ fieldname, originalname, issues });
  }

  throwIfCollected(): void {
    if (this.hasCollected) throw new UploadError(this.takeIssues());
  }

  /** A request that is refused for something else, such as too few good files, also tells of its bad ones. */
  addedTo(error: unknown): unknown {
    const tells = this.files.length > 0 && error instanceof UploadError && error.expose;
    return tells ? new UploadError([...error.issues, ...this.takeIssues()]) : error;
  }

  private takeIssues(): Issue[] {
    return this.files.splice(0).flatMap(({ issues }) => issues);
  }
}
