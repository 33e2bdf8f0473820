// ITU-T T.87, annex C
import { u16be } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { ByteWindow } from '../../io/window.js';
import { corrupt, type Facts, type ImageFacts, INTACT, truncated } from '../facts.js';
import { larger, type Size } from '../image/sizes.js';
import { COLOR_SPACES } from './headers.js';
import { isFrameStart, LOWEST_JPEG_LS_MARKER, Marker, nextSegment } from './reader.js';

const PRESET_PARAMETERS = 0xf8;
/** The kind of preset parameters that gives dimensions above 65,535. */
const OVERSIZE = 4;
/** Gives the height after the first scan, where the frame's header left it open. */
const NUMBER_OF_LINES = 0xdc;

export function* inspectJpegLs({ size }: Subject): Parser<Facts> {
  const window = new ByteWindow(128 * 1024);
  let frame: ImageFacts | undefined;
  let largest: Size | undefined;
  let hasScan = false;
  for (let from = 2; ; ) {
    const segment = yield* nextSegment(window, from, LOWEST_JPEG_LS_MARKER);
    if (!segment || segment.marker === Marker.EOI) {
      const image = frame && largest && { ...frame, width: largest.width, height: largest.height };
      if (!segment) return { integrity: truncated('it ends before its end marker', size), image };
      const integrity = image && hasScan ? INTACT : corrupt('it ends without its image data', segment.offset);
      return { integrity, image, end: segment.end };
    }
    const { marker, body } = segment;
    if (marker === Marker.SOF_JPEG_LS || isFrameStart(marker)) {
      const [width, height, colorSpace] = [u16be(body, 3), u16be(body, 1), COLOR_SPACES[body[5] - 1] ?? 'other'];
      frame = { width, height, frames: 1, bitDepth: body[0] ?? 0, alpha: false, colorSpace };
      largest = larger(largest, frame);
    } else if (marker === PRESET_PARAMETERS && body[0] === OVERSIZE && body[1] <= 4) {
      const middle = 2 + body[1];
      largest = larger(largest, { height: numberIn(body, 2, middle), width: numberIn(body, middle, middle + body[1]) });
    } else if (marker === NUMBER_OF_LINES && frame) {
      largest = larger(largest, { width: frame.width, height: numberIn(body, 0, 4) });
    }
    hasScan ||= marker === Marker.SOS;
    from = segment.end;
  }
}

const numberIn = (bytes: Uint8Array, start: number, end: number): number =>
  bytes.subarray(start, end).reduce((value, byte) => value * 256 + byte, 0);
