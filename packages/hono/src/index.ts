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
export { type Upload, type UploadMiddleware, type UploadOptions, type UploadVariables, upload } from './upload.js';
