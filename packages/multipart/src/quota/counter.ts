import type { RateLimiterAbstract, RateLimiterRes } from 'rate-limiter-flexible';
import { warn } from '../errors/diagnostics.js';
import { withTimeout } from '../util/timeout.js';
import type { CounterOptions } from './options.js';

const REDIS_TIMEOUT = 2000;
/** The memory store keeps a timer for each key, and Node has none longer than about this. */
const LONGEST_MEMORY_WINDOW = 24 * 24 * 60 * 60;

/** Points that were taken, and the way to give them back. */
export interface Consumption {
  readonly isOver: boolean;
  /** Seconds until the window ends. */
  readonly retryAfter: number;
  /** Gives back some of the points, or all that are left. Never fails. */
  giveBack(some?: number): Promise<void>;
}

/** Points for each key in a fixed window, in memory or in Redis. */
export class Counter {
  private limiter: Promise<RateLimiterAbstract> | undefined = undefined;

  constructor(
    private readonly name: string,
    readonly points: number,
    private readonly window: number,
    private readonly options: CounterOptions,
  ) {
    if (!Number.isInteger(window) || window < 1) throw new TypeError('A window is a whole number of seconds, from 1.');
    if (!options.redis && window > LONGEST_MEMORY_WINDOW)
      throw new TypeError('A window of more than 24 days needs counters.redis.');
  }

  /** The seconds to wait when a key has no points left. */
  async waitFor(key: string): Promise<number | undefined> {
    const state = await withTimeout((await this.load()).get(key), { milliseconds: REDIS_TIMEOUT });
    return state && state.msBeforeNext > 0 && state.consumedPoints >= this.points ? secondsLeft(state) : undefined;
  }

  /** Adds and then compares, so that of two requests at once, on any machines, only one gets the last point. */
  async take(key: string, points: number): Promise<Consumption> {
    const limiter = await this.load();
    const taking = limiter.penalty(key, points).then((state): Consumption => {
      const windowEnd = Date.now() + state.msBeforeNext;
      let left = points;
      const giveBack = async (some = left): Promise<void> => {
        // A later window owes nothing.
        if (Date.now() >= windowEnd || some === 0) return;
        left -= some;
        const undoing = limiter
          .reward(key, some)
          .then(({ consumedPoints }) => consumedPoints <= 0 && limiter.delete(key));
        await withTimeout(undoing, { milliseconds: REDIS_TIMEOUT }).catch(warn('counters'));
      };
      return { isOver: state.consumedPoints > this.points, retryAfter: secondsLeft(state), giveBack };
    });
    return withTimeout(taking, { milliseconds: REDIS_TIMEOUT }).catch((error) => {
      // A command that timed out may still be carried out.
      taking.then(
        ({ giveBack }) => giveBack(),
        () => {},
      );
      throw error;
    });
  }

  /** Loaded on first use: most applications count nothing. */
  private load(): Promise<RateLimiterAbstract> {
    this.limiter ??= import('rate-limiter-flexible').then(({ RateLimiterMemory, RateLimiterRedis }) => {
      const { redis, prefix = 'filevet' } = this.options;
      const shared = { keyPrefix: `${prefix}:${this.name}`, points: this.points, duration: this.window };
      if (!redis) return new RateLimiterMemory(shared);
      return new RateLimiterRedis({
        ...shared,
        storeClient: redis,
        rejectIfRedisNotReady: true,
        useRedisPackage: !('defineCommand' in redis),
      });
    });
    return this.limiter;
  }
}

const secondsLeft = ({ msBeforeNext }: RateLimiterRes): number => Math.max(1, Math.ceil(msBeforeNext / 1000));
