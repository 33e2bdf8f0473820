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
export { filevet, filevet as default, type PluginOptions } from './plugin.js';
export type { RequestUpload } from './request-types.js';
export { type Upload, type UploadHook, type UploadOptions, upload } from './upload.js';
