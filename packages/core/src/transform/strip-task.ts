import type { Integrity } from '../formats/facts.js';
import { capabilityOf } from '../formats/registry.js';
import { Copy, type Keep, type Piece, UNSUPPORTED } from '../formats/rewriter.js';
import type { Task } from '../workers/task.js';

/** Plans the copy of a file that leaves its metadata out. */
export const stripTask: Task<Keep, { integrity: Integrity; pieces: readonly Piece[] }> = {
  name: 'strip',
  async run({ type, subject }, keep, runParser) {
    const rewrite = await capabilityOf(type, 'strip')?.();
    const copy = new Copy();
    return { integrity: rewrite ? await runParser(rewrite(subject, copy, keep)) : UNSUPPORTED, pieces: copy.pieces };
  },
};
