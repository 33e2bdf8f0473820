type Zlib = typeof import('node:zlib');

let zlib: Zlib | null | undefined;

/** Node's zlib where there is one. It is looked up, not imported, so that browser bundles never see it. */
export function nativeZlib(): Zlib | null {
  if (zlib === undefined) zlib = globalThis.process?.getBuiltinModule?.('node:zlib') ?? null;
  return zlib;
}
