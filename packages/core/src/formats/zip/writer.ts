// https://pkware.cachefly.net/webdocs/casestudies/APPNOTE.TXT, section 4.3
import { ITEM_SIZE, spend } from '../../io/budget.js';
import { append } from '../../io/collections.js';
import { crc32 } from '../../io/crc32.js';
import { nativeZlib } from '../../io/native.js';
import { joined, littleEndian, zeros } from '../../io/write.js';
import { addPieces, lengthOf } from '../office/strip-embedded.js';
import type { Copy, Piece } from '../rewriter.js';
import { DEFLATED, SEE_ZIP64, STORED } from './reader.js';

const VERSION = [20, 0];
const UTF8_FLAG = 0x800;
/** Midnight on 1 January 1980, the earliest that a header can state. */
const NO_DATE = [0, 0, 0x21, 0];
const SEE_ZIP64_COUNT = 0xffff;
const LAST_BLOCK = [3, 0];
/** The work of deflating a byte. */
const PACKING_COST = 20;

/** The data of an entry, as it stands in the archive. */
export interface EntryData {
  readonly method: number;
  readonly crc: number;
  readonly size: number;
  readonly pieces: readonly Piece[];
}

/** Packs the content of an entry as it is made. Without Node's zlib it is stored. */
export class EntryPacker {
  private readonly zlib = nativeZlib();
  private readonly pieces: Uint8Array[] = [];
  private crc = 0;
  private size = 0;

  write(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    spend(PACKING_COST * bytes.length);
    this.crc = crc32(bytes, 0, bytes.length, this.crc);
    this.size += bytes.length;
    // Blocks that end in a flush can be joined into one stream. The copy frees the larger buffer that zlib wrote to.
    const piece = new Uint8Array(
      this.zlib?.deflateRawSync(bytes, { finishFlush: this.zlib.constants.Z_SYNC_FLUSH }) ?? bytes,
    );
    append(this.pieces, piece, 2 * ITEM_SIZE + piece.length);
  }

  finish(): EntryData {
    const { zlib, crc, size, pieces } = this;
    return { method: zlib ? DEFLATED : STORED, crc, size, pieces: zlib ? [...pieces, joined([LAST_BLOCK])] : pieces };
  }
}

/** Writes an archive with no dates, comments, owners or extra fields. */
export class ZipWriter {
  private readonly directory: Uint8Array[] = [];
  private largestSize = 0;

  constructor(private readonly copy: Copy) {}

  /** `name` is one character a byte. */
  add(name: string, isUtf8: boolean, { method, crc, size, pieces }: EntryData): void {
    const { copy } = this;
    const fields = joined([
      VERSION,
      littleEndian(isUtf8 ? UTF8_FLAG : 0, 2),
      littleEndian(method, 2),
      NO_DATE,
      littleEndian(crc, 4),
      littleEndian(lengthOf(pieces), 4),
      littleEndian(size, 4),
      littleEndian(name.length, 2),
      zeros(2),
    ]);
    const record = joined(['PK\x01\x02', VERSION, fields, zeros(10), littleEndian(copy.length, 4), name]);
    append(this.directory, record, 2 * ITEM_SIZE);
    copy.add(joined(['PK\x03\x04', fields, name]));
    addPieces(copy, pieces);
    this.largestSize = Math.max(this.largestSize, size);
  }

  /** False when the archive would need ZIP64, which is not written. */
  finish(): boolean {
    const { copy, directory } = this;
    const start = copy.length;
    for (const record of directory) copy.add(record);
    const count = littleEndian(directory.length, 2);
    const place = [...littleEndian(copy.length - start, 4), ...littleEndian(start, 4)];
    copy.add(joined(['PK\x05\x06', zeros(4), count, count, place, zeros(2)]));
    return directory.length < SEE_ZIP64_COUNT && Math.max(copy.length, this.largestSize) < SEE_ZIP64;
  }
}
