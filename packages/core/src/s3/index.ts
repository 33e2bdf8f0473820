import {
  GetObjectCommand,
  type GetObjectCommandOutput,
  HeadObjectCommand,
  type HeadObjectCommandInput,
  type S3Client,
} from '@aws-sdk/client-s3';
import { isStream } from '../io/sources/input.js';
import { contentRange, openRemote, readRange } from '../io/sources/remote.js';
import type { ByteStream, LazySource, Opened } from '../io/sources/source.js';

/** The S3 object to read, and its encryption key if the bucket needs one. */
export type S3Object = Omit<HeadObjectCommandInput, 'Range' | 'PartNumber'>;

/**
 * Reads an object from S3 or a compatible store with range requests. It fails if the object is replaced meanwhile.
 * @example
 * await validate(fromS3(client, { Bucket: 'uploads', Key: key }), { allow: [Pdf] });
 */
export function fromS3(
  client: Pick<S3Client, 'send'>,
  object: S3Object,
  { signal }: { signal?: AbortSignal } = {},
): LazySource {
  return {
    name: object.Key,
    open: (callerSignal) =>
      openRemote([signal, callerSignal], (requests) => contentOf(client, object, requests.signal)),
  };
}

async function contentOf(
  client: Pick<S3Client, 'send'>,
  object: S3Object,
  abortSignal: AbortSignal,
): Promise<Opened['content']> {
  const { ContentLength: size, ETag } = await client.send(new HeadObjectCommand(object), { abortSignal });
  const get = (Range?: string): Promise<GetObjectCommandOutput> =>
    client.send(new GetObjectCommand({ ...object, IfMatch: ETag, Range }), { abortSignal });
  // Only reading it to its end tells how long it is.
  if (size === undefined) return bodyOf(await get());

  const file = { place: `s3://${object.Bucket}`, size, etag: ETag };
  return {
    size,
    async read(offset, length) {
      const answer = await get(`bytes=${offset}-${offset + length - 1}`);
      // A store that ignores `Range` sends the whole object, which serves only for a read of its start.
      const whole = { offset: 0, length: size, size: answer.ContentLength ?? size };
      const range = answer.ContentRange === undefined ? whole : contentRange(answer.ContentRange);
      // An ETag that only one of the two answers has shows no change.
      const etag = ETag && (answer.ETag ?? ETag);
      return readRange(file, { offset, length }, { range, etag, body: await bodyOf(answer) }, abortSignal);
    },
  };
}

/** The SDK gives a stream wherever the runtime has them. */
async function bodyOf({ Body }: GetObjectCommandOutput): Promise<ByteStream> {
  if (isStream(Body)) return Body;
  return new Blob(Body ? [(await Body.transformToByteArray()) as Uint8Array<ArrayBuffer>] : []).stream();
}
