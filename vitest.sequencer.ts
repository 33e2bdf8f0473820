import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** Short files that run long. In a new checkout Vitest knows only their sizes, and would leave them to the end. */
const SLOW = /(?:fuzz|budget|workers|request-limits|disk-spool|large-uploads|examples)\.test\.ts$/;

/** Starts the slow files first, so that no core is idle while the last one runs. */
export class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ project, moduleId }: TestSpecification): number =>
      // A shared process would be ended to make room for a file that needs its own.
      (project.config.isolate ? 0 : 2) + (SLOW.test(moduleId) ? 0 : 1);
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}
