// The frame of no sound that opens most MP3s and states their length: Xing or Info with LAME's extension
// (http://gabriel.mp3-tech.org/mp3infotag.html), or Fraunhofer's VBRI.
import { hasText, latin1, u32be } from '../../io/bytes.js';

/** Past the header and the side information, whose length goes by version and channels; some allow for a CRC too. */
const XING_OFFSETS = [36, 21, 13, 38, 23, 15];
const VBRI_AT = 36;
const Has = { Frames: 1, Bytes: 2, SeekTable: 4, Quality: 8 } as const;
const SEEK_TABLE_SIZE = 100;
const STATES_PADDING = /^(?:LAME|Lavf|Lavc)/;
/** From the encoder's name: 12 bits each of delay and of padding. */
const PADDING_AT = 21;

/** A figure is 0 where it is not stated. */
export interface StatedLength {
  readonly frames: number;
  readonly bytes: number;
  /** Samples that the encoder added at both ends, which players drop. */
  readonly padding: number;
}

export function readStatedLength(frame: Uint8Array): StatedLength | undefined {
  if (hasText(frame, VBRI_AT, 'VBRI')) {
    return { bytes: u32be(frame, VBRI_AT + 10), frames: u32be(frame, VBRI_AT + 14), padding: 0 };
  }
  const place = XING_OFFSETS.find((at) => hasText(frame, at, 'Xing') || hasText(frame, at, 'Info'));
  if (place === undefined) return undefined;
  const flags = u32be(frame, place + 4);
  let at = place + 8;
  function field(flag: number, size: number): number {
    if (!(flags & flag)) return 0;
    at += size;
    return u32be(frame, at - size);
  }
  const frames = field(Has.Frames, 4);
  const bytes = field(Has.Bytes, 4);
  field(Has.SeekTable, SEEK_TABLE_SIZE);
  field(Has.Quality, 4);
  const ends = STATES_PADDING.test(latin1(frame, at, at + 4)) ? u32be(frame, at + PADDING_AT) >>> 8 : 0;
  return { frames, bytes, padding: (ends >> 12) + (ends & 0xfff) };
}
