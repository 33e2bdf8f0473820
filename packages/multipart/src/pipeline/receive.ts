import { andThen } from '@filevet/core/internal';
import { refused } from '../errors/errors.js';
import { withHeaders } from '../errors/problem.js';
import type { Route } from '../options/route.js';
import type { Settings } from '../options/settings.js';
import { openBody } from '../parsing/body.js';
import { jsonParser } from '../parsing/json-field.js';
import { isMultipart, isParsedUrlEncoded, type RequestAdapter } from '../parsing/request-adapter.js';
import { lazily } from '../util/lazily.js';
import type { Outcome } from './outcome.js';

const loadPipeline = /* @__PURE__ */ lazily(() => import('./upload-pipeline.js'));

/** Request in, vetted and stored files out. When it throws, nothing is left anywhere. */
export async function receive(settings: Settings, route: Route, adapter: RequestAdapter): Promise<Outcome> {
  try {
    const hasFiles = route.raw || isMultipart(adapter);
    if (!hasFiles && adapter.isSoleParser) throw refused('MALFORMED_MULTIPART.type');
    if (route.convert && isParsedUrlEncoded(adapter))
      route.convert(adapter.parsedBody as object, jsonParser(await settings.limitsFor(adapter.context)));
    const sent = hasFiles ? openBody(adapter, settings) : (route.takeDataUrls?.(adapter.parsedBody) ?? []);
    if ('stream' in sent || sent.length > 0)
      return await andThen(loadPipeline(), ({ receiveFiles }) => receiveFiles(settings, route, adapter, sent));
    const result = await route.shape(undefined, [], adapter.parsedBody);
    if (route.skips) result.refusedFiles = [];
    return { result, discard: async () => {}, forget: undefined, release() {} };
  } catch (error) {
    throw withHeaders(settings.localizer.error(error, adapter.headers['accept-language']));
  }
}
