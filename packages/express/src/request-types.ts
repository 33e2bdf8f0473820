import type { RefusedFile, StreamedFile } from '@filevet/multipart';

// The same declarations as @types/multer, so that the two can be installed together.
declare global {
  namespace Express {
    namespace Multer {
      interface File extends StreamedFile {}
    }

    interface Request {
      file?: Multer.File | undefined;
      files?: { [fieldname: string]: Multer.File[] } | Multer.File[] | undefined;
      /** With `onRefusal: 'skip'`, the files that were left out. */
      refusedFiles?: RefusedFile[] | undefined;
    }
  }
}

/** A file on an Express request. */
export type RequestFile = Express.Multer.File;
