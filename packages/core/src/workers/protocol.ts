import type { BudgetLimits } from '../io/budget.js';
import type { Task, TaskOutcome } from './task.js';

export interface Job {
  readonly task: Task<never, never>['name'];
  readonly options: unknown;
  readonly typeId: string;
  readonly extension: string;
  readonly size: number;
  readonly limits: BudgetLimits;
}

/** A job comes with the whole file if that is in memory. Otherwise the worker asks for the ranges that it needs. */
export type ToWorker =
  | { readonly kind: 'job'; readonly job: Job; readonly bytes: Uint8Array | undefined }
  | { readonly kind: 'range'; readonly bytes: Uint8Array };

/** `outcome` is undefined if the task threw. `spare` is the buffer that came with the job. */
export type FromWorker =
  | { readonly kind: 'ready' }
  | { readonly kind: 'read'; readonly offset: number; readonly length: number }
  | { readonly kind: 'done'; readonly outcome: TaskOutcome<unknown> | undefined; readonly spare?: ArrayBuffer };
