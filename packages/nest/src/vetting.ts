import {
  type ForeignOptions,
  foreignVetter,
  vouchForLiveFiles,
  Wording,
  watchRequests,
} from '@filevet/multipart/internal';
import { entrust } from './cleanup.js';
import { acceptLanguageOf, type Exchange, exchangeFor, settingsOfExchange, trackExchanges } from './http-context.js';
import { setHeadersOf } from './http-exception.js';

/** What the pipe and the validator share: vetting a value whose request Nest does not show them. */
export class Vetting {
  private readonly vet: ReturnType<typeof foreignVetter<undefined>>;
  /** Undefined where the locales of the route or the module hold. */
  private readonly wording: Wording | undefined;

  constructor(private readonly options: ForeignOptions<undefined>) {
    const { locales, ...field } = options;
    this.vet = foreignVetter(field);
    this.wording = locales && new Wording(locales);
    watchRequests();
    if (locales || options.onRefusal === 'skip') trackExchanges();
  }

  /** The value without its skipped files, which the request is told of. */
  async run(value: unknown): Promise<unknown> {
    vouchForLiveFiles(value);
    entrust(value);
    // Found first, because the files that lead to it may be skipped.
    const exchange = this.options.onRefusal === 'skip' ? exchangeFor(value) : undefined;
    const { value: kept, refusedFiles = [] } = await this.vet(value, undefined);
    if (!exchange) return kept;
    const { request } = exchange;
    const wording = this.wordingFor(exchange);
    if (request.file === value) request.file = kept;
    request.refusedFiles ??= [];
    for (const file of refusedFiles) {
      request.refusedFiles.push({ ...file, issues: wording.issues(file.issues, acceptLanguageOf(exchange)).issues });
    }
    return kept;
  }

  /** Puts the refusal of a value in the client's language, and says so in the answer. */
  translate(error: unknown, value: unknown): void {
    const exchange = exchangeFor(value);
    if (!exchange) return;
    this.wordingFor(exchange).error(error, acceptLanguageOf(exchange));
    setHeadersOf(error, exchange.response);
  }

  private wordingFor(exchange: Exchange): Wording {
    return this.wording ?? new Wording(settingsOfExchange(exchange)?.options.locales);
  }
}
