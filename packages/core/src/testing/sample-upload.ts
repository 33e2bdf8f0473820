import type { Readable } from 'node:stream';
import { UploadError } from '../errors/upload-error.js';
import type { FileType } from '../formats/file-type.js';
import { nodeProcess } from '../io/native.js';
import type { Rules } from '../rules/rules.js';
import { validate } from '../rules/validate.js';
import type { VettedFile } from '../rules/vetted-file.js';
import { type SampleOptions, sampleFile } from './sample-file.js';

/** Options of `sampleUpload`. */
export interface SampleUploadOptions extends Omit<SampleOptions, 'damage'> {
  /** The form field. Default `'file'`. */
  readonly fieldname?: string;
  /** The rules of the route, which decide what facts the file has. Default: to allow its type. */
  readonly rules?: Rules;
}

/** A file as a handler gets it from memory. It fits `Express.Multer.File`. */
export interface SampleUpload extends VettedFile {
  /** The same bytes as `buffer`. Undefined where there are no Node streams, as in a browser. */
  stream: Readable;
}

/**
 * A `sampleFile` that has passed an upload, for a test that calls a handler or a service itself. It rejects with an
 * `UploadError` if `rules` refuse the file.
 * @example
 * const file: Express.Multer.File = await sampleUpload(Png, { fieldname: 'avatar', width: 800 });
 * await service.saveAvatar({ ...file, path: 'uploads/avatar.png' });
 */
export async function sampleUpload(type: FileType | string, options: SampleUploadOptions = {}): Promise<SampleUpload> {
  const { fieldname = 'file', rules, ...sample } = options;
  const { name: originalname, type: mimetype, buffer } = sampleFile(type, sample);
  const sent = { fieldname, originalname, mimetype, buffer };
  const { file, issues } = await validate(sent, { allow: [type], ...rules });
  if (issues.length > 0) throw new UploadError(issues);
  const stream = nodeProcess()?.getBuiltinModule?.('node:stream').Readable.from([buffer], { objectMode: false });
  // Not enumerable, so that the file can be compared, and sent as JSON, like one from an upload.
  return Object.defineProperty(file, 'stream', { value: stream, writable: true, configurable: true }) as SampleUpload;
}
