import type { DynamicModule, FactoryProvider, ModuleMetadata, Provider } from '@nestjs/common';
import { APP_INTERCEPTOR } from '@nestjs/core';
import { ModuleInterceptor } from './cleanup.js';
import { FILEVET_OPTIONS, type FilevetOptions, moduleSettings, type PlatformRequest } from './options.js';

/** Options of `FilevetModule.forRootAsync`. */
export interface FilevetAsyncOptions<Request = PlatformRequest> extends Pick<ModuleMetadata, 'imports'> {
  readonly inject?: FactoryProvider['inject'];
  useFactory(...injected: never[]): FilevetOptions<Request> | Promise<FilevetOptions<Request>>;
}

/**
 * Default options for every `@FileForm()` and `upload()`. It also removes the files of a request that fails after
 * `ValidateFilePipe` or `FileContentValidator` was given them.
 * @example
 * FilevetModule.forRoot({ dest: 'uploads', maxSize: '20MB' });
 */
// biome-ignore lint/complexity/noStaticOnlyClass: Nest knows a module by its class.
export class FilevetModule {
  static forRoot<Request = PlatformRequest>(options: FilevetOptions<Request> = {}): DynamicModule {
    // A factory, because Nest 10 serialises the values of a dynamic module, and a Redis client is not fit for that.
    return moduleWith({ provide: FILEVET_OPTIONS, useFactory: () => options });
  }

  static forRootAsync<Request = PlatformRequest>({
    imports,
    inject,
    useFactory,
  }: FilevetAsyncOptions<Request>): DynamicModule {
    return moduleWith({ provide: FILEVET_OPTIONS, inject, useFactory }, imports);
  }
}

function moduleWith(options: Provider, imports: ModuleMetadata['imports'] = []): DynamicModule {
  const interceptor = {
    provide: APP_INTERCEPTOR,
    inject: [FILEVET_OPTIONS],
    useFactory: (defaults: FilevetOptions<unknown> = {}) => new ModuleInterceptor(moduleSettings(defaults)),
  };
  return {
    module: FilevetModule,
    global: true,
    imports,
    providers: [options, interceptor],
    exports: [FILEVET_OPTIONS],
  };
}
