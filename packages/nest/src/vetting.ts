import { type ForeignOptions, foreignVetter, Localizer, liveRequests } from '@filevet/multipart/internal';
import { markForCleanup } from './cleanup.js';
import {
  acceptLanguageOf,
  type HttpContext,
  httpContextFor,
  settingsOfRequest,
  trackHttpContexts,
} from './http-context.js';
import { setHeadersOf } from './http-exception.js';

/** What the pipe and the validator share: vetting a value whose request Nest does not show them. */
export class Vetting {
  private readonly vet: ReturnType<typeof foreignVetter<undefined>>;
  /** Undefined where the locales of the route or the module hold. */
  private readonly localizer: Localizer | undefined;

  constructor(private readonly options: ForeignOptions<undefined>) {
    const { locales, ...field } = options;
    this.vet = foreignVetter(field);
    this.localizer = locales && new Localizer(locales);
    liveRequests.watch();
    if (locales || options.onRefusal === 'skip') trackHttpContexts();
  }

  /** The value without its skipped files, which the request is told of. */
  async run(value: unknown): Promise<unknown> {
    liveRequests.trustFilesIn(value);
    markForCleanup(value);
    // Found first, because the files that lead to it may be skipped.
    const http = this.options.onRefusal === 'skip' ? httpContextFor(value) : undefined;
    const { value: kept, refusedFiles = [] } = await this.vet(value, undefined);
    if (!http) return kept;
    const { request } = http;
    const localizer = this.localizerFor(http);
    if (request.file === value) request.file = kept;
    request.refusedFiles ??= [];
    for (const file of refusedFiles) {
      request.refusedFiles.push({ ...file, issues: localizer.issues(file.issues, acceptLanguageOf(http)).issues });
    }
    return kept;
  }

  /** Puts the refusal of a value in the client's language, and says so in the answer. */
  translate(error: unknown, value: unknown): void {
    const http = httpContextFor(value);
    if (!http) return;
    this.localizerFor(http).error(error, acceptLanguageOf(http));
    setHeadersOf(error, http.response);
  }

  private localizerFor(http: HttpContext): Localizer {
    return this.localizer ?? new Localizer(settingsOfRequest(http)?.options.locales);
  }
}
