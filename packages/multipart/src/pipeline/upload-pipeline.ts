import { UploadError } from '@filevet/core';
import { publishRequest } from '../errors/diagnostics.js';
import { serverFault, withStorageErrors } from '../errors/errors.js';
import type { DataUrl, Route, Shaped } from '../options/route.js';
import type { Settings } from '../options/settings.js';
import type { Body } from '../parsing/body.js';
import { BodyReader } from '../parsing/body-reader.js';
import { discardRest } from '../parsing/discard.js';
import { assertUnpacked } from '../parsing/encodings.js';
import { PartParser } from '../parsing/part-parser.js';
import type { Carrier } from '../parsing/request-adapter.js';
import type { Storing } from '../storage/storage-session.js';
import { lazily } from '../util/lazily.js';
import { Batch } from './file-batch.js';
import { Intake } from './part-reader.js';
import { rawParts } from './raw-body.js';
import type { Outcome } from './receive.js';
import { type Visit, visitOf } from './upload-context.js';

const loadTransforming = /* @__PURE__ */ lazily(() => import('./transform.js'));
const loadDataUrls = /* @__PURE__ */ lazily(() => import('./data-urls.js'));

/** `sent` is a body to read, or the files in one that another parser has read. */
export async function receiveFiles(
  settings: Settings,
  route: Route,
  carrier: Carrier,
  sent: Body | DataUrl[],
): Promise<Outcome> {
  const started = performance.now();
  let reception: Reception | undefined;
  let failure: unknown;
  const [body, dataUrls] = Array.isArray(sent) ? [undefined, sent] : [sent, undefined];
  try {
    reception = new Reception(await visitOf(settings, route, carrier));
    return await reception.run(body, dataUrls);
  } catch (error) {
    if (body) discardRest(body.stream, settings.discard);
    failure = reception ? await reception.fail(error) : error;
    throw failure;
  } finally {
    const { code, status } = failure instanceof UploadError ? failure : { code: undefined, status: undefined };
    const [files, size] = [reception?.batch.count ?? 0, reception?.intake.size ?? 0];
    const duration = performance.now() - started;
    publishRequest({ ok: failure === undefined, code, status, error: failure, files, size, duration });
  }
}

/** The steps of one request in their order, and the undoing of them. */
class Reception {
  readonly batch: Batch;
  readonly intake: Intake;
  private reader: BodyReader | undefined = undefined;

  constructor(private readonly visit: Visit) {
    this.batch = new Batch(visit);
    this.intake = new Intake(visit, this.batch);
  }

  async run(sent: Body | undefined, parsedUrls: DataUrl[] | undefined): Promise<Outcome> {
    const { visit, batch } = this;
    const { holding, route, storing } = visit;
    let shaped: Shaped;
    try {
      const body = sent && (await this.read(sent));
      const dataUrls = parsedUrls ?? route.takeDataUrls?.(body);
      if (dataUrls?.length) await (await loadDataUrls()).takeDataUrls(dataUrls, batch, visit);
      if (storing) await this.spooled();
      shaped = await this.decide(body);
      const passed = batch.judged;
      for (const one of passed)
        if (one.field.transforms.length > 0) await (await loadTransforming()).transform(one, batch, visit);
      if (batch.judged.length < passed.length) shaped = await this.shape(body);
      if (storing) await this.store(storing);
    } finally {
      this.reader?.detach();
    }
    const { account } = batch;
    return {
      shaped,
      discard: () => this.undo(),
      forget: account && (() => account.forgetDuplicates()),
      release: () => holding.release(),
    };
  }

  /** Leaves nothing behind, and gives the error to throw. */
  async fail(error: unknown): Promise<unknown> {
    const { watch, holding } = this.visit;
    watch.stop(error);
    const discarding = this.discardSpools();
    holding.release();
    await Promise.all([this.undo(), discarding]);
    return withStorageErrors(this.batch.refusals.addedTo(error), this.visit.storing?.errors ?? []);
  }

  /** Gives the text fields. */
  private async read({ stream, encoding }: Body): Promise<Record<string, unknown>> {
    const { visit, intake } = this;
    const { settings, route, carrier, limits, watch } = visit;
    this.reader = new BodyReader(stream, carrier, watch, settings.timeouts.idle);
    assertUnpacked(encoding);
    if (!route.raw) carrier.exposeBody(intake.fields.body);
    const parts = route.raw
      ? await rawParts(visit, route.raw, encoding)
      : new PartParser(carrier.headers['content-type'] ?? '', settings.options, limits.parts);
    await intake.read(this.reader, parts);
    route.convert?.(intake.fields.body, intake.fields.parseJson);
    return intake.fields.body;
  }

  private async spooled(): Promise<void> {
    for (const { file, spool } of this.batch.judged) {
      await spool.written()?.catch((error) => {
        throw serverFault('STORAGE_FAILED', error, file.fieldname);
      });
    }
  }

  /** The verdict on the whole request. Only one that passes stays counted. */
  private async decide(body: Record<string, unknown> | undefined): Promise<Shaped> {
    const { batch } = this;
    const { account } = batch;
    // What is skipped has to be known before the files are counted and put in their places.
    if (account) await batch.refuseDuplicates(account, ({ onRefusal }) => onRefusal !== 'stop');
    const shaped = await this.shape(body);
    if (account) {
      await batch.refuseDuplicates(account, ({ onRefusal }) => onRefusal === 'stop');
      await account.chargeQuota(batch.judged);
    }
    this.visit.watch.throwIfAborted();
    return shaped;
  }

  /** Puts the files that are left in their places. It throws if they are too few. */
  private async shape(body: Record<string, unknown> | undefined): Promise<Shaped> {
    const { route, settings, carrier } = this.visit;
    const { refusals, judged } = this.batch;
    refusals.throwIfCondemned();
    const files = judged.map(({ file }) => file);
    const shaped = await route.shape(body, files, carrier.parsedBody, refusals.files);
    if (!route.skips) return shaped;
    const refusedFiles = refusals.files.map((file) => ({
      ...file,
      issues: settings.wording.issues(file.issues, carrier.headers['accept-language']).issues,
    }));
    return { ...shaped, refusedFiles };
  }

  private async store(storing: Storing): Promise<void> {
    await storing.storeAll(this.batch.judged, this.visit.watch);
    await this.discardSpools();
  }

  private discardSpools(): Promise<unknown> {
    return Promise.all(this.batch.spools.map((spool) => spool.discard()));
  }

  private async undo(): Promise<void> {
    await Promise.all([this.visit.storing?.undo(), this.batch.account?.refund()]);
  }
}
