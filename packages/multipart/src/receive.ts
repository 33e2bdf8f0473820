import { UploadError } from '@filevet/core';
import { publishRequest } from './diagnostics.js';
import { refused } from './errors.js';
import { withHeaders } from './problem.js';
import { Reception } from './reception.js';
import { type Body, openBody } from './request/body.js';
import { type Carrier, isMultipart } from './request/carrier.js';
import { discardRest } from './request/discard.js';
import type { DataUrl, Route, Shaped } from './route.js';
import type { Settings } from './settings.js';
import { visitOf } from './visit.js';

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
  try {
    if (route.raw || isMultipart(carrier))
      return await receiveFiles(settings, route, carrier, openBody(carrier, settings));
    if (carrier.isSoleParser) throw refused('MALFORMED_MULTIPART.type');
    const dataUrls = route.takeDataUrls?.(carrier.parsedBody) ?? [];
    if (dataUrls.length > 0) return await receiveFiles(settings, route, carrier, dataUrls);
    const shaped = await route.shape(undefined, [], carrier.parsedBody);
    if (route.skips) shaped.refusedFiles = [];
    return { shaped, discard: async () => {}, forget: undefined, release() {} };
  } catch (error) {
    throw withHeaders(settings.wording.error(error, carrier.headers['accept-language']));
  }
}

async function receiveFiles(
  settings: Settings,
  route: Route,
  carrier: Carrier,
  sent: Body | DataUrl[],
): Promise<Outcome> {
  const started = performance.now();
  let reception: Reception | undefined;
  let failure: unknown;
  try {
    reception = new Reception(visitOf(settings, route, carrier));
    return await reception.run(sent);
  } catch (error) {
    if ('stream' in sent) discardRest(sent.stream, settings.discard);
    failure = (await reception?.fail(error)) ?? error;
    throw failure;
  } finally {
    const { code, status } = failure instanceof UploadError ? failure : { code: undefined, status: undefined };
    const { files = 0, size = 0 } = reception ?? {};
    const duration = performance.now() - started;
    publishRequest({ ok: failure === undefined, code, status, error: failure, files, size, duration });
  }
}
