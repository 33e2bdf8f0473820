import { createHash } from 'node:crypto';
import { UploadError, type VettedFile } from '@filevet/core';
import {
  amount,
  assertKnownKeys,
  attributed,
  displayName,
  oneOf,
  type Plan,
  parseSize,
  refusal,
  reworded,
} from '@filevet/core/internal';
import { warn } from '../diagnostics.js';
import { serverFault } from '../errors.js';
import type { Carrier } from '../request/carrier.js';
import { Counter, type Taken } from './counter.js';
import type { RepeatOptions } from './options.js';

export interface Judged {
  readonly file: VettedFile;
  readonly plan: Plan;
}

/** What one request has been charged. */
export interface Charges {
  readonly duplicates: Taken[];
  readonly quota: Taken[];
}

interface Quota {
  readonly counter: Counter;
  readonly sentence: 'TOO_MANY_UPLOADS.files' | 'TOO_MANY_UPLOADS.bytes';
  cost(file: VettedFile): number;
}

/** Duplicates and quotas. Only a request that has passed every other rule is counted. */
export class RepeatGuard {
  private readonly duplicates: Counter | undefined;
  private readonly quotas: Quota[] = [];
  private readonly whenDown: 'refuse' | 'accept';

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
  async keyOf({ context, socket }: Carrier): Promise<string> {
    const key = this.options.clientKey
      ? await this.options.clientKey(context)
      : ((context as { ip?: string }).ip ?? socket?.remoteAddress);
    if (typeof key !== 'string' && typeof key !== 'number') {
      throw new TypeError('duplicates and quota need a clientKey function that gives a string or a number.');
    }
    return createHash('sha256').update(String(key)).digest('base64url');
  }

  /** Refuses a client whose quota is already spent, before its file is read. */
  async assertRoom(key: string, plan: Plan): Promise<void> {
    for (const quota of this.quotas) {
      const retryAfter = await this.reach(quota.counter.waitFor(key));
      if (retryAfter !== undefined) throw overQuota(quota, retryAfter, plan);
    }
  }

  /** Whatever it takes is noted in `charges` at once, so that a failure at any point can give it back. */
  async charge(key: string, judged: readonly Judged[], charges: Charges): Promise<void> {
    // One form may well carry the same picture in two fields.
    const distinct = this.duplicates ? new Map(judged.map((one) => [one.file.sha256, one])).values() : [];
    for (const { file, plan } of distinct) {
      const taken = await this.reach(this.duplicates?.take(`${key}:${file.sha256}`, 1));
      if (taken) charges.duplicates.push(taken);
      if (!taken?.isOver) continue;
      const repeated = refusal('DUPLICATE_FILE', { name: displayName(file.originalname) });
      throw new UploadError(attributed(repeated, { name: file.originalname, field: file.fieldname }, plan));
    }
    for (const quota of this.quotas) {
      const cost = judged.reduce((sum, { file }) => sum + quota.cost(file), 0);
      const taken = cost > 0 ? await this.reach(quota.counter.take(key, cost)) : undefined;
      if (taken) charges.quota.push(taken);
      if (taken?.isOver) throw overQuota(quota, taken.retryAfter, judged[0].plan);
    }
  }

  private async reach<Result>(asking: Promise<Result> | undefined): Promise<Result | undefined> {
    try {
      return await asking;
    } catch (error) {
      if (this.whenDown === 'refuse') throw serverFault('COUNTERS_UNAVAILABLE', error);
      warn('counters')(error);
      return undefined;
    }
  }
}

function overQuota({ counter, sentence }: Quota, retryAfter: number, plan: Plan): UploadError {
  return new UploadError(reworded(refusal(sentence, { limit: counter.points, retryAfter }), plan.messages));
}

export async function giveBack(taken: Taken[]): Promise<void> {
  await Promise.all(taken.splice(0).map((one) => one.giveBack()));
}
