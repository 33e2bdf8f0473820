import { randomUUID } from 'node:crypto';
import { CopyObjectCommand, DeleteObjectCommand, HeadObjectCommand, type S3Client } from '@aws-sdk/client-s3';
import { createPresignedPost, type PresignedPost } from '@aws-sdk/s3-presigned-post';
import { type Rules, UploadError, validate } from 'filevet';
import { fromS3 } from 'filevet/s3';

/**
 * Uploads that go straight to S3, under quarantine/, and reach files/ only once they have passed. Let nobody read
 * quarantine/, and give it a lifecycle rule for the uploads that are never finished. Turn versioning on: without it,
 * an object is known only by its ETag, which is an MD5 that two crafted files can share.
 */
export class Quarantine {
  constructor(
    private readonly s3: S3Client,
    private readonly bucket: string,
    /** One `CopyObject` takes at most 5 GB. */
    private readonly rules: Rules & { readonly maxSize: number },
  ) {}

  /** A form that lets its holder write one key, with no more bytes than the rules allow. */
  async invite(): Promise<PresignedPost & { id: string }> {
    const id = randomUUID();
    const form = await createPresignedPost(this.s3, {
      Bucket: this.bucket,
      Key: `quarantine/${id}`,
      Conditions: [['content-length-range', 1, this.rules.maxSize]],
      Expires: 600,
    });
    return { id, ...form };
  }

  /** Promotes an upload, or deletes it and throws an `UploadError`. */
  async finish(id: string, name: string): Promise<{ key: string; mimetype: string; safeName: string }> {
    const { s3, bucket: Bucket } = this;
    const Key = `quarantine/${id}`;
    // The form stays good until it expires, so the client may replace the object at any moment. Each step names this one.
    const { ETag, VersionId } = await s3.send(new HeadObjectCommand({ Bucket, Key }));
    const remove = (): Promise<unknown> => s3.send(new DeleteObjectCommand({ Bucket, Key, VersionId }));

    const object = fromS3(s3, { Bucket, Key, VersionId, IfMatch: ETag });
    const { ok, file, issues } = await validate(object, this.rules, { name, signal: AbortSignal.timeout(60_000) });
    if (!ok) {
      await remove();
      throw new UploadError(issues);
    }

    const key = `files/${randomUUID()}.${file.ext}`;
    await s3.send(
      new CopyObjectCommand({
        Bucket,
        Key: key,
        CopySource: `${Bucket}/${Key}${VersionId ? `?versionId=${encodeURIComponent(VersionId)}` : ''}`,
        CopySourceIfMatch: ETag,
        // None of the client's headers carries over.
        MetadataDirective: 'REPLACE',
        ContentType: file.mimetype,
      }),
    );
    await remove();
    return { key, mimetype: file.mimetype, safeName: file.safeName };
  }
}
