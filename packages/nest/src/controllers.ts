// Nest tells an interceptor neither its module nor its routes, but keeps the records to find them by.
import { MetadataScanner, ModuleRef, type ModulesContainer } from '@nestjs/core';

type Module = NonNullable<ReturnType<ModulesContainer['get']>>;

/** What @UseInterceptors records. */
const INTERCEPTORS = '__interceptors__';

/** A method of a controller. */
export interface Handler {
  readonly prototype: object;
  readonly name: string;
  readonly method: object;
}

const controllersOf = (modules: readonly Module[]): { readonly prototype: Record<string, object> }[] =>
  modules.flatMap(({ controllers }) => [...controllers.values()].flatMap(({ metatype }) => metatype ?? []));

const moduleOf = (modules: ModulesContainer, reference: ModuleRef): Module[] =>
  [...modules.values()].filter(({ providers }) => providers.get(ModuleRef)?.instance === reference);

/** The methods in one module that have an interceptor, on themselves or on their controller. */
export function handlersUsing(interceptor: object, modules: ModulesContainer, reference: ModuleRef): Handler[] {
  const has = (target: object): boolean => Reflect.getMetadata(INTERCEPTORS, target)?.includes(interceptor);
  return controllersOf(moduleOf(modules, reference)).flatMap((controller) => {
    const { prototype } = controller;
    return new MetadataScanner()
      .getAllMethodNames(prototype)
      .map((name) => ({ prototype, name, method: prototype[name] }))
      .filter(({ method }) => has(controller) || has(method));
  });
}

/** The controllers of the modules that import one, themselves or through a module that exports it again. */
export function controllersImporting(modules: ModulesContainer, reference: ModuleRef): Set<object> {
  const offering = new Set(moduleOf(modules, reference));
  const importing = new Set<Module>();
  // A Set also visits what is added on the way.
  for (const offered of offering) {
    for (const module of [...modules.values()].filter(({ imports }) => imports.has(offered))) {
      importing.add(module);
      if (module.exports.has(offered.metatype)) offering.add(module);
    }
  }
  return new Set(controllersOf([...importing]));
}
