import { GetObjectCommand, HeadObjectCommand, type HeadObjectCommandInput, type S3Client } from '@aws-sdk/client-s3';
import type { LazySource } from '../source/source.js';

/** Which object to read, and the key to it if the bucket needs one. */
export type S3Object = Omit<HeadObjectCommandInput, 'Range' | 'PartNumber'>;

/**
 * An object in S3 or a compatible store, read by ranges. An object that is replaced meanwhile fails the read.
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
    async open() {
      const { ContentLength: size = 0, ETag } = await client.send(new HeadObjectCommand(object), {
        abortSignal: signal,
      });
      async function read(offset: number, length: number): Promise<Uint8Array> {
        const range = { ...object, IfMatch: ETag, Range: `bytes=${offset}-${offset + length - 1}` };
        const { Body } = await client.send(new GetObjectCommand(range), { abortSignal: signal });
        return Body ? Body.transformToByteArray() : new Uint8Array(0);
      }
      return { content: { size, read } };
    },
  };
}
