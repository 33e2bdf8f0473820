import type { Received, VettedFile } from '@filevet/multipart';
import type {} from 'fastify';

/** What a hook leaves in `request.upload`. The hook's own `result(request)` gives it with the types of its method. */
export type RequestUpload = Received<{
  file?: VettedFile;
  files?: VettedFile[] | Record<string, VettedFile[]>;
  /** The text fields or the DTO, as in `request.body`. */
  body?: unknown;
}>;

declare module 'fastify' {
  interface FastifyRequest {
    /** The files that passed. It is null until an upload hook has run. */
    upload: RequestUpload;
  }
}
