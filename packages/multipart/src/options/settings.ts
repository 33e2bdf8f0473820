import type { Rules } from '@filevet/core';
import {
  type Awaitable,
  amount,
  assertKnownKeys,
  parseSize,
  planWithTransforms,
  RULE_KEYS,
  transformsOf,
  warnOfUndefinedTypes,
} from '@filevet/core/internal';
import { Localizer } from '../errors/localizer.js';
import { REPEAT_KEYS } from '../quota/options.js';
import { QuotaPolicy } from '../quota/policy.js';
import { diskStorage } from '../storage/disk.js';
import type { StorageEngine } from '../storage/engine.js';
import { isMemoryStorage } from '../storage/memory.js';
import { RequestLimits } from './limits.js';
import type { UploadOptions } from './options.js';

export const FIELD_KEYS: readonly string[] = [
  ...RULE_KEYS,
  'required',
  'rules',
  'minCount',
  'totalSize',
  'onRefusal',
  'transform',
];

const ENGINE_KEYS: readonly (keyof UploadOptions)[] = [
  'dest',
  'storage',
  'fileFilter',
  'limits',
  'preservePath',
  'defParamCharset',
  'defCharset',
  'highWaterMark',
  'fileHwm',
  'streamHandler',
  'spoolDir',
  'sha256',
  'timeouts',
  'discard',
  'locales',
];

/** The options of one `upload`, checked and prepared. The engine never looks inside a context or a request. */
export interface Settings {
  readonly options: UploadOptions<unknown>;
  /** Undefined when files stay in memory. */
  readonly storage: StorageEngine | undefined;
  readonly timeouts: { readonly idle: number; readonly check: number; readonly storage: number };
  readonly discard: { readonly size: number; readonly time: number };
  readonly repeats: QuotaPolicy | undefined;
  readonly hashes: boolean;
  readonly localizer: Localizer;
  limitsFor(context: unknown): Awaitable<RequestLimits>;
}

export function settingsOf(options: UploadOptions<unknown>): Settings {
  assertKnownKeys(options, [...FIELD_KEYS, ...ENGINE_KEYS, ...REPEAT_KEYS], 'option');
  planWithTransforms(rulesIn(options), []);
  transformsOf(options.transform);
  const { timeouts = {}, discard = {} } = options;
  // multer takes null for an option that is left out.
  const limits = options.limits ?? undefined;
  assertKnownKeys(timeouts, ['idle', 'check', 'storage'], 'timeout');
  assertKnownKeys(discard, ['size', 'time'], 'discard limit');
  for (const name of ['fileFilter', 'streamHandler', 'clientKey'] as const) {
    if (options[name] && typeof options[name] !== 'function') throw new TypeError(`${name} is a function.`);
  }
  const fixedLimits = new RequestLimits(typeof limits === 'function' ? undefined : limits);
  return {
    options,
    storage: storageOf(options),
    timeouts: {
      idle: amount(timeouts.idle, 30_000, 'timeouts.idle'),
      check: amount(timeouts.check, 60_000, 'timeouts.check'),
      storage: amount(timeouts.storage, 60_000, 'timeouts.storage'),
    },
    discard: {
      size: parseSize(discard.size, 64 * 1024 * 1024, 'discard.size'),
      time: amount(discard.time, 10_000, 'discard.time'),
    },
    repeats: options.duplicates || options.quota ? new QuotaPolicy(options) : undefined,
    hashes: Boolean(options.sha256 || options.duplicates),
    localizer: new Localizer(options.locales, options.messages),
    limitsFor:
      typeof limits === 'function' ? async (context) => new RequestLimits(await limits(context)) : () => fixedLimits,
  };
}

/** The rules among an object's options. */
export function rulesIn(options: Rules): Rules {
  warnOfUndefinedTypes(options);
  return Object.fromEntries(RULE_KEYS.filter((key) => options[key] !== undefined).map((key) => [key, options[key]]));
}

function storageOf({ storage, dest }: UploadOptions<unknown>): StorageEngine | undefined {
  if (!storage) return dest ? diskStorage({ destination: dest }) : undefined;
  if (typeof storage._handleFile !== 'function')
    throw new TypeError('storage is an engine with _handleFile and _removeFile.');
  return isMemoryStorage(storage) ? undefined : storage;
}
