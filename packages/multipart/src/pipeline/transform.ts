import { type Input, UploadError } from '@filevet/core';
import {
  applyTransforms,
  attributed,
  formatSize,
  planForSanitized,
  transformsIn,
  validateAs,
} from '@filevet/core/internal';
import { fromFile } from '@filevet/core/node';
import { serverFault } from '../errors/errors.js';
import { withTimeout } from '../util/timeout.js';
import type { AcceptedFile, FileBatch } from './file-batch.js';
import type { UploadContext } from './upload-context.js';

/** Runs the transforms of a file's field. Each result goes to a spool of its own, and the last one stays. */
export async function transform(
  accepted: AcceptedFile,
  batch: FileBatch,
  { settings, cancellation, newHash }: UploadContext,
): Promise<void> {
  const { file, plan } = accepted;
  const failToSpool = (error: unknown): never => {
    throw serverFault('STORAGE_FAILED', error, file.fieldname);
  };
  const spools = [accepted.spool];

  async function hold(pieces: AsyncIterable<Uint8Array>): Promise<Input> {
    const spool = batch.newSpool();
    spools.push(spool);
    const hash = newHash?.();
    let size = 0;
    for await (const piece of pieces) {
      cancellation.throwIfAborted();
      size += piece.length;
      if (size > batch.totalLimit) throw new RangeError(`Its result is larger than ${formatSize(batch.totalLimit)}.`);
      hash?.update(piece);
      spool.add(Buffer.from(piece.buffer, piece.byteOffset, piece.length));
      await spool.drain()?.catch(failToSpool);
    }
    cancellation.throwIfAborted();
    const { content, fields } = await (async () => spool.finish(true))().catch(failToSpool);
    Object.assign(file, fields, hash && { sha256: hash.digest('hex') });
    accepted.spool = spool;
    return content;
  }

  const contentOf = (): Input => file.buffer ?? fromFile(file.path);

  async function run(): Promise<void> {
    const { signal } = cancellation;
    const resultPlan = plan.sanitized?.some((type) => file.type.is(type)) ? planForSanitized(plan) : undefined;
    await applyTransforms(file, contentOf(), transformsIn(plan), { tree: plan.tree, signal, plan, hold });
    if (!resultPlan) return;
    const claims = { name: file.originalname, field: file.fieldname, mimetype: '', fields: undefined };
    const { issues } = await validateAs(contentOf(), claims, resultPlan, signal, true);
    if (issues.length > 0) throw new UploadError(issues);
  }

  try {
    await withTimeout(run(), { milliseconds: settings.timeouts.check, cancellation });
  } catch (error) {
    const isAboutFile = error instanceof UploadError && error.expose && error !== cancellation.reason;
    if (!isAboutFile) throw serverFault('TRANSFORM_FAILED', error, file.fieldname);
    const claims = { name: file.originalname, field: file.fieldname };
    await batch.refuse(
      accepted,
      error.issues.map((issue) => attributed(issue, claims, plan)),
    );
  }
  await Promise.all(spools.filter((spool) => spool !== accepted.spool).map((spool) => spool.discard()));
}
