import { PAUSE, type Parser, servedLength } from './parser.js';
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

/** Runs a parser on bytes that were unpacked from the file, and still lets the event loop turn. */
export function* inBytes<Result>(bytes: Uint8Array, parser: Parser<Result>): Parser<Result> {
  let step = parser.next();
  while (!step.done) {
    const { offset } = step.value;
    yield PAUSE;
    step = parser.next(bytes.subarray(offset, offset + servedLength(step.value, bytes.length)));
  }
  return step.value;
}
