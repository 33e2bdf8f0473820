import { hasText, u16be, u32be } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import { ByteWindow } from '../../io/window.js';
import { isFrameStart, Marker, nextSegment } from '../jpeg/reader.js';
import type { Size } from './sizes.js';

export interface Embedded {
  /** Undefined when there is no such picture. */
  readonly size?: Size;
  /** How far it took reading. */
  readonly end: number;
}

/** Measures a JPEG or PNG that stands at `offset` inside another file. */
export function* measureEmbedded(offset: number): Parser<Embedded> {
  const window = new ByteWindow(1024);
  yield* window.load(offset, 0);
  const { bytes } = window;
  if (hasText(bytes, 0, '\x89PNG')) return { size: { width: u32be(bytes, 16), height: u32be(bytes, 20) }, end: offset };
  if (!hasText(bytes, 0, '\xff\xd8')) return { end: offset };
  for (let from = offset + 2; ; ) {
    const segment = yield* nextSegment(window, from);
    if (!segment) return { end: window.start + window.bytes.length };
    const { marker, body, end } = segment;
    if (isFrameStart(marker)) return { size: { width: u16be(body, 3), height: u16be(body, 1) }, end };
    if (marker === Marker.SOS || marker === Marker.EOI) return { end };
    from = end;
  }
}
