// https://www.w3.org/TR/png-3/
import { u32be } from '../../io/bytes.js';
import { crc32 } from '../../io/crc32.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { ByteWindow } from '../../io/window.js';
import { type Display, displayed, readExif } from '../exif/reader.js';
import { corrupt, type Facts, INTACT, type Integrity, NOT_ASKED } from '../facts.js';
import { needsWalk, pastPixelLimit, type Wants } from '../inspector.js';
import { PngLayout } from './layout.js';
import { bearsOnPixels, Chunk, PngReader } from './reader.js';
import { PngRows } from './rows.js';

export function* inspectPng(subject: Subject, wants: Wants): Parser<Facts> {
  const walk = new PngWalk(subject.size, wants);
  const integrity = yield* walk.chunks();
  const { layout, exif, end } = walk;
  const image = layout.image();
  return { integrity, image: image && displayed(image, { orientation: exif?.orientation, dpi: layout.dpi }), end };
}

class PngWalk {
  readonly layout = new PngLayout();
  exif: Display | undefined = undefined;
  end: number | undefined = undefined;
  private readonly window = new ByteWindow(256 * 1024);
  private rows: PngRows | undefined = undefined;
  private isInFrame = false;
  private skipped: Integrity | undefined = undefined;

  constructor(
    private readonly size: number,
    private readonly wants: Wants,
  ) {}

  *chunks(): Parser<Integrity> {
    const { window, layout, wants } = this;
    const reader = new PngReader(window, this.size);
    while (reader.type !== Chunk.IEND) {
      if (!reader.isLoaded) yield* reader.load();
      const unreadable = reader.next();
      if (unreadable) return unreadable;
      const { type, length, offset, end, at } = reader;
      const { bytes } = window;
      const isData = this.isData(type);
      let fault = this.endsFrame(type) ? yield* this.endFrame() : undefined;
      fault ??= layout.accept(type, length, bytes, at + 8);
      if (fault) return corrupt(fault, offset);
      if (isData && !needsWalk(wants)) return NOT_ASKED;
      if (type === Chunk.eXIf && wants.image) this.exif ??= yield* readExif(offset + 8);
      if (!this.needsChecksum(type)) continue;

      const rows = isData ? this.rowsOfFrame() : undefined;
      if (rows || !window.has(offset, end - offset)) fault = yield* this.readInPieces(offset, end - 4, type, rows);
      else fault = checksumFault(crc32(bytes, at + 4, at + 8 + length), bytes, at + 8 + length);
      if (fault) return corrupt(fault, offset);
    }
    this.end = reader.end;
    return this.skipped ?? INTACT;
  }

  private *readInPieces(chunk: number, bodyEnd: number, type: number, rows?: PngRows): Parser<string | undefined> {
    const { window } = this;
    const dataStart = chunk + (type === Chunk.fdAT ? 12 : 8);
    let crc = 0;
    for (let offset = chunk + 4; offset < bodyEnd; ) {
      if (!window.has(offset, 1)) yield* window.load(offset, 1);
      const piece = window.bytes.subarray(offset - window.start, bodyEnd - window.start);
      crc = crc32(piece, 0, piece.length, crc);
      const fault = rows && (yield* rows.push(piece.subarray(Math.max(0, dataStart - offset))));
      if (fault) return fault;
      offset += piece.length;
    }
    if (!window.has(bodyEnd, 4)) yield* window.load(bodyEnd, 4);
    return checksumFault(crc, window.bytes, bodyEnd - window.start);
  }

  private rowsOfFrame(): PngRows | undefined {
    if (this.wants.integrity !== 'deep') return undefined;
    const { header, frame } = this.layout;
    this.skipped ??= header && pastPixelLimit(header, this.wants);
    if (!header || this.skipped) return undefined;
    this.rows ??= new PngRows(header.bitsPerPixel, header.isInterlaced, this.size);
    if (!this.isInFrame) this.rows.begin(frame.width, frame.height);
    this.isInFrame = true;
    return this.rows;
  }

  private isData(type: number): boolean {
    return type === Chunk.IDAT || (type === Chunk.fdAT && this.layout.isAnimated);
  }

  private needsChecksum(type: number): boolean {
    return this.wants.integrity === 'deep' || bearsOnPixels(type);
  }

  private endsFrame(type: number): boolean {
    return this.isInFrame && (type === Chunk.fcTL || type === Chunk.IEND);
  }

  private *endFrame(): Parser<string | undefined> {
    this.isInFrame = false;
    return this.rows && (yield* this.rows.finish());
  }
}

function checksumFault(crc: number, bytes: Uint8Array, at: number): string | undefined {
  return crc === u32be(bytes, at) ? undefined : 'a chunk fails its checksum';
}
