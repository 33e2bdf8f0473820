import {
  type UploadOptions as AnyUploadOptions,
  diskStorage as anyDiskStorage,
  type DiskStorageOptions,
  type Field,
  type FileFilterCallback,
  MulterError,
  memoryStorage,
  type StorageEngine,
  type UploadMethods,
} from '@filevet/multipart';
import {
  createMethods,
  type ForeignOptions,
  followResponse,
  foreignVetter,
  nodeAdapter,
  warnOfIgnoredOptions,
} from '@filevet/multipart/internal';
import type { Request, RequestHandler } from 'express';

/** The options of `upload`: rules for every file, multer's options, and filevet's own. */
export type UploadOptions = AnyUploadOptions<Request>;

/** What `upload` gives: each method makes a middleware. */
export type Upload = UploadMethods<RequestHandler, Request>;

function createUpload(options: UploadOptions = {}, ...stray: unknown[]): Upload {
  warnOfIgnoredOptions(options, stray);
  return createMethods(
    options,
    (receive): RequestHandler =>
      (req, res, next) => {
        receive(nodeAdapter(req)).then((outcome) => {
          followResponse(outcome, res);
          Object.assign(req, outcome.result);
          next();
        }, next);
      },
  );
}

/**
 * Stores files in a folder, and takes multer's options. A partly written file never appears there.
 * @example
 * upload({ storage: diskStorage({ destination: 'uploads' }) });
 */
export const diskStorage: (options?: DiskStorageOptions<Request>) => StorageEngine = anyDiskStorage;

/** `upload`, with the properties that multer's export has. */
export interface UploadFactory {
  (options?: UploadOptions): Upload;
  readonly diskStorage: typeof diskStorage;
  readonly memoryStorage: typeof memoryStorage;
  readonly MulterError: typeof MulterError;
}

/**
 * Receives and checks uploads. Use it in place of `multer(options)`. A refused request goes to the error handlers.
 * @example
 * app.post('/avatar', upload({ allow: [Jpeg, Png], maxSize: '5MB' }).single('avatar'), handler);
 */
export const upload: UploadFactory = Object.assign(createUpload, { diskStorage, memoryStorage, MulterError });

/** Inside the namespace below, each of these names means the namespace's own type. */
interface EngineTypes {
  field: Field<Request>;
  callback: FileFilterCallback;
  storage: StorageEngine;
  disk: DiskStorageOptions<Request>;
  error: MulterError;
}

/** The types that are reached through multer's default export, as in `multer.StorageEngine`. */
export declare namespace upload {
  type Options = UploadOptions;
  type Multer = Upload;
  type Field = EngineTypes['field'];
  type FileFilterCallback = EngineTypes['callback'];
  type StorageEngine = EngineTypes['storage'];
  type DiskStorageOptions = EngineTypes['disk'];
  type MulterError = EngineTypes['error'];
}

/**
 * Checks the files that multer, formidable or express-fileupload put in `req.file` and `req.files`. If one is refused,
 * all their temporary files are removed.
 * @example
 * app.post('/cv', multer({ dest }).single('cv'), validateFiles({ allow: [Pdf] }), handler);
 */
export function validateFiles(options: ForeignOptions<Request>): RequestHandler {
  const vet = foreignVetter(options);
  return (req, _res, next) => {
    const parsed = [req.file, req.files];
    vet(parsed, req).then(({ refusedFiles }) => {
      // Skipped files have been taken out of `parsed`, and out of the lists in it.
      if (req.file && !parsed.includes(req.file)) req.file = undefined;
      if (req.files && !parsed.includes(req.files)) req.files = Array.isArray(req.files) ? [] : {};
      if (refusedFiles) req.refusedFiles = [...(req.refusedFiles ?? []), ...refusedFiles];
      next();
    }, next);
  };
}
