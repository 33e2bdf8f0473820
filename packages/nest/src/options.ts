import type { IncomingMessage } from 'node:http';
import { mergeRules } from '@filevet/core';
import type { RefusedFile, UploadError, UploadOptions } from '@filevet/multipart';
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

/** Returns the exception to throw for a refused upload, or a promise of it. */
export type ExceptionFactory = (error: UploadError) => unknown;

/** The options of `upload`. Give your platform's request type to have it in your own functions. */
export interface FilevetOptions<Request = PlatformRequest> extends UploadOptions<Request> {
  /**
   * Creates the exception for a refused upload (4xx), in place of filevet's `HttpException`. It is not called for a
   * server error, which stays a 5xx.
   * @example
   * FilevetModule.forRoot({ exceptionFactory: (error) => new UnprocessableEntityException(error.issues) });
   */
  readonly exceptionFactory?: ExceptionFactory;
}

export interface NestSettings extends Settings {
  readonly exceptionFactory: ExceptionFactory | undefined;
}

/** The injection token of the options given to `FilevetModule.forRoot`. */
export const FILEVET_OPTIONS: symbol = Symbol.for('filevet.options');

/** The token of the options of `FilevetModule.register`, merged with those of `forRoot`. */
export const REGISTERED_OPTIONS: symbol = Symbol.for('filevet.registered-options');

/** A route's options over the module's. */
function overlay(defaults: FilevetOptions<unknown>, own: FilevetOptions<unknown>): FilevetOptions<unknown> {
  const limits = [defaults.limits, own.limits].every((given) => typeof given === 'object')
    ? { limits: { ...defaults.limits, ...own.limits } }
    : undefined;
  // `storage` wins over `dest`, so a route's folder has to put the module's engine aside.
  const storage = own.dest && !own.storage ? { storage: undefined } : undefined;
  const { allow: _allow, forbid: _forbid, ...others } = { ...defaults, ...own };
  const exceptionFactory = own.exceptionFactory ?? defaults.exceptionFactory;
  return { ...others, ...mergeRules(rulesIn(defaults), rulesIn(own)), ...limits, ...storage, exceptionFactory };
}

export function checkedFactory(given: ExceptionFactory | undefined): ExceptionFactory | undefined {
  if (given !== undefined && typeof given !== 'function') throw new TypeError('exceptionFactory is a function.');
  return given;
}

export function nestSettingsOf({ exceptionFactory, ...options }: FilevetOptions<unknown>): NestSettings {
  return { ...settingsOf(options), exceptionFactory: checkedFactory(exceptionFactory) };
}

const settingsByDefaults = new WeakMap<object, NestSettings>();

export function moduleSettings(defaults: FilevetOptions<unknown>): NestSettings {
  const settings = settingsByDefaults.get(defaults) ?? nestSettingsOf(defaults);
  settingsByDefaults.set(defaults, settings);
  return settings;
}

/** Routes that set no counters of their own share those of the module. */
export function routeSettings(defaults: FilevetOptions<unknown>, own: FilevetOptions<unknown>): NestSettings {
  const settings = nestSettingsOf(overlay(defaults, own));
  return own.duplicates || own.quota || own.clientKey || own.counters
    ? settings
    : { ...settings, repeats: moduleSettings(defaults).repeats };
}

/** The defaults of a module that registers its own. It shares the application's counters as a route would. */
export function registeredOptions(
  root: FilevetOptions<unknown> = {},
  own: FilevetOptions<unknown> = {},
): FilevetOptions<unknown> {
  const merged = overlay(root, own);
  settingsByDefaults.set(merged, routeSettings(root, own));
  return merged;
}
