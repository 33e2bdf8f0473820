import { link } from 'node:fs/promises';
import { join } from 'node:path';
import { FileStore } from '@tus/file-store';
import { Server } from '@tus/server';
import { fromFile, type Rules, validate } from 'filevet/node';

export interface ResumableOptions {
  /** Where uploads grow. Nothing in it has been checked. */
  readonly incoming: string;
  /** Where the files that pass go, on the same disk. */
  readonly accepted: string;
  readonly rules: Rules & { readonly maxSize: number };
}

const DAY = 24 * 60 * 60 * 1000;

/** A tus server at /files that refuses an upload by its size as it is created, and by its content as it ends. */
export function resumableUploads({ incoming, accepted, rules }: ResumableOptions): Server {
  const datastore = new FileStore({ directory: incoming, expirationPeriodInMilliseconds: DAY });
  return new Server({
    path: '/files',
    datastore,
    maxSize: rules.maxSize,

    // tus would otherwise serve a finished upload while it is still being checked.
    async onIncomingRequest(request) {
      if (request.method === 'GET') throw { status_code: 405, body: 'Uploads cannot be downloaded here.' };
    },

    async onUploadFinish(_request, { id, metadata }) {
      const path = join(incoming, id);
      try {
        const { ok, file, issues } = await validate(fromFile(path), rules, { name: metadata?.filename ?? '' });
        if (!ok) throw { status_code: issues[0].status, body: issues[0].message };
        await link(path, join(accepted, `${id}.${file.ext}`));
        return {};
      } finally {
        // Also when the check itself fails: a client that tries again would take a complete upload for a success.
        await datastore.remove(id);
      }
    },
  });
}
