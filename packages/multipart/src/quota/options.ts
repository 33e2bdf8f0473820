import type { Size } from '@filevet/core';

/** Where duplicates and quotas are counted. */
export interface CounterOptions {
  /** A client of `ioredis` or `redis`, to share the counts between processes. Default: this process's memory. */
  readonly redis?: object;
  /** Uploads with the same prefix share their counts in Redis. Default `'filevet'`. */
  readonly prefix?: string;
  /** What to do if Redis cannot be reached: respond with 503 (the default), or accept uploads without counting them. */
  readonly whenDown?: 'refuse' | 'accept';
}

/** Limits on what one client may upload over time. */
export interface RepeatOptions<Context> {
  /** Responds with 409 if a client uploads the same content again within `window` seconds. */
  readonly duplicates?: { readonly window: number };
  /** A rate limit: the files and bytes that a client may upload in `window` seconds. Above it, a request gets a 429. */
  readonly quota?: { readonly window: number; readonly files?: number; readonly bytes?: Size };
  /** Returns a key that identifies the client, such as a user's id. Default: the IP address. */
  clientKey?(context: Context): string | number | Promise<string | number>;
  /** Where duplicates and quotas are counted: in memory (the default) or in Redis. */
  readonly counters?: CounterOptions;
}

export const REPEAT_KEYS: readonly (keyof RepeatOptions<unknown>)[] = ['duplicates', 'quota', 'clientKey', 'counters'];
