// RFC 8794 and RFC 9559
import { COST, isPauseDue, noteTooComplex, spend } from '../../io/budget.js';
import { latin1 } from '../../io/bytes.js';
import { PAUSE, type Parser } from '../../io/parser.js';
import { asking, type Subject } from '../../io/subject.js';
import { NO_BYTES } from '../../io/views.js';
import { ByteWindow } from '../../io/window.js';

export const EBML_HEADER = 0x1a45dfa3;
export const SEGMENT = 0x18538067;
export const INFO = 0x1549a966;
export const TRACKS = 0x1654ae6b;
export const CLUSTER = 0x1f43b675;
const TRACK_TYPE = 0x83;
export const CODEC_ID = 0x86;
const TRACK_ENTRY = 0xae;
const DOC_TYPE = 0x4282;
const MUXING_APP = 0x4d80;
export const SEEK_HEAD = 0x114d9b74;
const SEEK_ID = 0x53ab;
const SEEK_POSITION = 0x53ac;

export const VIDEO_TRACK = 1;
export const AUDIO_TRACK = 2;
const COMPLEX_TRACK = 3;

/** An id of four bytes and a size of eight. */
export const LONGEST_HEADER = 12;
const LONGEST_TEXT = 32;
// Detection has no budget, so these bound what it keeps.
const MAX_KINDS_OF_FIELD = 256;
const MAX_TRACKS = 1024;
const MAX_TRACKS_SIZE = 8 * 1024 * 1024;

export interface Element {
  readonly id: number;
  /** Where its content begins. */
  readonly body: number;
  /** As stated, so perhaps past the end of what holds it. Infinite where the size is unknown. */
  readonly end: number;
}

/** The place of the first set bit gives the length of an id or a size. */
export const widthAt = (bytes: Uint8Array, at: number): number => Math.clz32(bytes[at]) - 23;

/** A number without the bit that gives its length. All ones stand for "unknown", which is infinite here. */
export function variableAt(bytes: Uint8Array, at: number): number {
  const width = widthAt(bytes, at);
  let value = bytes[at] & (0xff >> width);
  let isUnknown = value === 0xff >> width;
  for (let index = 1; index < width; index++) {
    value = value * 256 + bytes[at + index];
    isUnknown &&= bytes[at + index] === 0xff;
  }
  return isUnknown ? Number.POSITIVE_INFINITY : value;
}

export function unsignedIn(bytes: Uint8Array, start = 0, end: number = bytes.length): number {
  let value = 0;
  for (let at = start; at < end && at < start + 8; at++) value = value * 256 + bytes[at];
  return value;
}

/** A string may be padded with zeros. */
export function textOf(bytes: Uint8Array = NO_BYTES): string {
  const end = bytes.indexOf(0);
  return latin1(bytes, 0, Math.min(end === -1 ? bytes.length : end, LONGEST_TEXT));
}

/** The element at `offset` in the file, of which `bytes` begin at `start`. Undefined if no whole header is there. */
export function elementAt(bytes: Uint8Array, offset: number, start = 0): Element | undefined {
  const at = offset - start;
  const sizeAt = at + widthAt(bytes, at);
  const body = sizeAt + widthAt(bytes, sizeAt);
  if (sizeAt - at > 4 || body - sizeAt > 8 || body > bytes.length) return undefined;
  return { id: unsignedIn(bytes, at, sizeAt), body: start + body, end: start + body + variableAt(bytes, sizeAt) };
}

/** The id and the content of each element in some bytes. */
export function* childrenOf(bytes: Uint8Array): Generator<[id: number, content: Uint8Array]> {
  for (let child = elementAt(bytes, 0); child; child = elementAt(bytes, child.end)) {
    spend(COST.record);
    yield [child.id, bytes.subarray(child.body, child.end)];
  }
}

/** The contents of an element's children, by id. */
export type Fields = ReadonlyMap<number, Uint8Array>;

export function fieldsOf(bytes: Uint8Array = NO_BYTES): Fields {
  const fields = new Map<number, Uint8Array>();
  for (const [id, content] of childrenOf(bytes)) {
    if (fields.size < MAX_KINDS_OF_FIELD) fields.set(id, content);
    else noteTooComplex('one of its elements has too many fields');
  }
  return fields;
}

export const numberIn = (fields: Fields, id: number): number => unsignedIn(fields.get(id) ?? NO_BYTES);

/** The entries of a Tracks element, each as `describe` gives it. Undefined where they cannot all be read. */
export function* readTracks<Entry>(
  { body, end }: Element,
  describe: (entry: Fields) => Entry,
): Parser<Entry[] | undefined> {
  if (end - body > MAX_TRACKS_SIZE) {
    if ((yield { offset: end - 1, length: 1 }).length > 0) noteTooComplex('its list of tracks is too large');
    return undefined;
  }
  const bytes = yield { offset: body, length: end - body };
  if (bytes.length < end - body) return undefined;
  const entries: Entry[] = [];
  for (const [id, entry] of childrenOf(bytes)) {
    if (id === TRACK_ENTRY && entries.push(describe(fieldsOf(entry))) > MAX_TRACKS) {
      noteTooComplex('it has too many tracks');
      return undefined;
    }
    if (isPauseDue()) yield PAUSE;
  }
  return entries;
}

export const trackTypeOf = (track: Fields): number => numberIn(track, TRACK_TYPE);

/** Where a SeekHead puts the tracks, counted from the start of the segment's content. */
function offsetOfTracks(seekHead: Uint8Array): number {
  const seeks = Array.from(childrenOf(seekHead), ([, seek]) => fieldsOf(seek));
  const seek = seeks.find((fields) => numberIn(fields, SEEK_ID) === TRACKS);
  return unsignedIn(seek?.get(SEEK_POSITION) ?? NO_BYTES);
}

interface SegmentHeaders {
  /** The content of the segment's Info. */
  readonly info: Uint8Array;
  readonly tracks: readonly { readonly type: number; readonly codecId: string }[];
}

const summaryOf = (track: Fields): SegmentHeaders['tracks'][number] => ({
  type: trackTypeOf(track),
  codecId: textOf(track.get(CODEC_ID)),
});

function* readHeaders(): Parser<SegmentHeaders> {
  const window = new ByteWindow(1024);
  let [info, seekHead, segment] = [NO_BYTES, NO_BYTES, 0];
  for (let offset = 0; ; ) {
    if (!window.has(offset, LONGEST_HEADER)) yield* window.load(offset, LONGEST_HEADER);
    const element = elementAt(window.bytes, offset, window.start);
    if (!element) break;
    const { id, body, end } = element;
    if (id === TRACKS) return { info, tracks: (yield* readTracks(element, summaryOf)) ?? [] };
    if (id === INFO || id === SEEK_HEAD) {
      const content = yield { offset: body, length: Math.min(end - body, 1024) };
      if (id === INFO) info = content;
      else seekHead = content;
    }
    if (id === SEGMENT) segment = body;
    offset = id === SEGMENT || !Number.isFinite(end) ? body : end;
    // The tracks may follow the media, which the index saves walking through.
    if (id === CLUSTER) [offset, seekHead] = [Math.max(offset, segment + offsetOfTracks(seekHead)), NO_BYTES];
  }
  return { info, tracks: [] };
}

/** What Chromium's `MediaRecorder` writes for `video/webm` and `audio/webm`. */
const RECORDER_CODEC = /^(?:V_(?:VP[89]|AV1|MPEG4\/ISO\/AVC|MPEGH\/ISO\/HEVC)|A_(?:OPUS|PCM\/FLOAT\/IEEE))$/;

function isFromRecorder({ info, tracks }: SegmentHeaders): boolean {
  const muxer = textOf(fieldsOf(info).get(MUXING_APP));
  return muxer === 'Chrome' && tracks.length > 0 && tracks.every(({ codecId }) => RECORDER_CODEC.test(codecId));
}

/** By its DocType, or as Chromium records it: with H.264 or PCM, what it calls WebM says `matroska` inside. */
export function* isWebm(subject: Subject): Parser<boolean> {
  const header = elementAt(subject.head, 0);
  const docType = fieldsOf(subject.head.subarray(header?.body, header?.end)).get(DOC_TYPE);
  return textOf(docType) === 'webm' || isFromRecorder(yield* subject.shared(readHeaders));
}

/** Subtitles, such as lyrics, may go with the sound. */
export const hasOnlyAudio: (subject: Subject) => Parser<boolean> = /* @__PURE__ */ asking(readHeaders, ({ tracks }) => {
  const types = tracks.map(({ type }) => type);
  return types.includes(AUDIO_TRACK) && types.every((type) => type === AUDIO_TRACK || type > COMPLEX_TRACK);
});

export function* isNamedMka(subject: Subject): Parser<boolean> {
  return subject.extension === 'mka' && (yield* hasOnlyAudio(subject));
}
