import type { IncomingMessage } from 'node:http';
import { type FieldOptions, UploadError, type UploadMethods, type UploadOptions } from '@filevet/multipart';
import {
  followResponse,
  nodeCarrier,
  type Route,
  receive,
  routesOf,
  type Settings,
  settingsOf,
} from '@filevet/multipart/internal';
import {
  type CallHandler,
  type ExecutionContext,
  Inject,
  mixin,
  type NestInterceptor,
  type OnModuleInit,
  Optional,
  type Type,
} from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { catchError, type Observable } from 'rxjs';
import { exchangeOf } from './exchange.js';
import { letMultipartThrough } from './fastify.js';
import { toHttpException } from './http-exception.js';
import { FILEVET_OPTIONS, type FilevetOptions, overlay, type PlatformRequest } from './options.js';

/**
 * Interceptors that receive and vet uploads on either platform, for `@UploadedFile()`, `@UploadedFiles()` and
 * `@Body()`. If a later pipe or the handler throws, the stored files are removed.
 * @example
 * class AvatarController {
 *   @Post() @UseInterceptors(upload({ allow: [Jpeg, Png] }).single('avatar'))
 *   save(@UploadedFile() avatar: VettedFile) {}
 * }
 */
export function upload<Request = PlatformRequest>(
  options: FilevetOptions<Request> = {},
): UploadMethods<Type<NestInterceptor>, Request> {
  return routesOf((routeOf) => interceptorFor(options as UploadOptions<unknown>, routeOf));
}

/** Routes that set no counters of their own share those of the module. */
const moduleSettings = new WeakMap<object, Settings>();

function settingsFor(defaults: UploadOptions<unknown>, own: UploadOptions<unknown>): Settings {
  const shared = moduleSettings.get(defaults) ?? settingsOf(defaults);
  moduleSettings.set(defaults, shared);
  const settings = settingsOf(overlay(defaults, own));
  return own.duplicates || own.quota || own.clientKey || own.counters
    ? settings
    : { ...settings, repeats: shared.repeats };
}

export function interceptorFor(
  own: UploadOptions<unknown>,
  routeOf: (upload: FieldOptions) => Route,
): Type<NestInterceptor> {
  // So that a wrong option throws as the controller is declared.
  routeOf(settingsOf(own).options);

  class UploadInterceptor implements NestInterceptor, OnModuleInit {
    private readonly settings: Settings;
    private readonly route: Route;

    constructor(
      private readonly host: HttpAdapterHost,
      defaults: UploadOptions<unknown> = {},
    ) {
      this.settings = settingsFor(defaults, own);
      this.route = routeOf(this.settings.options);
    }

    onModuleInit(): void {
      letMultipartThrough(this.host);
    }

    async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
      const { request, response } = exchangeOf(context);
      const carrier = nodeCarrier(request.raw ?? (request as IncomingMessage), request, request);
      const outcome = await receive(this.settings, this.route, carrier).catch((error) => {
        const retryAfter = error instanceof UploadError ? error.issues[0].retryAfter : undefined;
        if (retryAfter !== undefined) response.setHeader('Retry-After', retryAfter);
        throw toHttpException(error);
      });
      followResponse(outcome, response);
      Object.assign(request, outcome.shaped);
      return next.handle().pipe(
        catchError(async (error) => {
          await outcome.discard();
          throw error;
        }),
      );
    }
  }

  // Applied by hand, so that the package builds without decorator support.
  Inject(HttpAdapterHost)(UploadInterceptor, undefined, 0);
  Inject(FILEVET_OPTIONS)(UploadInterceptor, undefined, 1);
  Optional()(UploadInterceptor, undefined, 1);
  return mixin(UploadInterceptor);
}
