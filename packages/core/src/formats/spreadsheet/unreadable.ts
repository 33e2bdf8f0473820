import type { TableFault } from '../facts.js';

/** Ends the reading of a workbook. */
export class UnreadableWorkbook extends Error {
  constructor(readonly fault: TableFault) {
    super(fault.kind);
  }
}

/** `reason` is a clause in lower case, such as "a sheet is missing". */
export function unreadable(reason: string): never {
  throw new UnreadableWorkbook({ kind: 'damaged', reason });
}
