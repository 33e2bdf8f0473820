import type { Size } from '@filevet/core';

/** Where duplicates and quotas are counted. */
export interface CounterOptions {
  /** A client of `ioredis` or `redis`, to share the counts between processes. Default: this process's memory. */
  readonly redis?: object;
  /** Uploads with the same prefix share their counts in Redis. Default `'filevet'`. */
  readonly prefix?: string;
  /** When Redis cannot be reached: answer 503 (the default), or let uploads through uncounted. */
  readonly whenDown?: 'refuse' | 'accept';
}

/** Limits on what one client may upload over time. */
export interface RepeatOptions<Context> {
  /** Refuse the same content from the same client for `window` seconds, with 409. */
  readonly duplicates?: { readonly window: number };
  /** The files and bytes that a client may upload in `window` seconds; beyond that, 429. */
  readonly quota?: { readonly window: number; readonly files?: number; readonly bytes?: Size };
  /** Who the client is, such as a user's id. Default: its IP address. */
  clientKey?(context: Context): string | number | Promise<string | number>;
  readonly counters?: CounterOptions;
}

export const REPEAT_KEYS: readonly (keyof RepeatOptions<unknown>)[] = ['duplicates', 'quota', 'clientKey', 'counters'];
