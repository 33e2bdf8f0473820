// RFC 8794 and RFC 9559
import { latin1 } from '../../bytes/read.js';

const MAX_ELEMENTS = 64;
const [HEADER, DOC_TYPE] = [0x1a45dfa3, 0x4282];
const [SEGMENT, TRACKS, TRACK, TRACK_TYPE] = [0x18538067, 0x1654ae6b, 0xae, 0x83];
const AUDIO_TRACK = 2;

interface Element {
  readonly body: number;
  /** As stated, so perhaps past the end of the head. */
  readonly end: number;
}

/** The elements at the end of a path of ids, as far as the head shows them. */
function elementsAt(head: Uint8Array, { body: start, end }: Element, [id, ...rest]: number[]): Element[] {
  // The place of the first set bit gives the length of an id or a size.
  const widthAt = (at: number): number => Math.clz32(head[at]) - 23;
  const numberIn = (from: number, to: number, first: number): number =>
    head.subarray(from + 1, to).reduce((sum, byte) => sum * 256 + byte, first);
  const found: Element[] = [];
  for (let at = start, left = MAX_ELEMENTS; left > 0 && at < Math.min(end, head.length); left--) {
    const sizeAt = at + widthAt(at);
    const body = sizeAt + widthAt(sizeAt);
    const element = { body, end: body + numberIn(sizeAt, body, head[sizeAt] & (0xff >> widthAt(sizeAt))) };
    if (numberIn(at, sizeAt, head[at]) === id) found.push(element);
    at = element.end;
  }
  return rest.length === 0 ? found : found.flatMap((element) => elementsAt(head, element, rest));
}

const inHead = (head: Uint8Array, ...path: number[]): Element[] =>
  elementsAt(head, { body: 0, end: head.length }, path);

export function isWebm(head: Uint8Array): boolean {
  return inHead(head, HEADER, DOC_TYPE).some(({ body, end }) => latin1(head, body, end).split('\0')[0] === 'webm');
}

/** True only when the whole list of tracks is in the head, as it is in what browsers record. */
export function hasOnlyAudio(head: Uint8Array): boolean {
  const [tracks] = inHead(head, SEGMENT, TRACKS);
  const types = tracks && tracks.end <= head.length ? elementsAt(head, tracks, [TRACK, TRACK_TYPE]) : [];
  return types.length > 0 && types.every(({ end }) => head[end - 1] === AUDIO_TRACK);
}
