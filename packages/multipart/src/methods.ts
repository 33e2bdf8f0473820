import { warnOfIgnoredRules } from './options/mistakes.js';
import type { DtoClass, Field, FieldOptions, FormOptions, RawOptions, UploadOptions } from './options/options.js';
import { anyRoute, asList, asMap, asOne, dtoRoute, namedRoute, type Route, rawRoute } from './options/route.js';
import { settingsOf } from './options/settings.js';
import type { RequestAdapter } from './parsing/request-adapter.js';
import type { Outcome } from './pipeline/outcome.js';
import { receive } from './pipeline/receive.js';

/** multer's five methods, `form` and `raw`. Each gives what its framework mounts. */
export interface UploadMethods<Handler, Context> {
  /** One file, as `file`. */
  single(name: string, options?: FieldOptions<Context>): Handler;
  /** Files of one field, also when sent as `name[]` or `name[0]`, as the list `files`. With no name, it takes none. */
  array(name?: string, maxCount?: Field['maxCount'], options?: FieldOptions<Context>): Handler;
  /** Files of several fields, as lists in the object `files`. */
  fields(fields: readonly Field<Context>[]): Handler;
  /** Files of any fields, as the list `files`. */
  any(): Handler;
  /** Text fields alone. */
  none(): Handler;
  /** Fields and files as one valid instance of a DTO, in `body`. */
  form(dto: DtoClass, options?: FormOptions): Handler;
  /**
   * A body that is the file, as `file`.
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
