export {
  diskStorage,
  type Field,
  type FieldOptions,
  type FormOptions,
  type Limits,
  type Locales,
  memoryStorage,
  type RawOptions,
  type RefusedFile,
  type StorageEngine,
  UploadError,
  type VettedFile,
} from '@filevet/multipart';
export { problemDetails } from './problem-details.js';
export { type Upload, type UploadOptions, upload } from './upload.js';
