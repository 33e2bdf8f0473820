import { lstat, rm } from 'node:fs/promises';
import { isVettedFile } from '@filevet/core';
import { warn } from '../errors/diagnostics.js';
import { type ForeignFile, heldBytes, nameOf, statedPath } from './files.js';
import { isFromParser } from './origin.js';

const DAY = 24 * 60 * 60 * 1000;

/** formidable passes on a file input that was left empty. A look-alike that only says so is not let by unvetted. */
export function isLeftEmpty(file: ForeignFile): boolean {
  const { upload } = file;
  if (upload.size !== 0 || nameOf(file) !== '' || heldBytes(upload)?.byteLength) return false;
  return statedPath(upload) === undefined || isFromParser(upload);
}

/** The local file that a parser wrote. A remote storage engine's `path` is a key, so it has to be fresh and of that size. */
export async function pathOf({ upload }: ForeignFile): Promise<string | undefined> {
  const path = statedPath(upload);
  if (path === undefined || !isFromParser(upload)) return undefined;
  if (isVettedFile(upload) && !heldBytes(upload)) return path;
  const stats = await lstat(path).catch(() => undefined);
  return stats?.isFile() && stats.size === upload.size && Date.now() - stats.mtimeMs < DAY ? path : undefined;
}

export async function bytesOf({ upload }: ForeignFile): Promise<ArrayBufferView | undefined> {
  return typeof upload.toBuffer === 'function' ? upload.toBuffer() : heldBytes(upload);
}

/** Removes the temporary files of a refused request. Never fails. */
export async function removeForeign(files: readonly ForeignFile[]): Promise<void> {
  const remove = async (file: ForeignFile): Promise<void> => {
    const path = await pathOf(file);
    if (path) await rm(path, { force: true }).catch(warn('remove'));
  };
  await Promise.all(files.map(remove));
}
