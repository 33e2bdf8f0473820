export {
  type Field,
  type FieldOptions,
  type FileFilterCallback,
  type FormOptions,
  type Limits,
  type Locales,
  MulterError,
  memoryStorage,
  type RawOptions,
  type RefusedFile,
  type StorageEngine,
  UploadError,
  type VettedFile,
} from '@filevet/multipart';
export { type ProblemDetailsOptions, problemDetails } from './problem-details.js';
export type { RequestFile } from './request-types.js';
export {
  diskStorage,
  type Upload,
  type UploadFactory,
  type UploadOptions,
  upload,
  upload as default,
  validateFiles,
} from './upload.js';
