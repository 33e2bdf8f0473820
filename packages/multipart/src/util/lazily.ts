import type { Awaitable } from '@filevet/core/internal';

/** Loads code when it is first needed, so that a cold start pays only for what its routes use. */
export function lazily<Module>(load: () => Promise<Module>): () => Awaitable<Module> {
  let module: Awaitable<Module> | undefined;
  return () => {
    module ??= load().then((loaded) => {
      module = loaded;
      return loaded;
    });
    return module;
  };
}

export const loadCrypto: () => Awaitable<typeof import('node:crypto')> = /* @__PURE__ */ lazily(
  () => import('node:crypto'),
);
