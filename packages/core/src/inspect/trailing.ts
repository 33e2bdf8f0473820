import type { Parser } from '../source/parser.js';
import type { Subject } from '../source/subject.js';
import type { Finding } from './facts.js';
import type { Wants } from './inspector.js';

/** Says what follows the end of a file's own bytes. */
export function* findTrailingData(subject: Subject, end: number, _wants: Wants): Parser<Finding | undefined> {
  yield { offset: end, length: 1 };
  return { kind: 'trailing-data', detail: `${subject.size - end} bytes`, offset: end };
}
