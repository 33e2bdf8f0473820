export {
  diskStorage,
  type Locales,
  memoryStorage,
  type RawOptions,
  type RefusedFile,
  UploadError,
  type VettedFile,
} from '@filevet/multipart';
export { FileForm, type FileFormOptions } from './file-form.js';
export { upload } from './interceptor.js';
export { type FilevetAsyncOptions, FilevetModule } from './module.js';
export { type ExceptionFactory, FILEVET_OPTIONS, type FilevetOptions, type PlatformRequest } from './options.js';
export { type ValidateFileOptions, ValidateFilePipe } from './pipe.js';
export { RefusedFiles } from './refused-files.js';
export { type FileContentOptions, FileContentValidator } from './validator.js';
