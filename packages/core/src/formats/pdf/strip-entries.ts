// ISO 32000-1, sections 7.11, 12.3.4, 12.5.2, 12.5.6.2, 12.8, 14.3, 14.5 and 14.10
import { latin1 } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import { cannotClean } from '../office/strip-embedded.js';
import type { Authors } from '../office/strip-neutral.js';
import type { PdfDocument } from './reader/document.js';
import { Dictionary, PdfString, Stream, type Value } from './reader/values.js';
import { plainString } from './writer/values.js';

/** Under these keys stand dictionaries whose own keys are names that the writer chose, and mean nothing. */
const NAME_MAP =
  /^(?:Font|XObject|ExtGState|ColorSpace|Pattern|Shading|Properties|Dests|RoleMap|ClassMap|CharProcs|Colorants)$/;
const DROPPED = /^(?:PieceInfo|Thumb|LastModified|CreationDate|SpiderInfo|CreatorInfo|IDS|URLS|OPI|PTEX\..*)$/s;
/** The title of a widget is the name of its field, and that of the others is how actions find them. */
const TITLE_IS_NO_AUTHOR: readonly Value[] = ['Widget', 'Movie', 'Screen'];
const FILE_NAME_KEYS = ['F', 'UF', 'DOS', 'Mac', 'Unix'];
const NEUTRAL_DATE = 'D:19800101000000Z';

/** Where a value stands, as far as that decides what its keys mean. */
export type Place = 'names' | 'appearances' | 'annotations' | 'threads' | 'other';

export function placeUnder(key: string, outer: Place): Place {
  if (outer === 'names') return 'other';
  // The states of a check box are named by the writer too.
  if (outer === 'appearances' || NAME_MAP.test(key)) return 'names';
  if (key === 'AP') return 'appearances';
  return key === 'Annots' ? 'annotations' : key === 'Threads' ? 'threads' : 'other';
}

/** Whether a stream is XMP, or holds objects or rows of the old file. No page needs one, wherever it hangs. */
export function* isDroppedStream({ resolve }: PdfDocument, stream: Stream): Parser<boolean> {
  const type = yield* resolve(stream.get('Type'));
  return type === 'Metadata' || type === 'ObjStm' || type === 'XRef';
}

/** The entries of a dictionary that stay. Of a key that is stated twice, that is the last. */
export function* cleanEntries(
  document: PdfDocument,
  dictionary: Dictionary,
  place: Place,
  authors: Authors,
): Parser<Map<string, Value>> {
  const { resolve } = document;
  const entries = new Map(dictionary.keys.map((key, at) => [key, dictionary.values[at]]));
  if (place === 'names') {
    // A shading or a font may stand alone under the key of such a map.
    const value = yield* resolve(dictionary.get('Metadata'));
    if (value instanceof Stream && (yield* resolve(value.get('Subtype'))) === 'XML') entries.delete('Metadata');
    return entries;
  }
  if (entries.has('ByteRange') && entries.has('Contents')) cannotClean('it is signed');
  if (entries.has('Fields') && (yield* resolve(dictionary.get('XFA'))) !== null) cannotClean('it is an XFA form');

  entries.delete('Metadata');
  for (const key of entries.keys()) if (DROPPED.test(key)) entries.delete(key);
  // In an output intent this is text, which names a printing condition.
  if ((yield* resolve(dictionary.get('Info'))) instanceof Dictionary) entries.delete('Info');
  // PDF/A-3 requires this of an attachment.
  if (entries.has('ModDate')) entries.set('ModDate', plainString(NEUTRAL_DATE));
  const type = yield* resolve(dictionary.get('Type'));
  if (
    place === 'threads' ||
    type === 'Thread' ||
    (entries.has('I') && (yield* isBead(document, dictionary.get('F'))))
  ) {
    entries.delete('I');
  }
  if (place === 'annotations' || type === 'Annot' || (entries.has('Subtype') && entries.has('Rect'))) {
    yield* cleanAnnotation(document, entries, authors);
  }
  if (entries.has('EF')) yield* dropFolders(document, entries);
  return entries;
}

function* cleanAnnotation({ resolve }: PdfDocument, entries: Map<string, Value>, authors: Authors): Parser<void> {
  entries.delete('M');
  if (entries.has('FT') || TITLE_IS_NO_AUTHOR.includes(yield* resolve(entries.get('Subtype') ?? null))) return;
  const title = yield* resolve(entries.get('T') ?? null);
  if (title instanceof PdfString) entries.set('T', plainString(authors.neutral(title.spelling)));
  else entries.delete('T');
}

function* isBead({ resolve }: PdfDocument, value: Value): Parser<boolean> {
  const bead = yield* resolve(value);
  return bead instanceof Dictionary && ['N', 'V', 'P', 'R'].every((key) => bead.get(key) !== null);
}

/** An attachment may be named by the path that it was attached from. */
function* dropFolders(document: PdfDocument, entries: Map<string, Value>): Parser<void> {
  for (const key of FILE_NAME_KEYS) {
    const stated = yield* document.resolve(entries.get(key) ?? null);
    if (!(stated instanceof PdfString)) continue;
    const path = latin1(document.bytesOf(stated));
    const [mark, width] = path.startsWith('\xfe\xff') ? ['\xfe\xff', 2] : ['', 1];
    let start = mark.length;
    for (let at = start; at < path.length; at += width) {
      if (/^\0?[\\/]$/.test(path.slice(at, at + width))) start = at + width;
    }
    if (start === mark.length) continue;
    const digits = [...(mark + path.slice(start))].map((letter) => letter.charCodeAt(0).toString(16).padStart(2, '0'));
    entries.set(key, new PdfString(digits.join(''), true, undefined));
  }
}
