import { UploadError } from '@filevet/core';
import { type Awaitable, andThen, transformsIn } from '@filevet/core/internal';
import { publishRequest } from '../errors/diagnostics.js';
import { serverFault, withStorageErrors } from '../errors/errors.js';
import type { DataUrl, Route, UploadResult } from '../options/route.js';
import type { Settings } from '../options/settings.js';
import type { Body } from '../parsing/body.js';
import { BodyReader } from '../parsing/body-reader.js';
import { discardRest } from '../parsing/discard.js';
import { assertUnpacked } from '../parsing/encodings.js';
import { PartParser } from '../parsing/part-parser.js';
import type { RequestAdapter } from '../parsing/request-adapter.js';
import type { Account } from '../quota/account.js';
import { lazily } from '../util/lazily.js';
import { FileBatch } from './file-batch.js';
import type { Outcome } from './outcome.js';
import { PartReader } from './part-reader.js';
import { rawParts } from './raw-body.js';
import { type UploadContext, uploadContextOf } from './upload-context.js';

const loadTransform = /* @__PURE__ */ lazily(() => import('./transform.js'));
const loadDataUrls = /* @__PURE__ */ lazily(() => import('./data-urls.js'));

/** `sent` is a body to read, or the files in one that another parser has read. */
export async function receiveFiles(
  settings: Settings,
  route: Route,
  adapter: RequestAdapter,
  sent: Body | DataUrl[],
): Promise<Outcome> {
  const started = performance.now();
  let pipeline: UploadPipeline | undefined;
  let failure: unknown;
  const [body, dataUrls] = Array.isArray(sent) ? [undefined, sent] : [sent, undefined];
  try {
    pipeline = new UploadPipeline(await uploadContextOf(settings, route, adapter));
    return await pipeline.run(body, dataUrls);
  } catch (error) {
    if (body) discardRest(body.stream, settings.discard);
    failure = pipeline ? await pipeline.fail(error) : error;
    throw failure;
  } finally {
    const { code, status } = failure instanceof UploadError ? failure : { code: undefined, status: undefined };
    const [files, size] = [pipeline?.batch.count ?? 0, pipeline?.partReader.size ?? 0];
    const duration = performance.now() - started;
    publishRequest({ ok: failure === undefined, code, status, error: failure, files, size, duration });
  }
}

/** The steps of one request in their order, and the undoing of them. */
class UploadPipeline {
  readonly batch: FileBatch;
  readonly partReader: PartReader;
  private reader: BodyReader | undefined = undefined;

  constructor(private readonly upload: UploadContext) {
    this.batch = new FileBatch(upload);
    this.partReader = new PartReader(upload, this.batch);
  }

  async run(sent: Body | undefined, parsedUrls: DataUrl[] | undefined): Promise<Outcome> {
    const { upload, batch } = this;
    const { memory, route, storage } = upload;
    let result: UploadResult;
    try {
      const body = sent && (await this.read(sent));
      const dataUrls = parsedUrls ?? route.takeDataUrls?.(body);
      if (dataUrls?.length) await (await loadDataUrls()).takeDataUrls(dataUrls, batch, upload);
      if (storage) await this.spooled();
      result = await (batch.account ? this.shapeAndCharge(body, batch.account) : this.shape(body));
      upload.cancellation.throwIfAborted();
      const passed = batch.accepted;
      for (const one of passed)
        if (transformsIn(one.plan).length > 0) await (await loadTransform()).transform(one, batch, upload);
      if (batch.accepted.length < passed.length) result = await this.shape(body);
      if (storage) {
        await storage.storeAll(batch.accepted, upload.cancellation);
        await this.discardSpools();
      }
    } finally {
      this.reader?.detach();
    }
    const { account } = batch;
    return {
      result,
      discard: () => this.undo(),
      forget: account && (() => account.forgetDuplicates()),
      release: () => memory.release(),
    };
  }

  /** Leaves nothing behind, and gives the error to throw. */
  async fail(error: unknown): Promise<unknown> {
    const { cancellation, memory } = this.upload;
    cancellation.stop(error);
    const discarding = this.discardSpools();
    memory.release();
    await Promise.all([this.undo(), discarding]);
    return withStorageErrors(this.batch.refusals.addedTo(error), this.upload.storage?.errors ?? []);
  }

  /** Gives the text fields. */
  private async read({ stream, encoding }: Body): Promise<Record<string, unknown>> {
    const { upload, partReader } = this;
    const { settings, route, adapter, limits, cancellation } = upload;
    this.reader = new BodyReader(stream, adapter, cancellation, settings.timeouts.idle);
    assertUnpacked(encoding);
    if (!route.raw) adapter.exposeBody(partReader.fields.body);
    const parts = route.raw
      ? await rawParts(upload, route.raw, encoding)
      : new PartParser(adapter.headers['content-type'] ?? '', settings.options, limits.parts);
    await partReader.read(this.reader, parts);
    route.convert?.(partReader.fields.body, partReader.fields.parseJson);
    return partReader.fields.body;
  }

  private async spooled(): Promise<void> {
    for (const { file, spool } of this.batch.accepted) {
      await spool.written()?.catch((error) => {
        throw serverFault('STORAGE_FAILED', error, file.fieldname);
      });
    }
  }

  /** `shape`, for an upload that counts duplicates or quotas. Only a request that passes stays counted. */
  private async shapeAndCharge(body: Record<string, unknown> | undefined, account: Account): Promise<UploadResult> {
    const { batch } = this;
    // What is skipped has to be known before the files are counted and put in their places.
    await batch.refuseDuplicates(account, ({ onRefusal }) => onRefusal !== 'stop');
    const result = await this.shape(body);
    await batch.refuseDuplicates(account, ({ onRefusal }) => onRefusal === 'stop');
    await account.chargeQuota(batch.accepted);
    return result;
  }

  /** Puts the files that are left in their places. It throws if they are too few. */
  private shape(body: Record<string, unknown> | undefined): Awaitable<UploadResult> {
    const { route, settings, adapter } = this.upload;
    const { refusals, accepted } = this.batch;
    refusals.throwIfCollected();
    const files = accepted.map(({ file }) => file);
    const shaping = route.shape(body, files, adapter.parsedBody, refusals.files);
    if (!route.skips) return shaping;
    const refusedFiles = refusals.files.map((file) => ({
      ...file,
      issues: settings.localizer.issues(file.issues, adapter.headers['accept-language']).issues,
    }));
    return andThen(shaping, (result) => ({ ...result, refusedFiles }));
  }

  private discardSpools(): Promise<unknown> {
    return Promise.all(this.batch.spools.map((spool) => spool.discard()));
  }

  private async undo(): Promise<void> {
    await Promise.all([this.upload.storage?.undo(), this.batch.account?.refund()]);
  }
}
