import type { IncomingMessage } from 'node:http';
import type { FieldOptions, UploadMethods, UploadOptions } from '@filevet/multipart';
import {
  followResponse,
  nodeAdapter,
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
import { HttpAdapterHost, ModulesContainer } from '@nestjs/core';
import { catchError, type Observable } from 'rxjs';
import { letMultipartThrough, letRawThrough, markRawRoutes } from './fastify.js';
import { httpContextOf, runInContext } from './http-context.js';
import { setHeadersOf, toHttpException } from './http-exception.js';
import { FILEVET_OPTIONS, type FilevetOptions, type PlatformRequest, routeSettings } from './options.js';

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
      modules: ModulesContainer,
      defaults: UploadOptions<unknown> = {},
    ) {
      this.settings = routeSettings(defaults, own);
      this.route = routeOf(this.settings.options);
      if (this.route.raw) markRawRoutes(modules, UploadInterceptor);
    }

    onModuleInit(): void {
      if (this.route.raw) letRawThrough(this.host);
      else letMultipartThrough(this.host);
    }

    async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
      const http = httpContextOf(context);
      const { request, response } = http;
      const adapter = nodeAdapter(request.raw ?? (request as IncomingMessage), request, request);
      const outcome = await receive(this.settings, this.route, adapter).catch((error) => {
        setHeadersOf(error, response);
        throw toHttpException(error);
      });
      followResponse(outcome, response);
      Object.assign(request, outcome.result);
      return runInContext(http, this.settings, () => next.handle()).pipe(
        catchError(async (error) => {
          await outcome.discard();
          throw error;
        }),
      );
    }
  }

  // Applied by hand, so that the package builds without decorator support.
  Inject(HttpAdapterHost)(UploadInterceptor, undefined, 0);
  Inject(ModulesContainer)(UploadInterceptor, undefined, 1);
  Inject(FILEVET_OPTIONS)(UploadInterceptor, undefined, 2);
  Optional()(UploadInterceptor, undefined, 2);
  return mixin(UploadInterceptor);
}
