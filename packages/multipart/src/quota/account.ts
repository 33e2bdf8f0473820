import { type Issue, UploadError, type VettedFile } from '@filevet/core';
import { attributed, displayName, type Plan, refusal, reworded } from '@filevet/core/internal';
import { warn } from '../errors/diagnostics.js';
import { serverFault } from '../errors/errors.js';
import type { Consumption } from './counter.js';
import type { Quota, QuotaPolicy } from './policy.js';

interface Charged {
  readonly file: VettedFile;
  readonly plan: Plan;
}

/** One file's share of the points that were taken. */
interface Charge {
  readonly file: VettedFile;
  readonly taken: Consumption;
  readonly cost: number;
  readonly isDuplicate: boolean;
}

/** What one request is charged. Each charge is noted at once, so that a failure at any point can give it back. */
export class Account {
  private charges: Charge[] = [];
  private readonly hashes = new Set<string | undefined>();
  /** Once the counters have failed, this request waits for them no more. */
  private isDown = false;

  constructor(
    private readonly policy: QuotaPolicy,
    private readonly key: string,
  ) {}

  /** Refuses a client whose quota is already spent, before its file is read. */
  async assertRoom(plan: Plan): Promise<void> {
    for (const quota of this.policy.quotas) {
      const retryAfter = await this.reach(() => quota.counter.waitFor(this.key));
      if (retryAfter !== undefined) throw overQuota(quota, retryAfter, plan);
    }
  }

  /** Gives the refusal of a file that the client has sent before. One form may well carry the same picture in two fields. */
  async chargeDuplicate({ file, plan }: Charged): Promise<Issue | undefined> {
    const counter = this.policy.duplicates;
    if (!counter || this.hashes.has(file.sha256)) return undefined;
    const taken = await this.reach(() => counter.take(`${this.key}:${file.sha256}`, 1));
    if (taken?.isOver) {
      await taken.giveBack();
      const repeated = refusal('DUPLICATE_FILE', { name: displayName(file.originalname) });
      return attributed(repeated, { name: file.originalname, field: file.fieldname }, plan);
    }
    this.hashes.add(file.sha256);
    if (taken) this.charges.push({ file, taken, cost: 1, isDuplicate: true });
    return undefined;
  }

  async chargeQuota(accepted: readonly Charged[]): Promise<void> {
    for (const quota of this.policy.quotas) {
      const cost = accepted.reduce((sum, { file }) => sum + quota.cost(file), 0);
      const taken = cost > 0 ? await this.reach(() => quota.counter.take(this.key, cost)) : undefined;
      if (!taken) continue;
      for (const { file } of accepted) this.charges.push({ file, taken, cost: quota.cost(file), isDuplicate: false });
      if (taken.isOver) throw overQuota(quota, taken.retryAfter, accepted[0].plan);
    }
  }

  /** Lets the same files be sent again. Never fails. */
  forgetDuplicates(): Promise<void> {
    return this.giveBack(({ isDuplicate }) => isDuplicate);
  }

  /** Gives back what one file was charged, or what all were. Never fails. */
  refund(only?: VettedFile): Promise<void> {
    return this.giveBack(({ file }) => only === undefined || file === only);
  }

  private async giveBack(isDue: (charge: Charge) => boolean): Promise<void> {
    const points = new Map<Consumption, number>();
    for (const { taken, cost } of this.charges.filter(isDue)) points.set(taken, (points.get(taken) ?? 0) + cost);
    this.charges = this.charges.filter((charge) => !isDue(charge));
    const giving = Promise.all([...points].map(([taken, sum]) => taken.giveBack(sum)));
    if (!this.isDown) await giving;
  }

  private async reach<Result>(ask: () => Promise<Result>): Promise<Result | undefined> {
    if (this.isDown) return undefined;
    try {
      return await ask();
    } catch (error) {
      this.isDown = true;
      if (this.policy.whenDown === 'refuse') throw serverFault('COUNTERS_UNAVAILABLE', error);
      warn('counters')(error);
      return undefined;
    }
  }
}

function overQuota({ counter, sentence }: Quota, retryAfter: number, plan: Plan): UploadError {
  return new UploadError(reworded(refusal(sentence, { limit: counter.points, retryAfter }), plan.messages));
}
