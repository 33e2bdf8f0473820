import { warn } from '@filevet/core/internal';
import type { DynamicModule, FactoryProvider, ModuleMetadata, Provider } from '@nestjs/common';
import { APP_INTERCEPTOR, ModuleRef, ModulesContainer } from '@nestjs/core';
import { ModuleInterceptor } from './cleanup.js';
import { controllersImporting } from './controllers.js';
import {
  FILEVET_OPTIONS,
  type FilevetOptions,
  moduleSettings,
  type PlatformRequest,
  REGISTERED_OPTIONS,
  registeredOptions,
} from './options.js';

/** Options of `FilevetModule.forRootAsync` and `FilevetModule.registerAsync`. */
export interface FilevetAsyncOptions<Request = PlatformRequest> extends Pick<ModuleMetadata, 'imports'> {
  readonly inject?: FactoryProvider['inject'];
  useFactory(...injected: never[]): FilevetOptions<Request> | Promise<FilevetOptions<Request>>;
}

/** The options of one `register`, before they are merged with those of `forRoot`. */
const GIVEN_OPTIONS = Symbol('filevet.given-options');

/**
 * Default options for `@FileForm()` and `upload()`. It also removes the files of a request that fails after
 * `ValidateFilePipe` or `FileContentValidator` was given them.
 * @example
 * FilevetModule.forRoot({ dest: 'uploads', maxSize: '20MB' });
 */
// biome-ignore lint/complexity/noStaticOnlyClass: Nest knows a module by its class.
export class FilevetModule {
  /** Options for the whole application. Import it once. */
  static forRoot<Request = PlatformRequest>(options: FilevetOptions<Request> = {}): DynamicModule {
    // A factory, because Nest 10 serialises the values of a dynamic module, and a Redis client is not fit for that.
    return FilevetModule.forRootAsync({ useFactory: () => options });
  }

  /** `forRoot`, with options that other providers give. */
  static forRootAsync<Request = PlatformRequest>({
    imports = [],
    inject,
    useFactory,
  }: FilevetAsyncOptions<Request>): DynamicModule {
    const interceptor = {
      provide: APP_INTERCEPTOR,
      inject: [FILEVET_OPTIONS, ModulesContainer],
      useFactory(defaults: FilevetOptions<unknown> = {}, modules: ModulesContainer) {
        warnOfSecondRoot(modules);
        return new ModuleInterceptor(moduleSettings(defaults));
      },
    };
    return {
      module: FilevetModule,
      global: true,
      imports,
      providers: [{ provide: FILEVET_OPTIONS, inject, useFactory }, interceptor, distinctProvider()],
      exports: [FILEVET_OPTIONS],
    };
  }

  /**
   * Sets options only for the controllers of the importing module. Like a route's options, they override those of
   * `forRoot`.
   * @example
   * FilevetModule.register({ dest: 'invoices', allow: [Pdf] });
   */
  static register<Request = PlatformRequest>(options: FilevetOptions<Request> = {}): DynamicModule {
    return FilevetModule.registerAsync({ useFactory: () => options });
  }

  /** `register`, with options that other providers give. */
  static registerAsync<Request = PlatformRequest>({
    imports = [],
    inject,
    useFactory,
  }: FilevetAsyncOptions<Request>): DynamicModule {
    const options = {
      provide: REGISTERED_OPTIONS,
      inject: [{ token: FILEVET_OPTIONS, optional: true }, GIVEN_OPTIONS],
      useFactory: registeredOptions,
    };
    const interceptor = {
      provide: APP_INTERCEPTOR,
      inject: [REGISTERED_OPTIONS, ModulesContainer, ModuleRef],
      useFactory: (defaults: FilevetOptions<unknown>, modules: ModulesContainer, own: ModuleRef) =>
        new ModuleInterceptor(moduleSettings(defaults), controllersImporting(modules, own)),
    };
    return {
      module: FilevetModule,
      imports,
      providers: [{ provide: GIVEN_OPTIONS, inject, useFactory }, options, interceptor, distinctProvider()],
      exports: [REGISTERED_OPTIONS],
    };
  }
}

let modulesMade = 0;

/** Nest 10 takes two dynamic modules for one if they read alike, which ours do whatever their options are. */
const distinctProvider = (): Provider => ({ provide: 'filevet.module-number', useValue: ++modulesMade });

const warned = new WeakSet<ModulesContainer>();

/** Counted in each application, since a test suite makes many. */
function warnOfSecondRoot(modules: ModulesContainer): void {
  const roots = [...modules.values()].filter(
    ({ metatype, providers }) => metatype === FilevetModule && providers.has(FILEVET_OPTIONS),
  );
  if (roots.length < 2 || warned.has(modules)) return;
  warned.add(modules);
  warn(
    'FILEVET_SECOND_FOR_ROOT',
    'FilevetModule.forRoot() is imported more than once. Its options are global, so those of one module may hold in ' +
      'the others. Import it once, and use FilevetModule.register() for the options of one module.',
  );
}
