import { COST, spend } from '../../io/budget.js';
import { hasText } from '../../io/bytes.js';
import { crcOfRange } from '../../io/crc32.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { ByteWindow } from '../../io/window.js';
import {
  corrupt,
  type Facts,
  type Finding,
  INTACT,
  type Integrity,
  NOT_ASKED,
  truncated,
  unchecked,
} from '../facts.js';
import { needsWalk, type Wants } from '../inspector.js';
import { RAR_4, RAR_5, type RarBlock, type RarVersion, SHORTEST_HEADER } from './blocks.js';

/** An encrypted header is a salt and at least one block of AES. */
const SHORTEST_ENCRYPTED_HEADER = 24;

/** Walks the chain of blocks. Each volume is such a chain, and a recovery record is a block like any other. */
export function* inspectRar({ head, size }: Subject, wants: Wants): Parser<Facts> {
  if (!needsWalk(wants) && !wants.encryption) return { integrity: NOT_ASKED };
  const version = [RAR_4, RAR_5].find(({ signature }) => hasText(head, 0, signature));
  if (size <= RAR_5.signature.length) return { integrity: cutInHeader(size) };
  if (!version) return { integrity: unchecked('it is of an unknown version of RAR') };

  const window = new ByteWindow(4096);
  const findings: Finding[] = [];
  for (let offset = version.signature.length; offset < size; ) {
    const found = yield* readBlock(version, window, offset, size);
    if ('status' in found) return { integrity: found, findings };
    const { block, data } = found;
    const { dataSize, role, storedCrc } = block;
    if (block.isEncrypted || role === 'cipher') findings[0] = { kind: 'encrypted', detail: 'encrypted entries' };
    if (data + dataSize > size) return { integrity: truncated('it ends inside an entry', size), findings };
    if (role === 'end') return { integrity: INTACT, findings, end: data + dataSize };
    if (role === 'cipher') {
      const isCut = size - data < SHORTEST_ENCRYPTED_HEADER;
      return { integrity: isCut ? cutInHeader(size) : unchecked('its headers are encrypted'), findings };
    }
    const isChecked = wants.integrity === 'deep' && storedCrc !== undefined && dataSize > 0;
    if (isChecked && (yield* crcOfRange({ offset: data, length: dataSize })) !== storedCrc) {
      return { integrity: corrupt('an entry does not match its checksum', offset), findings };
    }
    offset = data + dataSize;
  }
  return { integrity: version.needsEnd ? truncated('it ends before its end mark', size) : INTACT, findings };
}

const cutInHeader = (size: number): Integrity => truncated('it ends inside a header', size);

function* readBlock(
  version: RarVersion,
  window: ByteWindow,
  offset: number,
  size: number,
): Parser<{ block: RarBlock; data: number } | Integrity> {
  const view = (length: number): Uint8Array =>
    window.bytes.subarray(offset - window.start, offset - window.start + length);
  if (!window.has(offset, SHORTEST_HEADER) && !(yield* window.load(offset, SHORTEST_HEADER))) return cutInHeader(size);
  const length = version.headerSize(view(SHORTEST_HEADER));
  if (length === undefined) return corrupt('a header has no valid size', offset);
  if (!window.has(offset, length) && !(yield* window.load(offset, length))) return cutInHeader(size);
  spend(2 * COST.record + COST.scannedByte * length);
  const block = version.readBlock(view(length));
  return block ? { block, data: offset + length } : corrupt('a header fails its checksum', offset);
}
