import { constants } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import type { LazySource, Source } from '../io/sources/source.js';

/**
 * A file on disk, read by ranges. A path is opened for each use and closed after it; a handle is left open.
 * @example
 * await detectFrom(fromFile('upload.bin'));
 */
export function fromFile(file: string | URL | FileHandle): LazySource {
  if (typeof file !== 'string' && !(file instanceof URL))
    return { open: async () => ({ content: await sourceOf(file) }) };
  const path = typeof file === 'string' ? file : fileURLToPath(file);
  return {
    name: path,
    path,
    async open() {
      // Without O_NONBLOCK, opening a named pipe would wait for a writer.
      const handle = await open(path, constants.O_RDONLY | constants.O_NONBLOCK);
      try {
        return { content: await sourceOf(handle), close: () => handle.close() };
      } catch (error) {
        await handle.close();
        throw error;
      }
    },
  };
}

async function sourceOf(handle: FileHandle): Promise<Source> {
  const stats = await handle.stat();
  if (!stats.isFile()) throw new TypeError('Only a regular file can be read by ranges.');
  return {
    size: stats.size,
    async read(offset, length) {
      const { buffer, bytesRead } = await handle.read(Buffer.allocUnsafe(length), 0, length, offset);
      return buffer.subarray(0, bytesRead);
    },
  };
}
