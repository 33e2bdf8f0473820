import { UploadError } from '@filevet/core';
import { isFileLike, notAFile } from '@filevet/core/internal';
import { type ForeignOptions, foreignFiles } from '@filevet/multipart/internal';
import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import { httpContextFor, settingsOfRequest } from './http-context.js';
import { exceptionFor } from './http-exception.js';
import { checkedFactory, type ExceptionFactory } from './options.js';
import { Vetting } from './vetting.js';

/** Options of `ValidateFilePipe`. */
export interface ValidateFileOptions extends Omit<ForeignOptions, 'rules'> {
  /** Whether a file is required. Default true, as in Nest's `ParseFilePipe`. */
  readonly required?: boolean;
  /** Makes the exception for a refusal. Default: that of the route's interceptor, or of `FilevetModule`. */
  readonly exceptionFactory?: ExceptionFactory;
}

/**
 * Checks one file, a list or a map of lists, in memory or on disk. If it refuses, it removes the files and throws with
 * filevet's status and code.
 * @example
 * class AvatarController {
 *   @Post() @UseInterceptors(FileInterceptor('avatar'))
 *   save(@UploadedFile(new ValidateFilePipe({ allow: [Jpeg, Png] })) avatar: VettedFile) {}
 * }
 */
export class ValidateFilePipe implements PipeTransform {
  private readonly vetting: Vetting;
  private readonly exceptionFactory: ExceptionFactory | undefined;

  constructor({ exceptionFactory, ...options }: ValidateFileOptions = {}) {
    this.exceptionFactory = checkedFactory(exceptionFactory);
    this.vetting = new Vetting({ required: true, ...options });
  }

  /** Returns the same value without any skipped files. The remaining files get the fields of a `VettedFile`. */
  async transform<Value>(value: Value, metadata?: ArgumentMetadata): Promise<Value> {
    try {
      // A body, query or path parameter is the client's own, so it is a file only if it holds real bytes.
      const isClientText = metadata !== undefined && metadata.type !== 'custom';
      if (isClientText && !foreignFiles(value).every(({ upload }) => isFileLike(upload))) {
        throw new UploadError(notAFile(undefined));
      }
      return (await this.vetting.run(value)) as Value;
    } catch (error) {
      this.vetting.translate(error, value);
      const http = httpContextFor(value);
      throw await exceptionFor(error, this.exceptionFactory ?? (http && settingsOfRequest(http)?.exceptionFactory));
    }
  }
}
