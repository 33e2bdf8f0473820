import { UploadError } from '../errors/upload-error.js';
import { aType } from '../messages/english.js';
import { refusal, type SentenceKey } from '../messages/refusal.js';
import { displayName } from '../names/display.js';
import type { VettedFile } from '../rules/vetted-file.js';

export function unsupportedImage(
  { originalname, mimetype, type }: VettedFile,
  key: Extract<SentenceKey, `IMAGE_UNSUPPORTED${string}`>,
): UploadError {
  return new UploadError(refusal(key, { name: displayName(originalname), detected: mimetype }, { type: aType(type) }));
}
