import { warnOfIgnoredRules } from './options/mistakes.js';
import type { DtoClass, Field, FieldOptions, FormOptions, RawOptions, UploadOptions } from './options/options.js';
import { anyRoute, asList, asMap, asOne, dtoRoute, namedRoute, type Route, rawRoute } from './options/route.js';
import { settingsOf } from './options/settings.js';
import type { RequestAdapter } from './parsing/request-adapter.js';
import type { Outcome } from './pipeline/outcome.js';
import { receive } from './pipeline/receive.js';

/** multer's five methods, plus `form` and `raw`. Each returns a middleware or handler for the framework. */
export interface UploadMethods<Handler, Context> {
  /** Accepts one file, and puts it in `file`. */
  single(name: string, options?: FieldOptions<Context>): Handler;
  /**
   * Accepts the files of one field (also sent as `name[]` or `name[0]`), and puts them in the list `files`. Without a
   * name, it accepts no files.
   */
  array(name?: string, maxCount?: Field['maxCount'], options?: FieldOptions<Context>): Handler;
  /** Accepts files in several fields. `files` is an object with a list for each field. */
  fields(fields: readonly Field<Context>[]): Handler;
  /** Accepts files in any field, and puts them in the list `files`. */
  any(): Handler;
  /** Accepts only text fields. */
  none(): Handler;
  /** Validates the fields and files with a DTO class, and puts the instance in `body`. */
  form(dto: DtoClass, options?: FormOptions): Handler;
  /**
   * Accepts the whole request body as one file, and puts it in `file`.
   * @example
   * app.put('/files/:name', upload({ allow: [Pdf] }).raw({ name: (req) => req.params.name }), handler);
   */
  raw(options?: RawOptions<Context>): Handler;
}

export type Receive = (adapter: RequestAdapter) => Promise<Outcome>;

/** The methods, each as the route that it stands for. */
export function routesOf<Handler, Context>(
  adapt: (routeOf: (upload: FieldOptions) => Route) => Handler,
): UploadMethods<Handler, Context> {
  const named = (fields: readonly Field<Context>[], arrange: typeof asOne): Handler =>
    adapt((upload) => namedRoute(upload, fields as readonly Field[], arrange));
  return {
    single(name, options, ...stray: unknown[]) {
      warnOfIgnoredRules('single(name, options)', options, stray);
      return named([{ ...options, name, maxCount: 1 }], asOne);
    },
    array(name, maxCount, options, ...stray: unknown[]) {
      warnOfIgnoredRules('array(name, maxCount, options)', options, stray);
      return named(name === undefined ? [] : [{ ...options, name, maxCount }], asList);
    },
    fields(fields, ...stray: unknown[]) {
      warnOfIgnoredRules('fields(list)', undefined, stray);
      return named(fields, asMap);
    },
    any(...stray: unknown[]) {
      warnOfIgnoredRules('any()', undefined, stray);
      return adapt(anyRoute);
    },
    none: () => named([], asOne),
    form: (dto, options = {}) => adapt((upload) => dtoRoute(upload, dto, options, true)),
    raw(options = {}, ...stray: unknown[]) {
      warnOfIgnoredRules('raw(options)', options, stray);
      return adapt((upload) => rawRoute(upload, options as RawOptions));
    },
  };
}

/** All that an adapter supplies is how a request is handed over and what becomes of the outcome. */
export function createMethods<Handler, Context, Request>(
  options: UploadOptions<Context, Request>,
  adapt: (receive: Receive) => Handler,
): UploadMethods<Handler, Context> {
  const settings = settingsOf(options as UploadOptions<unknown>);
  return routesOf((routeOf) => {
    const route = routeOf(settings.options);
    return adapt((adapter) => receive(settings, route, adapter));
  });
}
