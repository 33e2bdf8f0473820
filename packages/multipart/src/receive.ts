import type { Readable } from 'node:stream';
import { UploadError } from '@filevet/core';
import { Batch } from './batch.js';
import { publishRequest } from './diagnostics.js';
import { withStorageErrors } from './errors.js';
import { Intake } from './intake.js';
import { openBody } from './request/body.js';
import { BodyReader } from './request/body-reader.js';
import { type Carrier, isMultipart } from './request/carrier.js';
import { discardRest } from './request/discard.js';
import { assertUnpacked } from './request/encodings.js';
import { PartParser } from './request/parts.js';
import type { Route, Shaped } from './route.js';
import type { Settings } from './settings.js';
import { Storing } from './storage/store.js';
import { type Visit, visitOf } from './visit.js';

/** A request that has passed, and the ways to take it back. None of them fails. */
export interface Outcome {
  readonly shaped: Shaped;
  /** Removes the files and everything that was counted. */
  discard(): Promise<void>;
  /** Lets the same files be sent again. Undefined when nothing counts duplicates. */
  readonly forget: (() => Promise<void>) | undefined;
  /** Gives back the request's share of `limits.memory`. Whoever gets an outcome has to call this in the end. */
  release(): void;
}

/** Request in, vetted and stored files out. When it throws, nothing is left anywhere. */
export async function receive(settings: Settings, route: Route, carrier: Carrier): Promise<Outcome> {
  if (isMultipart(carrier)) return new Reception(visitOf(settings, route, carrier)).run();
  const shaped = await route.shape(undefined, [], carrier.parsedBody);
  return { shaped, discard: async () => {}, forget: undefined, release() {} };
}

class Reception {
  private readonly batch: Batch;
  private readonly intake: Intake;
  private readonly storing: Storing | undefined;
  private body: { readonly stream: Readable; readonly reader: BodyReader } | undefined = undefined;

  constructor(private readonly visit: Visit) {
    const { settings, carrier } = visit;
    this.batch = new Batch(visit);
    this.intake = new Intake(visit, this.batch);
    this.storing = settings.storage && new Storing(settings.storage, settings, carrier.request);
  }

  async run(): Promise<Outcome> {
    const { batch, storing } = this;
    const { settings, holding } = this.visit;
    const started = performance.now();
    let failure: unknown;
    try {
      await this.read();
      const shaped = await this.keep();
      this.body?.reader.detach();
      const { account } = batch;
      return {
        shaped,
        discard: () => this.undo(),
        forget: account && (() => account.forgetDuplicates()),
        release: () => holding.release(),
      };
    } catch (error) {
      failure = error;
      holding.release();
      this.body?.reader.detach();
      if (this.body) discardRest(this.body.stream, settings.discard);
      await this.undo();
      throw withStorageErrors(error, storing?.errors ?? []);
    } finally {
      if (storing) await Promise.all(batch.spools.map((spool) => spool.discard()));
      const { code, status } = failure instanceof UploadError ? failure : { code: undefined, status: undefined };
      publishRequest({
        ok: failure === undefined,
        code,
        status,
        error: failure,
        files: batch.spools.length,
        size: this.intake.size,
        duration: performance.now() - started,
      });
    }
  }

  private read(): Promise<void> {
    const { settings, carrier, limits, watch } = this.visit;
    const { stream, encoding } = openBody(carrier, settings);
    const reader = new BodyReader(stream, carrier, watch, settings.timeouts.idle);
    this.body = { stream, reader };
    assertUnpacked(encoding);
    carrier.exposeBody(this.intake.fields.body);
    return this.intake.read(
      reader,
      new PartParser(carrier.headers['content-type'] ?? '', settings.options, limits.parts),
    );
  }

  private async keep(): Promise<Shaped> {
    const { route, watch } = this.visit;
    const { judged, account } = this.batch;
    const files = judged.map(({ file }) => file);
    const shaped = await route.shape(this.intake.fields.body, files, undefined);
    if (account) {
      for (const one of judged) await account.chargeDuplicate(one);
      await account.chargeQuota(judged);
    }
    for (const { file, plan } of judged) {
      watch.throwIfStopped();
      if (this.storing) await this.storing.store(file, plan, watch);
    }
    return shaped;
  }

  private async undo(): Promise<void> {
    await Promise.all([this.storing?.undo(), this.batch.account?.refund()]);
  }
}
