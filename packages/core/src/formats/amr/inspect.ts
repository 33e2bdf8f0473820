// RFC 4867, section 5. Nothing states a length, and a recorder may stop in the middle of a frame.

import { audioTrack } from '../../codecs/track.js';
import { spend } from '../../io/budget.js';
import { hasText } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import { LARGE_PIECE } from '../../io/pieces.js';
import type { Subject } from '../../io/subject.js';
import { type Facts, unchecked } from '../facts.js';
import { readUntagged } from '../id3/reader.js';
import type { Wants } from '../inspector.js';
import { recording } from '../media/recording.js';

const FRAMES_A_SECOND = 50;

/** A frame's size goes by its type. The types that are not listed are one byte long. */
const BANDS = [
  { signature: '#!AMR\n', codec: 'amr_nb', sampleRate: 8000, frameSizes: [13, 14, 16, 18, 20, 21, 27, 32, 6] },
  { signature: '#!AMR-WB\n', codec: 'amr_wb', sampleRate: 16_000, frameSizes: [18, 24, 33, 37, 41, 47, 51, 59, 61, 6] },
];

export function* inspectAmr(subject: Subject, wants: Wants): Parser<Facts> {
  const integrity = unchecked('AMR files have no checker');
  const { offset: start, head } = yield* subject.shared(readUntagged);
  const band = BANDS.find(({ signature }) => hasText(head, 0, signature));
  if (!band || !wants.media) return { integrity };
  let frames = 0;
  for (let offset = start + band.signature.length; offset < subject.size; ) {
    const bytes = yield { offset, length: LARGE_PIECE };
    spend(bytes.length);
    let at = 0;
    for (; at < bytes.length; frames++) at += band.frameSizes[(bytes[at] >> 3) & 15] ?? 1;
    offset += at;
  }
  return recording(integrity, wants, audioTrack(band.codec, band.sampleRate, 1), frames / FRAMES_A_SECOND);
}
