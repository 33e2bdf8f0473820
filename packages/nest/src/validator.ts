import { type Rules, UploadError } from '@filevet/core';
import { notAFile } from '@filevet/core/internal';
import { foreignVetter, watchRequests } from '@filevet/multipart/internal';
import { FileValidator } from '@nestjs/common';
import { entrust } from './cleanup.js';
import { toHttpException } from './http-exception.js';

/**
 * Rules as a validator for Nest's `ParseFilePipe`, whose status and body stand. It reads the request's files on disk
 * too, and removes one that it refuses.
 * @example
 * new ParseFilePipe({ validators: [new FileContentValidator({ allow: [Pdf] })] });
 */
export class FileContentValidator extends FileValidator<Rules> {
  private readonly vet: (value: unknown, context: undefined) => Promise<void>;
  /** By file, since one validator serves many requests at once. */
  private readonly messages = new WeakMap<object, string>();

  constructor(rules: Rules) {
    super(rules);
    this.vet = foreignVetter<undefined>({ ...rules, required: true });
    watchRequests();
  }

  async isValid(file?: unknown): Promise<boolean> {
    entrust(file);
    try {
      await this.vet(file, undefined);
      return true;
    } catch (error) {
      if (!(error instanceof UploadError) || error.status >= 500) throw toHttpException(error);
      if (typeof file === 'object' && file !== null) this.messages.set(file, error.message);
      return false;
    }
  }

  buildErrorMessage(file: unknown): string {
    return this.messages.get(file as object) ?? notAFile(undefined).message;
  }
}
