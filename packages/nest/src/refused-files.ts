import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { httpContextOf } from './http-context.js';

/**
 * The files that `onRefusal: 'skip'` left out of a request, each with its issues.
 * @example
 * class GalleryController {
 *   @Post() @UseInterceptors(upload({ allow: [Images], onRefusal: 'skip' }).array('photos'))
 *   save(@UploadedFiles() photos: VettedFile[], @RefusedFiles() refused: RefusedFile[]) {}
 * }
 */
export function RefusedFiles(): ParameterDecorator {
  return createParamDecorator((_data: unknown, context: ExecutionContext) => {
    const { request } = httpContextOf(context);
    // The same list, since a pipe that runs beside this may yet add to it.
    request.refusedFiles ??= [];
    return request.refusedFiles;
  })();
}
