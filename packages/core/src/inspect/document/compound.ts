import { u32le } from '../../bytes/read.js';
import {
  type CfbEntry,
  type CompoundFile,
  LAST_SECTOR,
  MINI_STREAM_CUTOFF,
  readCfbRoot,
} from '../../formats/containers/cfb.js';
import type { Parser } from '../../source/parser.js';
import type { Subject } from '../../source/subject.js';
import { corrupt, type Facts, INTACT, type Integrity, NOT_ASKED, truncated } from '../facts.js';
import type { Wants } from '../inspector.js';
import { findInLegacyOffice } from './legacy-office.js';

export function* inspectCompound(subject: Subject, wants: Wants): Parser<Facts> {
  const { head, size } = subject;
  const cfb = yield* subject.shared(readCfbRoot);
  const { file, root } = cfb;
  const entries = root ? yield* file.entriesIn(root, true) : [];
  if (!root || file.isIncomplete) {
    const isCut = file.reachedEnd || size <= file.sectorSize;
    return {
      integrity: isCut ? truncated('it ends before its directory', size) : corrupt('its directory is invalid', 48),
    };
  }
  const findings = wants.activeContent || wants.encryption ? yield* findInLegacyOffice(cfb, root, entries) : [];
  if (wants.integrity === 'none') return { integrity: NOT_ASKED, findings };

  if (!(yield* file.hasWholeDirectory())) return { integrity: truncated('it ends inside its directory', size) };

  // Small streams live inside the root's own stream, and have a table of their own.
  const miniTable = { start: u32le(head, 60), size: u32le(head, 64) * file.sectorSize };
  const streams = [root, miniTable, ...entries.filter((entry) => entry.isStream && entry.size >= MINI_STREAM_CUTOFF)];
  return { integrity: yield* checkChains(file, streams, size), findings };
}

/** Every stream must have the sectors that its size calls for, inside the file and to itself. */
function* checkChains(
  file: CompoundFile,
  streams: Pick<CfbEntry, 'start' | 'size'>[],
  fileSize: number,
): Parser<Integrity> {
  const used = new Uint8Array(Math.ceil(fileSize / file.sectorSize));
  for (const { start, size } of streams) {
    for (let sector = start, left = size; left > 0; left -= file.sectorSize) {
      const offset = file.offsetOf(sector);
      if (sector > LAST_SECTOR && !file.reachedEnd)
        return corrupt('a stream is shorter than it states', file.offsetOf(Math.min(start, used.length - 1)));
      if (offset + Math.min(left, file.sectorSize) > fileSize) return truncated('it ends inside a stream', fileSize);
      if (used[sector]++ > 0) return corrupt('two streams share a sector', offset);
      if (left > file.sectorSize) sector = yield* file.next(sector);
    }
  }
  return INTACT;
}
