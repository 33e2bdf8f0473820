import { type Parser, servedLength } from './parser.js';
import { FileSubject, HEAD_SIZE, type Subject } from './subject.js';

/** Runs a parser on a part of the file as if that part were a file of its own. */
export function* inSlice<Result>(
  start: number,
  size: number,
  parse: (part: Subject) => Parser<Result>,
): Parser<Result> {
  const parser = parse(new FileSubject(yield { offset: start, length: Math.min(size, HEAD_SIZE) }, size, ''));
  let step = parser.next();
  while (!step.done) {
    step = parser.next(yield { offset: start + step.value.offset, length: servedLength(step.value, size) });
  }
  return step.value;
}
