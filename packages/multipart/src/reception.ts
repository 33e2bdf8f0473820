import { Batch } from './batch.js';
import { takeDataUrls } from './data-urls.js';
import { serverFault, withStorageErrors } from './errors.js';
import { Intake } from './intake.js';
import type { Outcome } from './receive.js';
import type { Body } from './request/body.js';
import { BodyReader } from './request/body-reader.js';
import { assertUnpacked } from './request/encodings.js';
import { PartParser } from './request/parts.js';
import { rawParts } from './request/raw-body.js';
import type { DataUrl, Shaped } from './route.js';
import type { DiskSpool } from './storage/disk-spool.js';
import { Storing } from './storage/store.js';
import { transform } from './transforming.js';
import type { Visit } from './visit.js';

/** The steps of one request in their order, and the undoing of them. */
export class Reception {
  private readonly batch: Batch;
  private readonly intake: Intake;
  private reader: BodyReader | undefined = undefined;
  private readonly storing: Storing | undefined;

  constructor(private readonly visit: Visit) {
    const { settings, carrier } = visit;
    this.batch = new Batch(visit);
    this.intake = new Intake(visit, this.batch);
    this.storing = settings.storage && new Storing(settings.storage, settings, carrier.request);
  }

  get files(): number {
    return this.batch.count;
  }

  get size(): number {
    return this.intake.size;
  }

  /** `sent` is a body to read, or the files in one that another parser has read. */
  async run(sent: Body | DataUrl[]): Promise<Outcome> {
    const { visit, batch } = this;
    const { holding, route } = visit;
    let shaped: Shaped;
    try {
      const body = 'stream' in sent ? await this.read(sent) : undefined;
      const dataUrls = 'stream' in sent ? route.takeDataUrls?.(body) : sent;
      if (dataUrls?.length) await takeDataUrls(dataUrls, batch, visit);
      if (this.storing) await this.spooled();
      shaped = await this.decide(body);
      for (const one of batch.judged) if (one.field.transforms.length > 0) await transform(one, batch, visit);
      if (this.storing) await this.store(this.storing);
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
    return withStorageErrors(this.batch.refusals.addedTo(error), this.storing?.errors ?? []);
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
    const { account, refusals } = batch;
    const { route, settings, carrier, watch } = this.visit;
    // What is skipped has to be known before the files are counted and put in their places.
    if (account) await batch.refuseDuplicates(account, ({ onRefusal }) => onRefusal !== 'stop');
    refusals.throwIfCondemned();
    const files = batch.judged.map(({ file }) => file);
    const shaped = await route.shape(body, files, carrier.parsedBody);
    if (account) {
      await batch.refuseDuplicates(account, ({ onRefusal }) => onRefusal === 'stop');
      await account.chargeQuota(batch.judged);
    }
    watch.throwIfStopped();
    if (!route.skips) return shaped;
    const refusedFiles = refusals.files.map((file) => ({
      ...file,
      issues: settings.wording.issues(file.issues, carrier.headers['accept-language']).issues,
    }));
    return { ...shaped, refusedFiles };
  }

  private async store(storing: Storing): Promise<void> {
    const { watch } = this.visit;
    for (const { file, plan, spool } of this.batch.judged) {
      watch.throwIfStopped();
      await storing.store(file, plan, spool as DiskSpool, watch);
    }
    await this.discardSpools();
  }

  private discardSpools(): Promise<unknown> {
    return Promise.all(this.batch.spools.map((spool) => spool.discard()));
  }

  private async undo(): Promise<void> {
    await Promise.all([this.storing?.undo(), this.batch.account?.refund()]);
  }
}
