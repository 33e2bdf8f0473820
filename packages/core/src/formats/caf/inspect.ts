// https://developer.apple.com/library/archive/documentation/MusicAudio/Reference/CAFSpec/

import { packingOf } from '../../codecs/audio-fourcc.js';
import { audioTrack } from '../../codecs/track.js';
import { COST, spend } from '../../io/budget.js';
import { latin1, u32be, u64be } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { ByteWindow } from '../../io/window.js';
import { corrupt, type Facts, INTACT, truncated } from '../facts.js';
import { readUntagged } from '../id3/reader.js';
import type { Wants } from '../inspector.js';
import { cutBeforeSound, recording } from '../media/recording.js';
import { isCode } from '../riff/reader.js';

const FILE_HEADER_SIZE = 8;
const CHUNK_HEADER_SIZE = 12;
const DESCRIPTION_SIZE = 32;
/** The sound's chunk opens with a count of edits. */
const EDIT_COUNT_SIZE = 4;
const NEEDED_CHUNKS = ['desc', 'data', 'pakt'];

/** The length of a chunk's body, and its first bytes. */
type Chunks = Partial<Record<string, { readonly length: number; readonly start: Uint8Array }>>;

export function* inspectCaf(subject: Subject, wants: Wants): Parser<Facts> {
  const { size } = subject;
  const window = new ByteWindow(4096);
  const chunks: Chunks = {};
  let integrity = INTACT;
  let offset = (yield* subject.shared(readUntagged)).offset + FILE_HEADER_SIZE;
  while (offset + CHUNK_HEADER_SIZE <= size) {
    spend(COST.record);
    if (!window.has(offset, CHUNK_HEADER_SIZE + DESCRIPTION_SIZE)) yield* window.load(offset, 0);
    const [{ bytes }, at] = [window, offset - window.start];
    const id = latin1(bytes, at, at + 4);
    if (!isCode(id)) break;
    const left = size - offset - CHUNK_HEADER_SIZE;
    // A recorder states -1 until it has finished.
    const length = bytes[at + 4] === 0xff ? left : u64be(bytes, at + 4);
    if (NEEDED_CHUNKS.includes(id)) {
      if (length > left) integrity = truncated('it ends inside a chunk', size);
      const body = at + CHUNK_HEADER_SIZE;
      chunks[id] ??= { length: Math.min(length, left), start: bytes.subarray(body, body + DESCRIPTION_SIZE) };
    }
    offset += CHUNK_HEADER_SIZE + length;
  }
  const { desc, data, pakt } = chunks;
  if (!data) return { integrity: cutBeforeSound(size) };
  if (!desc || desc.start.length < DESCRIPTION_SIZE) return { integrity: corrupt('it has no valid format chunk', 0) };

  const { start: description } = desc;
  const sampleRate = new DataView(description.buffer, description.byteOffset).getFloat64(0);
  const { codec } = packingOf(latin1(description, 8, 12));
  const track = audioTrack(codec, Math.round(sampleRate), u32be(description, 24));
  const [packetSize, packetSamples] = [u32be(description, 16), u32be(description, 20)];
  let samples = Number.NaN;
  if (packetSize > 0) samples = Math.floor(Math.max(0, data.length - EDIT_COUNT_SIZE) / packetSize) * packetSamples;
  else if (!pakt) integrity = truncated('it ends before its table of packets', size);
  else if (!wants.sampledDuration) samples = u64be(pakt.start, 8);
  else if (packetSamples > 0) samples = u64be(pakt.start, 0) * packetSamples;
  return recording(integrity, wants, track, samples / sampleRate);
}
