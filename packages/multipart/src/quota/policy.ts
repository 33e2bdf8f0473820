import type { VettedFile } from '@filevet/core';
import { amount, assertKnownKeys, oneOf, parseSize } from '@filevet/core/internal';
import type { RequestAdapter } from '../parsing/request-adapter.js';
import { loadCrypto } from '../util/lazily.js';
import { Counter } from './counter.js';
import type { RepeatOptions } from './options.js';

export interface Quota {
  readonly counter: Counter;
  readonly sentence: 'TOO_MANY_UPLOADS.files' | 'TOO_MANY_UPLOADS.bytes';
  cost(file: VettedFile): number;
}

/** The counters of duplicates and quotas that the requests of one `upload` share. */
export class QuotaPolicy {
  readonly duplicates: Counter | undefined;
  readonly quotas: Quota[] = [];
  readonly whenDown: 'refuse' | 'accept';

  constructor(private readonly options: RepeatOptions<unknown>) {
    const { duplicates, quota, counters = {} } = options;
    assertKnownKeys(counters, ['redis', 'prefix', 'whenDown'], 'counters option');
    this.whenDown = oneOf(counters.whenDown, ['refuse', 'accept'], 'refuse', 'counters.whenDown');
    if (duplicates) assertKnownKeys(duplicates, ['window'], 'duplicates option');
    this.duplicates = duplicates && new Counter('duplicate', 1, duplicates.window, counters);
    if (!quota) return;

    assertKnownKeys(quota, ['window', 'files', 'bytes'], 'quota option');
    const files = amount(quota.files, Number.POSITIVE_INFINITY, 'quota.files');
    const bytes = parseSize(quota.bytes, Number.POSITIVE_INFINITY, 'quota.bytes');
    if (Number.isFinite(files)) {
      this.quotas.push({
        counter: new Counter('files', files, quota.window, counters),
        sentence: 'TOO_MANY_UPLOADS.files',
        cost: () => 1,
      });
    }
    if (Number.isFinite(bytes)) {
      this.quotas.push({
        counter: new Counter('bytes', bytes, quota.window, counters),
        sentence: 'TOO_MANY_UPLOADS.bytes',
        cost: ({ size }) => size,
      });
    }
    if (this.quotas.length === 0) throw new TypeError('quota needs files, bytes or both.');
  }

  /** Hashed, so that a key of any length or content is safe to store. */
  async keyOf({ context, address }: RequestAdapter): Promise<string> {
    const key = this.options.clientKey
      ? await this.options.clientKey(context)
      : ((context as { ip?: string }).ip ?? address());
    if (typeof key !== 'string' && typeof key !== 'number') {
      throw new TypeError('duplicates and quota need a clientKey function that gives a string or a number.');
    }
    return (await loadCrypto()).createHash('sha256').update(String(key)).digest('base64url');
  }
}
