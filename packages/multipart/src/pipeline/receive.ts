import { refused } from '../errors/errors.js';
import { withHeaders } from '../errors/problem.js';
import type { Route, Shaped } from '../options/route.js';
import type { Settings } from '../options/settings.js';
import { openBody } from '../parsing/body.js';
import { jsonParser } from '../parsing/json-field.js';
import { type Carrier, isMultipart, isParsedUrlEncoded } from '../parsing/request-adapter.js';
import { lazily } from '../util/lazily.js';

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

const loadReception = /* @__PURE__ */ lazily(() => import('./upload-pipeline.js'));

/** Request in, vetted and stored files out. When it throws, nothing is left anywhere. */
export async function receive(settings: Settings, route: Route, carrier: Carrier): Promise<Outcome> {
  try {
    const hasFiles = route.raw || isMultipart(carrier);
    if (!hasFiles && carrier.isSoleParser) throw refused('MALFORMED_MULTIPART.type');
    if (route.convert && isParsedUrlEncoded(carrier))
      route.convert(carrier.parsedBody as object, jsonParser(await settings.limitsFor(carrier.context)));
    const sent = hasFiles ? openBody(carrier, settings) : (route.takeDataUrls?.(carrier.parsedBody) ?? []);
    if ('stream' in sent || sent.length > 0)
      return await (await loadReception()).receiveFiles(settings, route, carrier, sent);
    const shaped = await route.shape(undefined, [], carrier.parsedBody);
    if (route.skips) shaped.refusedFiles = [];
    return { shaped, discard: async () => {}, forget: undefined, release() {} };
  } catch (error) {
    throw withHeaders(settings.wording.error(error, carrier.headers['accept-language']));
  }
}
