import { type Category, type FileType, isFileType } from '../formats/file-type.js';
import { Unknown } from '../formats/unknown.js';
import { type Bytes, isBytes } from '../io/views.js';
import { detect } from './detect.js';

/** A type, anything that has one (a detection, a report, a vetted file), or bytes to detect. */
export type Typed = FileType | { readonly type: FileType } | Bytes;

function typeOf(value: Typed): FileType {
  if (isFileType(value)) return value;
  if (isBytes(value)) return detect(value).type;
  if (isFileType(value?.type)) return value.type;
  // The `type` of a File is the client's claim, and by it no file would ever be a program.
  throw new TypeError('Expected bytes, a type or a checked file. For a File or a stream, pass await detectFrom(file).');
}

const isOf = (value: Typed, category: Category): boolean => typeOf(value).category === category;

/** Whether it is an image, SVG included. */
export const isImage = (value: Typed): boolean => isOf(value, 'image');

/** Whether it is a video. */
export const isVideo = (value: Typed): boolean => isOf(value, 'video');

/** Whether it is audio. */
export const isAudio = (value: Typed): boolean => isOf(value, 'audio');

/** Whether it is a PDF, an office document or an e-book. */
export const isDocument = (value: Typed): boolean => isOf(value, 'document');

/** Whether it is an archive or a compressed file. A docx is a document, though it is built on ZIP. */
export const isArchive = (value: Typed): boolean => isOf(value, 'archive');

/** Whether it is a font. */
export const isFont = (value: Typed): boolean => isOf(value, 'font');

/** Whether it is a program, library, installer, shortcut or script. */
export const isExecutable = (value: Typed): boolean => isOf(value, 'executable');

/** Whether it is a disk image. */
export const isDiskImage = (value: Typed): boolean => isOf(value, 'disk-image');

/** Whether it is text of any kind, HTML, SVG and scripts included. */
export function isText(value: Typed): boolean {
  const type = typeOf(value);
  return type.category === 'text' || type.definition.charset !== undefined || (!!type.parent && isText(type.parent));
}

/** Whether it is anything but text. */
export const isBinary = (value: Typed): boolean => !isText(value);

/** Whether it is of any type but `Unknown`. */
export const isRecognised = (value: Typed): boolean => !typeOf(value).is(Unknown);
