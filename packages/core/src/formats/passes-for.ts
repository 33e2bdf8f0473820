// Types that people take for others.
import {
  Dicom,
  M4a,
  M4b,
  Mka,
  Mkv,
  MkvAudio,
  Mp4,
  Mp4Audio,
  Mp4Audiobook,
  Rtf,
  ThreeG2,
  ThreeG2Audio,
  ThreeGp,
  ThreeGpAudio,
} from './catalogue/index.js';
import type { Charset, FileType } from './file-type.js';

const KIN: readonly (readonly [FileType, readonly FileType[]])[] = [
  [Mp4Audio, [Mp4, M4a]],
  [Mp4Audiobook, [Mp4Audio, M4b]],
  [ThreeGpAudio, [ThreeGp]],
  [ThreeG2Audio, [ThreeG2]],
  [MkvAudio, [Mkv, Mka]],
];

/**
 * Sound alone in a container for video says nothing of which it was meant as. It is allowed wherever the container
 * is, by a group too, and wherever the audio type of that container is.
 */
export function passesFor(type: FileType): readonly FileType[] {
  return KIN.find(([{ id }]) => id === type.id)?.[1] ?? [];
}

/** DICOM is filed under data, but whoever sends one means a picture. */
export const passesForImage = (type: FileType): boolean => type.category === 'image' || type.is(Dicom);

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
