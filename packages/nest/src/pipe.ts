import { type Rules, UploadError } from '@filevet/core';
import { isFileLike, notAFile } from '@filevet/core/internal';
import { foreignFiles, foreignVetter, watchRequests } from '@filevet/multipart/internal';
import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import { entrust } from './cleanup.js';
import { toHttpException } from './http-exception.js';

/** Options of `ValidateFilePipe`. */
export interface ValidateFileOptions extends Rules {
  /** Default true, as in Nest's `ParseFilePipe`. */
  readonly required?: boolean;
}

/**
 * Vets one file, a list or a map of lists, in memory or on disk. A refusal has filevet's status and code, and
 * removes the files.
 * @example
 * class AvatarController {
 *   @Post() @UseInterceptors(FileInterceptor('avatar'))
 *   save(@UploadedFile(new ValidateFilePipe({ allow: [Jpeg, Png] })) avatar: VettedFile) {}
 * }
 */
export class ValidateFilePipe implements PipeTransform {
  private readonly vet: (value: unknown, context: undefined) => Promise<void>;

  constructor(options: ValidateFileOptions = {}) {
    this.vet = foreignVetter<undefined>({ required: true, ...options });
    watchRequests();
  }

  /** Gives back the same value, whose files now have the fields of a `VettedFile`. */
  async transform<Value>(value: Value, metadata?: ArgumentMetadata): Promise<Value> {
    try {
      // A body, query or path parameter is the client's own, so it is a file only if it holds real bytes.
      const isClientText = metadata !== undefined && metadata.type !== 'custom';
      if (isClientText && !foreignFiles(value).every(({ upload }) => isFileLike(upload))) {
        throw new UploadError(notAFile(undefined));
      }
      entrust(value);
      await this.vet(value, undefined);
      return value;
    } catch (error) {
      throw toHttpException(error);
    }
  }
}
