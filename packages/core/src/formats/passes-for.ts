// Types that people take for others.
import {
  BinaryPgp,
  Dicom,
  M4a,
  M4b,
  Mka,
  Mkv,
  MkvAudio,
  Mp4,
  Mp4Audio,
  Mp4Audiobook,
  Pem,
  Pkcs7,
  Pkcs7Text,
  Rtf,
  Text,
  ThreeG2,
  ThreeG2Audio,
  ThreeGp,
  ThreeGpAudio,
} from './catalogue/index.js';
import { type Charset, type FileType, isSubtype } from './file-type.js';
import { namedAs } from './subtypes.js';
import { Unknown } from './unknown.js';

const KIN: readonly (readonly [FileType, readonly FileType[]])[] = [
  [Mp4Audio, [Mp4, M4a]],
  [Mp4Audiobook, [Mp4Audio, M4b]],
  [ThreeGpAudio, [ThreeGp]],
  [ThreeG2Audio, [ThreeG2]],
  [MkvAudio, [Mkv, Mka]],
  // Rules that were written before these had names admit them as what they were called then.
  [Pkcs7, [Unknown]],
  [BinaryPgp, [Unknown]],
  [Pkcs7Text, [Text, Pem]],
];

/**
 * Sound alone in a container for video says nothing of which it was meant as. It is allowed wherever the container
 * is, by a group too, and wherever the audio type of that container is. A container under a second name is allowed
 * wherever the type of that name is.
 */
export function passesFor(type: FileType): readonly FileType[] {
  if (isSubtype(type) && type.parent) {
    const other = namedAs(type);
    return other ? [other, ...passesFor(type.parent)] : passesFor(type.parent);
  }
  return KIN.find(([{ id }]) => id === type.id)?.[1] ?? [];
}

/** The types whose rules admit this one in passing, without meaning to offer it: ZIP for `.sketch`, text for `.p7m`. */
export function impliedBy(type: FileType): readonly FileType[] {
  if (type.is(Pkcs7Text)) return passesFor(type);
  return isSubtype(type) && type.parent ? [type.parent] : [];
}

/** DICOM is filed under data, but whoever sends one means a picture. */
export const passesForImage = (type: FileType): boolean => type.category === 'image' || type.is(Dicom);

/** Formats that people call by one name, by their usual extensions. */
const ALIKE = [
  'doc docx docm dotx dotm',
  'xls xlsx xlsm xlsb xltx xltm',
  'ppt pptx pptm ppsx ppsm potx potm',
  'vsd vsdx',
  'odt ott',
  'ods ots',
  'odp otp',
  'odg otg',
  'ps eps',
  'jpg jp2 jpx jpm jxl jxr jls',
  'heic heif',
  'ttf otf ttc',
  'woff woff2',
  'mp3 mp2 mp1',
  'json ndjson',
  'pcap pcapng',
];

/** Whether two types are different formats that a message would seem to call the same, as "Word document" and DOC. */
export const readAlike = (one: FileType, other: FileType): boolean =>
  one.ext !== other.ext && ALIKE.some((group) => [one, other].every(({ ext }) => group.split(' ').includes(ext)));

const PROGRAM_FOR = /* @__PURE__ */ new Map([
  ['xls', 'Excel'],
  ['xlsx', 'Excel'],
  ['doc', 'Word'],
  ['docx', 'Word'],
]);

/** Banks and web applications name HTML, tables, XML and RTF as Office files, because the program opens those too. */
export function programExportedFor(
  type: FileType,
  charset: Charset | undefined,
  extension: string,
): string | undefined {
  const isText = charset !== undefined && type.category !== 'executable' && type.category !== 'image';
  return isText || type.is(Rtf) ? PROGRAM_FOR.get(extension) : undefined;
}
