import type { FileContent } from '../inspect/open-file.js';
import type { ByteStream } from '../io/sources/source.js';
import type { Bytes } from '../io/views.js';
import type { VettedFile } from '../rules/vetted-file.js';

/** The new content, or nothing to leave the file as it is. */
// biome-ignore lint/suspicious/noConfusingVoidType: a transform that changes nothing need not return anything.
export type TransformResult = Bytes | ByteStream | undefined | void;

/**
 * Changes a file after it has passed and before it is stored. You can use `content` until the result has been read.
 * Throw an `UploadError` to refuse the file.
 * @example
 * const unixLines: Transform = async (file, content) =>
 *   file.charset ? (await content.bytes()).filter((byte) => byte !== 0x0d) : undefined;
 */
export type Transform = (file: VettedFile, content: FileContent) => TransformResult | Promise<TransformResult>;
