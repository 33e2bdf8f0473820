import type { TypeTree } from '../detect/tree.js';
import { identify } from '../detect/walk.js';
import { type Facts, type Finding, isDamaged, isPayload } from '../formats/facts.js';
import type { FileType } from '../formats/file-type.js';
import type { Wants } from '../formats/inspector.js';
import { findGzipAfterPadding, findPayload, isSearchedWhole } from '../formats/payloads.js';
import type { Parser } from '../io/parser.js';
import { inSlice } from '../io/slice.js';
import type { Subject } from '../io/subject.js';

/** What a file holds besides its own bytes, where that is wanted and its facts leave room for any. */
export function* findExtraData(
  subject: Subject,
  type: FileType,
  facts: Facts,
  wants: Wants,
  tree: TypeTree,
): Parser<Finding | undefined> {
  const { integrity, end } = facts;
  if (!wants.trailingData || (isDamaged(integrity) && wants.integrity !== 'none')) return undefined;
  if (end !== undefined && !isDamaged(integrity)) {
    return end < subject.size ? yield* findTrailingData(subject, end, tree) : undefined;
  }
  if (!isSearchedWhole(type)) return undefined;
  const payload = yield* findPayload(1, subject.size);
  return payload && { kind: 'trailing-data', detail: bytesFrom(payload.offset, subject), ...payload };
}

/** Says what follows the end of a file's own bytes, and whether an archive or a program is anywhere in that. */
function* findTrailingData(subject: Subject, end: number, tree: TypeTree): Parser<Finding> {
  const { size } = subject;
  const type = yield* typeAt(end, size, tree);
  const payload = isPayload(type)
    ? undefined
    : ((yield* findGzipAfterPadding(end, size)) ?? (yield* findPayload(end, size)));
  return { kind: 'trailing-data', detail: bytesFrom(end, subject), offset: end, type, ...payload };
}

const bytesFrom = (offset: number, { size }: Subject): string =>
  size - offset === 1 ? '1 byte' : `${size - offset} bytes`;

function* typeAt(end: number, size: number, tree: TypeTree): Parser<FileType> {
  return (yield* inSlice(end, size - end, (part) => identify(tree, part))).type;
}
