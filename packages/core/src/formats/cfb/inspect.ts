import { u32le } from '../../io/bytes.js';
import { allocate } from '../../io/collections.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { corrupt, type Facts, INTACT, type Integrity, NOT_ASKED, truncated } from '../facts.js';
import type { Wants } from '../inspector.js';
import { UNSEEN_MACROS } from '../office/findings.js';
import { findInLegacyOffice } from '../office/legacy.js';
import { type CfbEntry, type CompoundFile, ENTRY_SIZE, LAST_SECTOR, readCfbRoot } from './reader.js';
import { CompoundContents, MINI_STREAM_CUTOFF } from './streams.js';

export function* inspectCompound(subject: Subject, wants: Wants): Parser<Facts> {
  const { size } = subject;
  const { file, root } = yield* subject.shared(readCfbRoot);
  if (!root) return { integrity: directoryFault(file, size) };
  const contents = yield* CompoundContents.list(subject, file, root);
  // Office may pass over a bad entry and run the rest, and a rule may pass over the damage.
  if (file.isIncomplete) {
    return { integrity: directoryFault(file, size), findings: wants.activeContent ? [UNSEEN_MACROS] : [] };
  }
  const findings = wants.activeContent || wants.encryption ? yield* findInLegacyOffice(contents, size, wants) : [];
  if (wants.integrity === 'none') return { integrity: NOT_ASKED, findings };
  if (yield* endsInsideEntry(file, size)) {
    return { integrity: truncated('it ends inside its directory', size), findings };
  }
  return { integrity: yield* checkStreams(subject, file, root, contents), findings };
}

function directoryFault(file: CompoundFile, size: number): Integrity {
  const isCut = file.reachedEnd || size <= file.sectorSize;
  return isCut ? truncated('it ends before its directory', size) : corrupt('its directory is invalid', 48);
}

/** A writer may leave out the spare entries of the last sector, which nothing points to, but not part of one. */
function* endsInsideEntry(file: CompoundFile, size: number): Parser<boolean> {
  for (let index = 0; ; index++) {
    const sector = yield* file.directory.at(index);
    if (sector === undefined) return false;
    if (file.offsetOf(sector + 1) > size) return size % ENTRY_SIZE !== 0 || file.offsetOf(sector) >= size;
  }
}

function* checkStreams(
  { head, size }: Subject,
  file: CompoundFile,
  root: CfbEntry,
  contents: CompoundContents,
): Parser<Integrity> {
  const used = allocate(Math.ceil(size / file.sectorSize));
  const streams = contents.storages.flatMap(({ entries }) => entries.filter(({ isStream }) => isStream));
  // Small streams live inside the root's own stream, and have a table of their own. Some writers overstate the size
  // of either, which loses nothing while each small stream is all there.
  const miniTable = { start: u32le(head, 60), size: u32le(head, 64) * file.sectorSize };
  for (const holder of [root, miniTable]) {
    const fault = yield* checkChain(file, holder, used, size);
    if (fault && !(yield* hasSmallStreams(contents, streams, size))) return fault;
  }
  for (const stream of streams) {
    const fault = stream.size >= MINI_STREAM_CUTOFF && (yield* checkChain(file, stream, used, size));
    if (fault) return fault;
  }
  return INTACT;
}

/** A stream must have the sectors that its size calls for, inside the file and to itself. */
function* checkChain(
  file: CompoundFile,
  { start, size }: Pick<CfbEntry, 'start' | 'size'>,
  used: Uint8Array,
  fileSize: number,
): Parser<Integrity | undefined> {
  for (let sector = start, left = size; left > 0; left -= file.sectorSize) {
    const offset = file.offsetOf(sector);
    if (sector > LAST_SECTOR && !file.reachedEnd)
      return corrupt('a stream is shorter than it states', file.offsetOf(Math.min(start, used.length - 1)));
    if (offset + Math.min(left, file.sectorSize) > fileSize) return truncated('it ends inside a stream', fileSize);
    if (used[sector]++ > 0) return corrupt('two streams share a sector', offset);
    if (left > file.sectorSize) sector = yield* file.next(sector);
  }
  return undefined;
}

function* hasSmallStreams(contents: CompoundContents, streams: CfbEntry[], fileSize: number): Parser<boolean> {
  let total = 0;
  for (const stream of streams) {
    if (stream.size >= MINI_STREAM_CUTOFF) continue;
    total += stream.size;
    if (total > fileSize || !(yield* contents.readWhole(stream))) return false;
  }
  return true;
}
