import { PassThrough, type Readable } from 'node:stream';
import { UploadError } from '@filevet/core';
import type { ArrivingFile } from './arriving-file.js';
import { within } from './deadline.js';
import { publishRequest } from './diagnostics.js';
import { refused } from './errors.js';
import { Intake } from './intake.js';
import { type Charges, giveBack } from './repeats/guard.js';
import { BodyReader } from './request/body-reader.js';
import { type Carrier, isMultipart } from './request/carrier.js';
import { discardRest } from './request/discard.js';
import type { Route, Shaped } from './route.js';
import type { Settings } from './settings.js';
import { Storing } from './storage/store.js';

/** A request that has passed, and the ways to take it back. Neither fails. */
export interface Outcome {
  readonly shaped: Shaped;
  /** Removes the files and everything that was counted. */
  discard(): Promise<void>;
  /** Lets the same files be sent again. Undefined when nothing counts duplicates. */
  readonly forget: (() => Promise<void>) | undefined;
}

/** Request in, vetted and stored files out. When it throws, nothing is left anywhere. */
export async function receive(settings: Settings, route: Route, carrier: Carrier): Promise<Outcome> {
  if (isMultipart(carrier)) return new Reception(settings, route, carrier).run();
  return { shaped: await route.shape(undefined, [], carrier.parsedBody), discard: async () => {}, forget: undefined };
}

class Reception {
  private readonly stream: Readable;
  private readonly reader: BodyReader;
  private readonly storing: Storing | undefined;
  private readonly charges: Charges = { duplicates: [], quota: [] };
  private clientKey = '';

  constructor(
    private readonly settings: Settings,
    private readonly route: Route,
    private readonly carrier: Carrier,
  ) {
    this.stream = bodyOf(carrier, settings);
    this.reader = new BodyReader(this.stream, carrier.socket, settings.timeouts.idle);
    this.storing = settings.storage && new Storing(settings.storage, settings, carrier.request);
  }

  async run(): Promise<Outcome> {
    const { settings, reader, charges } = this;
    const started = performance.now();
    let intake: Intake | undefined;
    let failure: unknown;
    try {
      intake = new Intake(settings, this.route, this.carrier, reader, (first) => this.admit(first));
      const shaped = await this.take(intake);
      reader.detach();
      return {
        shaped,
        discard: () => this.undo(),
        forget: settings.options.duplicates && (() => giveBack(charges.duplicates)),
      };
    } catch (error) {
      failure = error;
      reader.detach();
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
    const { reader, storing } = this;
    this.carrier.exposeBody(fields.body);
    await intake.read();
    const shaped = await this.route.shape(
      fields.body,
      judged.map(({ file }) => file),
      undefined,
    );
    if (this.settings.repeats) await this.settings.repeats.charge(this.clientKey, judged, this.charges);
    for (const { file, plan } of judged) {
      reader.throwIfGone();
      if (storing) await storing.store(file, plan, reader.signal);
    }
    return shaped;
  }

  private admit({ plan }: ArrivingFile): Promise<void> | undefined {
    const { repeats, timeouts } = this.settings;
    if (!repeats) return undefined;
    return within(repeats.keyOf(this.carrier), { milliseconds: timeouts.check, signal: this.reader.signal }).then(
      (key) => {
        this.clientKey = key;
        return repeats.assertRoom(key, plan);
      },
    );
  }

  private async undo(): Promise<void> {
    await Promise.all([this.storing?.undo(), giveBack(this.charges.duplicates), giveBack(this.charges.quota)]);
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
