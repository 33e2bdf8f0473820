import type { IncomingMessage } from 'node:http';
import { createMethods } from './methods.js';
import { warnOfIgnoredOptions } from './options/mistakes.js';
import type { RefusedFile, UploadOptions } from './options/options.js';
import { adapterFor } from './parsing/request-adapter.js';
import type { HandlerType, OptionalFile, RequiredFile, TextBody, TypedMethods } from './typed-methods.js';

/** A Fetch request, or Node's own. */
export type AnyRequest = Request | IncomingMessage;

/** A request that has passed. */
export type Received<Parts> = Parts & {
  /** With `onRefusal: 'skip'`, the files that were left out. */
  refusedFiles?: RefusedFile[];
  /** Removes the stored files, and undoes their duplicate and quota counts. Call it if you reject the request later. */
  discard(): Promise<void>;
};

/** Reads a request. It rejects with an `UploadError` when the request is refused. */
export type Receiver<Context, Parts> = (request: Context) => Promise<Received<Parts>>;

export type { TextBody };

interface ReceiverType<Context> extends HandlerType {
  readonly handler: Receiver<Context, this['parts']>;
}

/** multer's five methods, `form` and `raw`, for use without a framework. */
export interface Uploader<Context, Single = OptionalFile>
  extends TypedMethods<ReceiverType<Context>, Context, Single> {}

/** Receives and checks uploads without a framework. Each field requires a file, unless it sets `required: false`. */
export function upload<Context extends AnyRequest = AnyRequest>(
  options: UploadOptions<Context> & { readonly required: true },
): Uploader<Context, RequiredFile>;
/**
 * Receives and checks uploads from a Fetch `Request` or a plain Node request. Every method except `raw` refuses a
 * request that is not multipart.
 * @example
 * const receiveAvatar = upload({ allow: [Jpeg, Png] }).single('avatar');
 * const { file, body } = await receiveAvatar(request);
 */
export function upload<Context extends AnyRequest = AnyRequest>(options?: UploadOptions<Context>): Uploader<Context>;
export function upload<Context extends AnyRequest>(
  options: UploadOptions<Context> = {},
  ...stray: unknown[]
): Uploader<Context> {
  warnOfIgnoredOptions(options, stray);
  const methods = createMethods(options, (receive) => async (request: AnyRequest) => {
    const adapter = adapterFor(request);
    const { result, discard, release } = await receive({ ...adapter, isSoleParser: true });
    // With no response to follow, the files are the caller's from here on.
    release();
    return { ...result, discard };
  });
  // Each route's `shape` gives the parts that its method promises.
  return methods as Uploader<Context>;
}
