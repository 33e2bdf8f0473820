// RFC 9649

import { u32le } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { joined, littleEndian, zeros } from '../../io/write.js';
import { cleanExif } from '../exif/clean.js';
import { corrupt, INTACT, type Integrity, truncated } from '../facts.js';
import { anonymousProfile, readProfile } from '../image/icc-profile.js';
import type { Copy, Keep } from '../rewriter.js';
import type { RiffChunk } from '../riff/reader.js';
import { cleanXmp } from '../xmp/writer.js';
import { FIRST_CHUNK, FRAME_HEADER_SIZE, WebpReader } from './reader.js';

const PICTURE = /^(?:VP8 |VP8L|ALPH)$/;
const CHUNK_HEADER_SIZE = 8;
const EXTENDED_HEADER_SIZE = 10;
const [HAS_EXIF, HAS_XMP] = [0x08, 0x04];

export function* rewriteWebp({ head, size }: Subject, copy: Copy, keep: Keep): Parser<Integrity> {
  const end = CHUNK_HEADER_SIZE + u32le(head, 4);
  if (end > size) return truncated('it is shorter than its header states', size);
  const close = openChunk(copy, 'RIFF');
  copy.keep(CHUNK_HEADER_SIZE, FIRST_CHUNK);
  const rewrite = new WebpRewrite(copy, keep.copyright);
  const fault = yield* rewrite.chunks(FIRST_CHUNK, end, false);
  rewrite.finish();
  close();
  return fault ?? INTACT;
}

/** Begins a chunk, and gives the function that ends it. */
function openChunk(copy: Copy, id: string): () => void {
  const header = joined([id, zeros(4)]);
  copy.add(header);
  const start = copy.length;
  return () => {
    const size = copy.length - start;
    header.set(littleEndian(size, 4), id.length);
    if (size % 2 === 1) copy.add(zeros(1));
  };
}

class WebpRewrite {
  private readonly reader = new WebpReader();
  private readonly seen = new Set<string>();
  private extendedHeader: Uint8Array | undefined = undefined;
  private droppedFlags = HAS_EXIF | HAS_XMP;

  constructor(
    private readonly copy: Copy,
    private readonly copyright: boolean,
  ) {}

  *chunks(start: number, end: number, isInFrame: boolean): Parser<Integrity | undefined> {
    return yield* this.reader.chunks(start, end, (chunk) => this.addChunk(chunk, isInFrame));
  }

  private *addChunk(chunk: RiffChunk, isInFrame: boolean): Parser<number | Integrity> {
    const { copy } = this;
    const body = chunk.offset + CHUNK_HEADER_SIZE;
    if (PICTURE.test(chunk.id)) this.keep(chunk);
    else if (chunk.id === 'ANMF') {
      if (isInFrame || chunk.size < FRAME_HEADER_SIZE) return corrupt('a frame is invalid', chunk.offset);
      const close = openChunk(copy, chunk.id);
      copy.keep(body, body + FRAME_HEADER_SIZE);
      const fault = yield* this.chunks(body + FRAME_HEADER_SIZE, body + chunk.size, true);
      if (fault) return fault;
      close();
    } else if (!isInFrame && !this.seen.has(chunk.id)) yield* this.addFirst(chunk);
    return chunk.next;
  }

  /** A flag that was not set stays so, since viewers then ignore the orientation. */
  finish(): void {
    if (this.extendedHeader) this.extendedHeader[0] &= ~this.droppedFlags;
  }

  private *addFirst(chunk: RiffChunk): Parser<void> {
    const { id, size } = chunk;
    const offset = chunk.offset + CHUNK_HEADER_SIZE;
    if (id === 'ANIM') this.keep(chunk);
    else if (id === 'VP8X') {
      this.extendedHeader = Uint8Array.from(chunk.start.subarray(0, EXTENDED_HEADER_SIZE));
      this.add(id, this.extendedHeader);
    } else if (id === 'ICCP') {
      const anonymous = anonymousProfile(yield* readProfile(offset, size));
      if (anonymous) this.add(id, anonymous);
      else this.keep(chunk);
    } else if (id === 'EXIF' || id === 'XMP ') {
      const [body, keep] = [[{ offset, length: size }], { copyright: this.copyright, hdr: false, display: true }];
      const metadata = yield* (id === 'EXIF' ? cleanExif : cleanXmp)(body, keep);
      if (metadata) {
        this.add(id, metadata);
        this.droppedFlags &= ~(id === 'EXIF' ? HAS_EXIF : HAS_XMP);
      }
    } else return;
    this.seen.add(id);
  }

  private keep({ offset, size }: RiffChunk): void {
    this.copy.keep(offset, offset + CHUNK_HEADER_SIZE + size);
    if (size % 2 === 1) this.copy.add(zeros(1));
  }

  private add(id: string, body: Uint8Array): void {
    const close = openChunk(this.copy, id);
    this.copy.add(body);
    close();
  }
}
