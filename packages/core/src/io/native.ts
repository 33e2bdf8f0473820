// Node's faster ways to do a few things. They are looked up, not imported, so that browser bundles never see them.
interface NodeModules {
  'node:crypto': typeof import('node:crypto');
  'node:fs': typeof import('node:fs');
  'node:os': typeof import('node:os');
  'node:url': typeof import('node:url');
  'node:v8': typeof import('node:v8');
  'node:worker_threads': typeof import('node:worker_threads');
  'node:zlib': typeof import('node:zlib');
  'node:timers': typeof import('node:timers');
  'node:util': { TextDecoder: typeof TextDecoder; TextEncoder: typeof TextEncoder };
}

/** Undefined outside Node and the runtimes that imitate it. */
export function nodeProcess(): NodeJS.Process | undefined {
  const { process } = globalThis;
  // Next.js Edge has a `process` with no version, whose functions all throw.
  return process?.versions?.node ? process : undefined;
}

export function nodeModule<Name extends keyof NodeModules>(name: Name): NodeModules[Name] | undefined {
  return nodeProcess()?.getBuiltinModule?.(name) as NodeModules[Name] | undefined;
}

let zlib: NodeModules['node:zlib'] | null | undefined;

export function nativeZlib(): NodeModules['node:zlib'] | null {
  if (zlib === undefined) {
    const found = nodeModule('node:zlib');
    zlib = typeof found?.crc32 === 'function' ? found : null;
  }
  return zlib;
}

/** The same memory as a `Buffer`, which searches and decodes natively; undefined in a browser. */
export function asBuffer(bytes: Uint8Array): Buffer | undefined {
  return globalThis.Buffer?.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Jest's jsdom environment hides these two globals, so they are never named directly. */
const codecs = (): NodeModules['node:util'] =>
  'TextDecoder' in globalThis && 'TextEncoder' in globalThis ? globalThis : (nodeModule('node:util') ?? globalThis);

export function textDecoder(...options: ConstructorParameters<typeof TextDecoder>): InstanceType<typeof TextDecoder> {
  return new (codecs().TextDecoder)(...options);
}

export function textEncoder(): InstanceType<typeof TextEncoder> {
  return new (codecs().TextEncoder)();
}
