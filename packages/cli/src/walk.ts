import { readdir, stat } from 'node:fs/promises';
import { sep } from 'node:path';

/** A path as bytes, since an old upload's name need not be UTF-8. With `error`, it could not be listed. */
export interface Found {
  readonly path: Buffer;
  readonly error?: unknown;
  /** A pipe, which can only be read from start to end. */
  readonly isStream?: boolean;
}

/** The path itself if it is no folder, else the regular files under it in order. Links inside are not followed. */
export async function* filesAt(given: string): AsyncGenerator<Found> {
  const path = Buffer.from(given);
  try {
    const stats = await stat(path);
    if (stats.isDirectory()) yield* filesIn(given.endsWith(sep) ? path.subarray(0, -1) : path);
    else yield { path, isStream: !stats.isFile() };
  } catch (error) {
    yield { path, error };
  }
}

async function* filesIn(folder: Buffer): AsyncGenerator<Found> {
  const prefix = Buffer.concat([folder, Buffer.from(sep)]);
  try {
    const entries = await readdir(prefix, { withFileTypes: true, encoding: 'buffer' });
    for (const entry of entries.sort((a, b) => Buffer.compare(a.name, b.name))) {
      const path = Buffer.concat([prefix, entry.name]);
      if (entry.isDirectory()) yield* filesIn(path);
      else if (entry.isFile()) yield { path };
    }
  } catch (error) {
    yield { path: folder, error };
  }
}
