// Cleans one entry of a package. What it holds is told from its bytes, since a part may have any name.
import { release } from '../../io/budget.js';
import { hasText, latin1 } from '../../io/bytes.js';
import { allocate } from '../../io/collections.js';
import { crc32 } from '../../io/crc32.js';
import { textDecoder } from '../../io/native.js';
import type { Parser } from '../../io/parser.js';
import { NO_BYTES } from '../../io/views.js';
import { joined } from '../../io/write.js';
import { rewriteGif } from '../gif/strip.js';
import { rewriteJpeg } from '../jpeg/strip.js';
import { rewritePng } from '../png/strip.js';
import type { Keep, Piece, Rewriter } from '../rewriter.js';
import { rewriteWebp } from '../webp/strip.js';
import { type LocatedEntry, unpack } from '../zip/entry-data.js';
import { STORED } from '../zip/reader.js';
import { type EntryData, EntryPacker } from '../zip/writer.js';
import { cannotClean, cleanBytes, cleanRange, eachPieceOf, lengthOf } from './strip-embedded.js';
import { type RuleChooser, XmlEditor } from './strip-xml.js';

const START_SIZE = 64;
const XML_START = /^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?[ \t\r\n]*</;
const XML_NAME = /\.(?:xml|rels)$/i;
/** Office writes these as it writes HTML, with tags left open. */
const NOT_XML_NAME = /\.(?:vml|html?|mht|txt)$/i;

export interface PartCleaning {
  readonly chooseRule: RuleChooser;
  /** For a ZIP inside the package. */
  readonly rewriteNested: Rewriter;
  readonly keep: Keep;
}

/** The data to write for an entry, which is a range of the file when nothing in it has to change. */
export function* cleanPart(part: LocatedEntry, { chooseRule, rewriteNested, keep }: PartCleaning): Parser<EntryData> {
  const { entry, data } = part;
  const start = yield* startOf(part);
  const rewrite = hasText(start, 0, 'PK\x03\x04') ? rewriteNested : imageRewriterFor(start);
  let cleaned: EntryData | undefined;
  if (rewrite) cleaned = yield* cleanFile(part, rewrite, keep);
  else if (XML_START.test(latin1(start).replaceAll('\0', '')) && !NOT_XML_NAME.test(entry.name)) {
    cleaned = yield* cleanXml(part, chooseRule);
  } else if (start.length > 0 && XML_NAME.test(entry.name)) cannotClean('a part is not the XML that it should be');
  const { method, crc, size, packedSize } = entry;
  return cleaned ?? { method, crc, size, pieces: [{ start: data, end: data + packedSize }] };
}

function* startOf(part: LocatedEntry): Parser<Uint8Array> {
  let start = NO_BYTES;
  const { isWhole } = yield* unpack(part, (piece) => {
    start = joined([start, piece.subarray(0, START_SIZE - start.length)]);
    return start.length < START_SIZE;
  });
  return isWhole || start.length === START_SIZE ? start : cannotClean('a part cannot be unpacked');
}

function imageRewriterFor(start: Uint8Array): Rewriter | undefined {
  if (hasText(start, 0, '\xff\xd8\xff')) return rewriteJpeg;
  if (hasText(start, 0, '\x89PNG\r\n\x1a\n')) return rewritePng;
  if (hasText(start, 0, 'GIF87a') || hasText(start, 0, 'GIF89a')) return rewriteGif;
  return hasText(start, 0, 'RIFF') && hasText(start, 8, 'WEBP') ? rewriteWebp : undefined;
}

/** Undefined when the file was clean already. */
function* cleanFile(part: LocatedEntry, rewrite: Rewriter, keep: Keep): Parser<EntryData | undefined> {
  const { entry, data } = part;
  if (entry.method === STORED) {
    yield* readAll(part, () => true);
    const pieces = yield* cleanRange(data, entry.packedSize, rewrite, keep);
    return { method: STORED, crc: yield* crcOf(pieces), size: lengthOf(pieces), pieces };
  }
  const bytes = allocate(entry.size);
  yield* readAll(part, (piece, end) => {
    bytes.set(piece, end - piece.length);
    return true;
  });
  const pieces = yield* cleanBytes(bytes, rewrite, keep);
  let packer: EntryPacker | undefined;
  if (lengthOf(pieces) !== entry.size || (yield* crcOf(pieces)) !== entry.crc) {
    packer = new EntryPacker();
    yield* eachPieceOf(pieces, packer.write.bind(packer));
  }
  release(bytes.length);
  return packer?.finish();
}

function* crcOf(pieces: readonly Piece[]): Parser<number> {
  let crc = 0;
  yield* eachPieceOf(pieces, (bytes) => {
    crc = crc32(bytes, 0, bytes.length, crc);
  });
  return crc;
}

/** Shows a part until `take` returns false. One that is read to its end has to match its checksum, or a new one would hide the damage. */
function* readAll(part: LocatedEntry, take: (piece: Uint8Array, end: number) => boolean): Parser<void> {
  const { entry } = part;
  let [crc, isWanted] = [0, true];
  const { isWhole, size } = yield* unpack(part, (piece, end) => {
    if (end > entry.size) return false;
    crc = crc32(piece, 0, piece.length, crc);
    isWanted = piece.length === 0 || take(piece, end);
    return isWanted;
  });
  if (isWanted && !(isWhole && size === entry.size && crc === entry.crc)) cannotClean('a part is damaged');
}

/** Most parts need no change, so nothing is packed until a first reading has found one. */
function* cleanXml(part: LocatedEntry, chooseRule: RuleChooser): Parser<EntryData | undefined> {
  const { isChanged, isLeftAlone } = yield* editXml(part, chooseRule, (editor) => !editor.isChanged);
  if (!isChanged || isLeftAlone) return undefined;
  const packer = new EntryPacker();
  const editor = yield* editXml(part, chooseRule, () => true, packer);
  return editor.isLeftAlone ? undefined : packer.finish();
}

/** Shows each element of a part to a rule. */
export function* visitXml(part: LocatedEntry, chooseRule: RuleChooser): Parser<void> {
  yield* editXml(part, chooseRule, () => true);
}

function* editXml(
  part: LocatedEntry,
  chooseRule: RuleChooser,
  goesOn: (editor: XmlEditor) => boolean,
  packer?: EntryPacker,
): Parser<XmlEditor> {
  const editor = new XmlEditor(chooseRule);
  const codec = codecFor(yield* startOf(part));
  let isWanted = true;
  yield* readAll(part, (piece) => {
    const text = editor.write(codec.decode(piece));
    packer?.write(codec.encode(text));
    isWanted = !editor.isLeftAlone && goesOn(editor);
    return isWanted;
  });
  editor.close();
  return !isWanted || editor.isComplete ? editor : cannotClean('a part is incomplete');
}

interface Codec {
  decode(bytes: Uint8Array): string;
  encode(text: string): Uint8Array;
}

/** Markup is ASCII, so anything but UTF-16 is edited one character a byte. */
function codecFor(start: Uint8Array): Codec {
  const isBigEndian = start[0] === 0xfe || start[0] === 0;
  if (!isBigEndian && start[0] !== 0xff && start[1] !== 0) return { decode: latin1, encode: (text) => joined([text]) };
  if (start[2] === 0 && start[3] === 0) cannotClean('a part is in UTF-32');
  const decoder = textDecoder(isBigEndian ? 'utf-16be' : 'utf-16le', { ignoreBOM: true });
  return {
    decode: (bytes) => decoder.decode(bytes, { stream: true }),
    encode(text) {
      const view = new DataView(new ArrayBuffer(2 * text.length));
      for (let at = 0; at < text.length; at++) view.setUint16(2 * at, text.charCodeAt(at), !isBigEndian);
      return new Uint8Array(view.buffer);
    },
  };
}
