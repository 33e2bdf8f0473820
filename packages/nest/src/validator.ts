import { type Rules, UploadError } from '@filevet/core';
import { notAFile } from '@filevet/core/internal';
import type { Locales } from '@filevet/multipart';
import { FileValidator } from '@nestjs/common';
import { toHttpException } from './http-exception.js';
import { Vetting } from './vetting.js';

/** Options of `FileContentValidator`. */
export interface FileContentOptions extends Rules {
  /** Languages for the message, chosen by the request's `Accept-Language`. */
  readonly locales?: Locales;
}

const ABOUT_A_LIST = ['minCount', 'totalSize', 'onRefusal'];

/**
 * A validator for Nest's `ParseFilePipe` that checks filevet's rules. The pipe still sets the status and the response
 * body. It also reads the request's files on disk, and removes a file that it refuses.
 * @example
 * new ParseFilePipe({ validators: [new FileContentValidator({ allow: [Pdf] })] });
 */
export class FileContentValidator extends FileValidator<Rules> {
  private readonly vetting: Vetting;
  /** By file, since one validator serves many requests at once. */
  private readonly messages = new WeakMap<object, string>();

  constructor(rules: FileContentOptions) {
    super(rules);
    const key = ABOUT_A_LIST.find((one) => one in rules);
    if (key) throw new TypeError(`A validator is shown one file at a time. Give ${key} to ValidateFilePipe.`);
    this.vetting = new Vetting({ ...rules, required: true });
  }

  async isValid(file?: unknown): Promise<boolean> {
    try {
      await this.vetting.run(file);
      return true;
    } catch (error) {
      this.vetting.translate(error, file);
      if (!(error instanceof UploadError) || error.status >= 500) throw toHttpException(error);
      if (typeof file === 'object' && file !== null) this.messages.set(file, error.message);
      return false;
    }
  }

  buildErrorMessage(file: unknown): string {
    return this.messages.get(file as object) ?? notAFile(undefined).message;
  }
}
