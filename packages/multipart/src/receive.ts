import { PassThrough, type Readable } from 'node:stream';
import { UploadError } from '@filevet/core';
import type { ArrivingFile } from './arriving-file.js';
import { within } from './deadline.js';
import { publishRequest } from './diagnostics.js';
import { refused } from './errors.js';
import { Intake } from './intake.js';
import { Account } from './repeats/account.js';
import { BodyReader } from './request/body-reader.js';
import { type Carrier, isMultipart } from './request/carrier.js';
import { discardRest } from './request/discard.js';
import type { Route, Shaped } from './route.js';
import type { Settings } from './settings.js';
import { Storing } from './storage/store.js';
import { Watch } from './watch.js';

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
  if (isMultipart(carrier)) return new Reception(settings, route, carrier).run();
  const shaped = await route.shape(undefined, [], carrier.parsedBody);
  return { shaped, discard: async () => {}, forget: undefined, release() {} };
}

class Reception {
  private readonly stream: Readable;
  private readonly reader: BodyReader;
  private readonly storing: Storing | undefined;
  private readonly watch = new Watch();
  private account: Account | undefined = undefined;

  constructor(
    private readonly settings: Settings,
    private readonly route: Route,
    private readonly carrier: Carrier,
  ) {
    this.stream = bodyOf(carrier, settings);
    this.reader = new BodyReader(this.stream, carrier, this.watch, settings.timeouts.idle);
    this.storing = settings.storage && new Storing(settings.storage, settings, carrier.request);
  }

  async run(): Promise<Outcome> {
    const { settings, reader, watch } = this;
    const started = performance.now();
    let intake: Intake | undefined;
    let failure: unknown;
    try {
      intake = new Intake(settings, this.route, this.carrier, reader, watch, (first) => this.admit(first));
      const shaped = await this.take(intake);
      reader.detach();
      const { account } = this;
      const { holding } = intake;
      return {
        shaped,
        discard: () => this.undo(),
        forget: account && (() => account.forgetDuplicates()),
        release: () => holding.release(),
      };
    } catch (error) {
      failure = error;
      reader.detach();
      intake?.holding.release();
      discardRest(this.stream, settings.discard);
      await this.undo();
      throw error;
    } finally {
      if (this.storing && intake) await Promise.all(intake.spools.map((spool) => spool.discard()));
      const { code, status } = failure instanceof UploadError ? failure : { code: undefined, status: undefined };
      const counts = { files: intake?.spools.length ?? 0, size: intake?.size ?? 0 };
      publishRequest({
        ok: failure === undefined,
        code,
        status,
        error: failure,
        ...counts,
        duration: performance.now() - started,
      });
    }
  }

  private async take(intake: Intake): Promise<Shaped> {
    const { fields, judged } = intake;
    const { watch, storing } = this;
    this.carrier.exposeBody(fields.body);
    await intake.read();
    const shaped = await this.route.shape(
      fields.body,
      judged.map(({ file }) => file),
      undefined,
    );
    if (this.account) {
      for (const one of judged) await this.account.chargeDuplicate(one);
      await this.account.chargeQuota(judged);
    }
    for (const { file, plan } of judged) {
      watch.throwIfStopped();
      if (storing) await storing.store(file, plan, watch);
    }
    return shaped;
  }

  private admit({ plan }: ArrivingFile): Promise<void> | undefined {
    const { repeats, timeouts } = this.settings;
    if (!repeats) return undefined;
    return within(repeats.keyOf(this.carrier), { milliseconds: timeouts.check, watch: this.watch }).then((key) => {
      this.account = new Account(repeats, key);
      return this.account.assertRoom(plan);
    });
  }

  private async undo(): Promise<void> {
    await Promise.all([this.storing?.undo(), this.account?.refund()]);
  }
}

function bodyOf(carrier: Carrier, { options }: Settings): Readable {
  if (options.streamHandler) {
    const sink = new PassThrough();
    options.streamHandler(carrier.request, sink);
    return sink;
  }
  const body = carrier.openBody();
  if (body) return body;
  throw refused('BODY_ALREADY_READ');
}
