import { createReadStream, type ReadStream } from 'node:fs';
import type { Readable } from 'node:stream';
import type { VettedFile } from '@filevet/core';
import { STORAGE_INFO, type StorageInfo, type StreamedFile } from './engine.js';

/** A file as a storage engine gets it. Its `stream` is opened only if the engine asks, and is none of its fields. */
export class EngineFile {
  readonly #storageInfo: StorageInfo;
  readonly #highWaterMark: number | undefined;
  #opened: ReadStream | undefined;
  #replacement: Readable | undefined;

  private constructor(storageInfo: StorageInfo, highWaterMark: number | undefined) {
    this.#storageInfo = storageInfo;
    this.#highWaterMark = highWaterMark;
  }

  static of(file: VettedFile, storageInfo: StorageInfo, highWaterMark: number | undefined): EngineFile & StreamedFile {
    return Object.assign(new EngineFile(storageInfo, highWaterMark), file);
  }

  /** The stream of the spool, if the engine has asked for it. */
  static openedBy(file: EngineFile): ReadStream | undefined {
    return file.#opened;
  }

  get [STORAGE_INFO](): StorageInfo {
    return this.#storageInfo;
  }

  get stream(): Readable {
    if (this.#replacement) return this.#replacement;
    // The engine may never listen, and the spool is removed whether or not it has read it.
    this.#opened ??= createReadStream(this.#storageInfo.spool.path, { highWaterMark: this.#highWaterMark }).on(
      'error',
      () => {},
    );
    return this.#opened;
  }

  set stream(replacement: Readable) {
    this.#replacement = replacement;
  }
}
