// Node's faster ways to do a few things. They are looked up, not imported, so that browser bundles never see them.
interface Zlib {
  crc32(bytes: Uint8Array, previous: number): number;
}

let zlib: Zlib | null | undefined;

export function nativeZlib(): Zlib | null {
  if (zlib === undefined) zlib = globalThis.process?.getBuiltinModule?.('node:zlib') ?? null;
  return zlib;
}

/** The same memory as a `Buffer`, which searches and decodes natively; undefined in a browser. */
export function asBuffer(bytes: Uint8Array): Buffer | undefined {
  return globalThis.Buffer?.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
