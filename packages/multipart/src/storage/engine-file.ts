import { createReadStream, type ReadStream } from 'node:fs';
import type { Readable } from 'node:stream';
import type { VettedFile } from '@filevet/core';
import { HANDOVER, type Handover, type StreamedFile } from './engine.js';

/** A file as a storage engine gets it. Its `stream` is opened only if the engine asks, and is none of its fields. */
export class HandedFile {
  readonly #handover: Handover;
  readonly #highWaterMark: number | undefined;
  #opened: ReadStream | undefined;
  #replacement: Readable | undefined;

  private constructor(handover: Handover, highWaterMark: number | undefined) {
    this.#handover = handover;
    this.#highWaterMark = highWaterMark;
  }

  static of(file: VettedFile, handover: Handover, highWaterMark: number | undefined): HandedFile & StreamedFile {
    return Object.assign(new HandedFile(handover, highWaterMark), file);
  }

  /** The stream of the spool, if the engine has asked for it. */
  static openedBy(file: HandedFile): ReadStream | undefined {
    return file.#opened;
  }

  get [HANDOVER](): Handover {
    return this.#handover;
  }

  get stream(): Readable {
    if (this.#replacement) return this.#replacement;
    // The engine may never listen, and the spool is removed whether or not it has read it.
    this.#opened ??= createReadStream(this.#handover.spool.path, { highWaterMark: this.#highWaterMark }).on(
      'error',
      () => {},
    );
    return this.#opened;
  }

  set stream(replacement: Readable) {
    this.#replacement = replacement;
  }
}
