import { UploadError } from '../errors/upload-error.js';
import { Dicom } from '../formats/catalogue/index.js';
import type { FileType } from '../formats/file-type.js';
import { aType } from '../messages/english.js';
import { refusal } from '../messages/refusal.js';
import { displayName } from '../names/display.js';
import type { VettedFile } from '../rules/vetted-file.js';

/** DICOM is filed under data, but whoever sends one means a picture. */
export const isImage = (type: FileType): boolean => type.category === 'image' || type.is(Dicom);

export function unsupportedImage(
  { originalname, mimetype, type }: VettedFile,
  key: 'IMAGE_UNSUPPORTED' | 'IMAGE_UNSUPPORTED.metadata',
): UploadError {
  return new UploadError(refusal(key, { name: displayName(originalname), detected: mimetype }, { type: aType(type) }));
}
