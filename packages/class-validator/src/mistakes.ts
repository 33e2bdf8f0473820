// Mistakes that leave a file property without its file.
import { subscribe } from 'node:diagnostics_channel';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Issue } from '@filevet/core';
import { hasUnreadForm, issue, warn } from '@filevet/core/internal';
import { designType } from './reflection.js';
import { metadataOf, specOf, takesDataUrl } from './spec.js';

const NOT_FILES: readonly unknown[] = [String, Buffer, Uint8Array, ArrayBuffer, Number, Boolean];

/** class-validator's own options. */
export const OPTION_KEYS: readonly string[] = ['each', 'message', 'groups', 'always', 'context', 'validateIf'];

/** As in `@IsFile({ allow })`, where the rule would check nothing. */
export function warnOfIgnoredOptions(prototype: object, property: string, options: object): void {
  const key = Object.keys(Object(options)).find((one) => !OPTION_KEYS.includes(one));
  if (key === undefined) return;
  warn(
    'FILEVET_RULES_IGNORED',
    `A file decorator on ${prototype.constructor.name}.${property} was given "${key}" among class-validator's ` +
      'options, where it checks nothing. Give rules to @FileRules({ allow }).',
  );
}

/** Waits until the property has all its decorators, since `@FromDataUrl()` may be applied last. */
export function warnOfPropertyType(prototype: object, property: string): void {
  const type = designType(prototype, property) as { name: string };
  if (!NOT_FILES.includes(type)) return;
  queueMicrotask(() => {
    const own = metadataOf(prototype.constructor).filter(({ propertyName }) => propertyName === property);
    if (takesDataUrl(own.flatMap((metadata) => specOf(metadata) ?? []))) return;
    warn(
      'FILEVET_PROPERTY_TYPE',
      `${prototype.constructor.name}.${property} has a file decorator, but its type is ${type.name}, which is never ` +
        'a file. Declare it as VettedFile, and add @FromDataUrl() if the file comes as base64.',
    );
  });
}

type Request = IncomingMessage & { readonly file?: unknown; readonly files?: unknown };

/** The requests in progress that may have a body. */
let live: Set<Request> | undefined;

/** class-validator shows a decorator no request, and a route that lacks `@FileForm()` runs no other code of ours. */
export function followRequests(): void {
  if (live) return;
  const requests = new Set<Request>();
  live = requests;
  subscribe('http.server.request.start', (message) => {
    const { request, response } = message as { request: Request; response: ServerResponse };
    if (request.method === 'GET' || request.method === 'HEAD') return;
    requests.add(request);
    const end = (): boolean => requests.delete(request);
    response.on('close', end);
    // A response that waits behind another hears nothing when their connection closes.
    request.on('aborted', end);
  });
}

/** Says why a file is missing, if it is the route's fault in every request that could be the one being validated. */
export function unreadFormIssue(field: string): Issue | undefined {
  if (!live?.size) return undefined;
  for (const request of live) if (!hasUnreadForm(request) && !hasFileOutsideBody(request, field)) return undefined;
  const message =
    `The server did not read the form into its DTO, so "${field}" has no file. ` +
    'The route needs @FileForm() in Nest, or upload().form(Dto) in Express and Koa.';
  warn(
    'FILEVET_FORM_NOT_READ',
    'A DTO with file decorators was validated on a route that lacks @FileForm() or form().',
  );
  return issue('FILE_REQUIRED', message, { field });
}

/** As after Nest's `FileInterceptor`. */
function hasFileOutsideBody({ file, files }: Request, field: string): boolean {
  return [file, ...Object.values(files ?? {})].flat().some((one) => Object(one).fieldname === field);
}
