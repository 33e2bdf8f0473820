import type { IncomingMessage } from 'node:http';
import type { FieldOptions, UploadMethods } from '@filevet/multipart';
import {
  fastifyAdapter,
  followResponse,
  nodeAdapter,
  type Route,
  receive,
  routesOf,
  warnOfIgnoredOptions,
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
import { HttpAdapterHost, ModuleRef, ModulesContainer } from '@nestjs/core';
import { catchError, type Observable } from 'rxjs';
import { handlersUsing } from './controllers.js';
import { letBodyThrough, markRoute } from './fastify.js';
import type { FormCheck } from './form-check.js';
import { httpContextOf, runInContext } from './http-context.js';
import { exceptionFor, setHeadersOf } from './http-exception.js';
import {
  FILEVET_OPTIONS,
  type FilevetOptions,
  type NestSettings,
  nestSettingsOf,
  type PlatformRequest,
  REGISTERED_OPTIONS,
  routeSettings,
} from './options.js';
import { describeRoute } from './swagger.js';

/**
 * Creates interceptors that receive and check uploads on Express or Fastify, for `@UploadedFile()`, `@UploadedFiles()`
 * and `@Body()`. If a later pipe or the handler throws, the stored files are removed.
 * @example
 * class AvatarController {
 *   @Post() @UseInterceptors(upload({ allow: [Jpeg, Png] }).single('avatar'))
 *   save(@UploadedFile() avatar: VettedFile) {}
 * }
 */
export function upload<Request = PlatformRequest>(
  options?: FilevetOptions<Request>,
): UploadMethods<Type<NestInterceptor>, Request>;
export function upload<Request>(
  options: FilevetOptions<Request> = {},
  ...stray: unknown[]
): UploadMethods<Type<NestInterceptor>, Request> {
  warnOfIgnoredOptions(options, stray);
  return routesOf((routeOf) => interceptorFor(options as FilevetOptions<unknown>, routeOf));
}

/** `check` is no interceptor of its own, since each one costs a request as much as a small file's checks. */
export function interceptorFor(
  own: FilevetOptions<unknown>,
  routeOf: (upload: FieldOptions) => Route,
  check?: FormCheck,
): Type<NestInterceptor> {
  // So that a wrong option throws as the controller is declared.
  routeOf(nestSettingsOf(own).options);

  class UploadInterceptor implements NestInterceptor, OnModuleInit {
    private readonly settings: NestSettings;
    private readonly route: Route;

    constructor(
      private readonly host: HttpAdapterHost,
      modules: ModulesContainer,
      ownModule: ModuleRef,
      root: FilevetOptions<unknown> = {},
      registered?: FilevetOptions<unknown>,
    ) {
      this.settings = routeSettings(registered ?? root, own);
      this.route = routeOf(this.settings.options);
      // Not in `onModuleInit`, which runs after the routes are registered and the OpenAPI document is made.
      for (const handler of handlersUsing(UploadInterceptor, modules, ownModule)) {
        markRoute(handler, this.route.raw !== undefined);
        describeRoute(handler, this.route, this.settings);
      }
    }

    onModuleInit(): void {
      letBodyThrough(this.host, this.route.raw !== undefined);
    }

    async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
      const http = httpContextOf(context);
      const { request, response } = http;
      const adapter = request.raw
        ? fastifyAdapter(request as { raw: IncomingMessage })
        : nodeAdapter(request as IncomingMessage);
      const outcome = await receive(this.settings, this.route, adapter).catch(async (error) => {
        setHeadersOf(error, response);
        throw await exceptionFor(error, this.settings.exceptionFactory);
      });
      followResponse(outcome, response);
      Object.assign(request, outcome.result);
      return runInContext(http, this.settings, () => (check ? check.handle(http, next) : next.handle())).pipe(
        catchError(async (error) => {
          await outcome.discard();
          throw error;
        }),
      );
    }
  }

  // Applied by hand, so that the package builds without decorator support.
  const tokens = [HttpAdapterHost, ModulesContainer, ModuleRef, FILEVET_OPTIONS, REGISTERED_OPTIONS];
  for (const [index, token] of tokens.entries()) {
    Inject(token)(UploadInterceptor, undefined, index);
    if (typeof token === 'symbol') Optional()(UploadInterceptor, undefined, index);
  }
  return mixin(UploadInterceptor);
}
