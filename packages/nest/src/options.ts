import type { IncomingMessage } from 'node:http';
import { mergeRules } from '@filevet/core';
import type { RefusedFile, UploadOptions } from '@filevet/multipart';
import { rulesIn, type Settings, settingsOf } from '@filevet/multipart/internal';

/** The request as Nest's platform has it: Express's, or Fastify's around Node's own. */
export type PlatformRequest = Pick<IncomingMessage, 'headers'> & {
  readonly raw?: IncomingMessage;
  readonly ip?: string;
  body?: unknown;
  file?: unknown;
  files?: unknown;
  refusedFiles?: RefusedFile[];
};

/** The options of `upload`. Give your platform's request type to have it in your own functions. */
export type FilevetOptions<Request = PlatformRequest> = UploadOptions<Request>;

/** The injection token of the options given to `FilevetModule`. */
export const FILEVET_OPTIONS: symbol = Symbol.for('filevet.options');

/** A route's options over the module's. */
function overlay(defaults: UploadOptions<unknown>, own: UploadOptions<unknown>): UploadOptions<unknown> {
  const limits = [defaults.limits, own.limits].every((given) => typeof given === 'object')
    ? { limits: { ...defaults.limits, ...own.limits } }
    : undefined;
  // `storage` wins over `dest`, so a route's folder has to put the module's engine aside.
  const storage = own.dest && !own.storage ? { storage: undefined } : undefined;
  const { allow: _allow, forbid: _forbid, ...others } = { ...defaults, ...own };
  return { ...others, ...mergeRules(rulesIn(defaults), rulesIn(own)), ...limits, ...storage };
}

const settingsByDefaults = new WeakMap<object, Settings>();

export function moduleSettings(defaults: UploadOptions<unknown>): Settings {
  const settings = settingsByDefaults.get(defaults) ?? settingsOf(defaults);
  settingsByDefaults.set(defaults, settings);
  return settings;
}

/** Routes that set no counters of their own share those of the module. */
export function routeSettings(defaults: UploadOptions<unknown>, own: UploadOptions<unknown>): Settings {
  const settings = settingsOf(overlay(defaults, own));
  return own.duplicates || own.quota || own.clientKey || own.counters
    ? settings
    : { ...settings, repeats: moduleSettings(defaults).repeats };
}
