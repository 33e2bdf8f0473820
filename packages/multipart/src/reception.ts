import { Batch } from './batch.js';
import { withStorageErrors } from './errors.js';
import { Intake } from './intake.js';
import type { Outcome } from './receive.js';
import type { Body } from './request/body.js';
import { BodyReader } from './request/body-reader.js';
import { assertUnpacked } from './request/encodings.js';
import { PartParser } from './request/parts.js';
import type { Shaped } from './route.js';
import { Storing } from './storage/store.js';
import type { Visit } from './visit.js';

/** The steps of one request in their order, and the undoing of them. */
export class Reception {
  private readonly batch: Batch;
  private readonly intake: Intake;
  private readonly reader: BodyReader;
  private readonly storing: Storing | undefined;

  constructor(
    private readonly visit: Visit,
    private readonly body: Body,
  ) {
    const { settings, carrier, watch } = visit;
    this.batch = new Batch(visit);
    this.intake = new Intake(visit, this.batch);
    this.reader = new BodyReader(body.stream, carrier, watch, settings.timeouts.idle);
    this.storing = settings.storage && new Storing(settings.storage, settings, carrier.request);
  }

  get files(): number {
    return this.batch.count;
  }

  get size(): number {
    return this.intake.size;
  }

  async run(): Promise<Outcome> {
    const { holding } = this.visit;
    let shaped: Shaped;
    try {
      await this.read();
      shaped = await this.decide();
      if (this.storing) await this.store(this.storing);
    } finally {
      this.reader.detach();
    }
    const { account } = this.batch;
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

  private read(): Promise<void> {
    const { settings, carrier, limits } = this.visit;
    assertUnpacked(this.body.encoding);
    carrier.exposeBody(this.intake.fields.body);
    const parts = new PartParser(carrier.headers['content-type'] ?? '', settings.options, limits.parts);
    return this.intake.read(this.reader, parts);
  }

  /** The verdict on the whole request. Only one that passes stays counted. */
  private async decide(): Promise<Shaped> {
    const { batch } = this;
    const { account, refusals } = batch;
    const { route, settings, carrier, watch } = this.visit;
    // What is skipped has to be known before the files are counted and put in their places.
    if (account) await batch.refuseDuplicates(account, ({ onRefusal }) => onRefusal !== 'stop');
    refusals.throwIfCondemned();
    const files = batch.judged.map(({ file }) => file);
    const shaped = await route.shape(this.intake.fields.body, files, undefined);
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
    for (const { file, plan } of this.batch.judged) {
      watch.throwIfStopped();
      await storing.store(file, plan, watch);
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
