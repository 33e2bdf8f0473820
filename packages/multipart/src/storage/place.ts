import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { constants, copyFile, open, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import { type StreamedFile, storageInfoOf } from './engine.js';
import { removeStaleFiles, temporaryPath } from './temporary-files.js';

const rename = promisify(fs.rename);

/** 32 hex digits. Node draws the random bytes of many UUIDs at once. */
export const randomName = (): string => randomUUID().replaceAll('-', '');

export const remove = (path: string): Promise<void> => rm(path, { force: true });

/** Puts a file at a path, whole or not at all. */
export async function place(file: StreamedFile, path: string, flush = false): Promise<void> {
  const spool = storageInfoOf(file)?.spool;
  try {
    if (spool) {
      await moveInto(spool.path, path, flush);
      spool.isOnDisk = false;
      return;
    }
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EXDEV') throw error;
  }
  // From another file system it has to be copied, under a hidden name until it is whole.
  removeStaleFiles(dirname(path));
  const copy = temporaryPath(dirname(path));
  try {
    await (spool ? copyFile(spool.path, copy, constants.COPYFILE_EXCL) : writeFile(copy, file.stream, { flag: 'wx' }));
    await moveInto(copy, path, flush);
  } catch (error) {
    await remove(copy);
    throw error;
  }
}

async function moveInto(from: string, to: string, flush: boolean): Promise<void> {
  if (flush) {
    const handle = await open(from, 'r+');
    await handle.sync().finally(() => handle.close());
  }
  await rename(from, to);
}
