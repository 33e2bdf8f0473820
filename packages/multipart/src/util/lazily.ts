/** Loads code when it is first needed, so that a cold start pays only for what its routes use. */
export function lazily<Module>(load: () => Promise<Module>): () => Promise<Module> {
  let loading: Promise<Module> | undefined;
  return () => {
    loading ??= load();
    return loading;
  };
}

export const loadCrypto: () => Promise<typeof import('node:crypto')> = /* @__PURE__ */ lazily(
  () => import('node:crypto'),
);
