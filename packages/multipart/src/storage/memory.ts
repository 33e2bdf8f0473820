import type { StorageEngine } from './engine.js';

const IN_MEMORY: unique symbol = Symbol.for('filevet.memory');

/** Keeps each file in its `buffer`. This is the default. */
export function memoryStorage(): StorageEngine {
  // The upload engine knows this mark and skips the methods, which are for engines that wrap this one.
  const engine: StorageEngine & { [IN_MEMORY]: true } = {
    [IN_MEMORY]: true,
    _handleFile(_request, file, callback) {
      import('node:stream/consumers')
        .then(({ buffer }) => buffer(file.stream))
        .then((bytes) => callback(null, { buffer: bytes, size: bytes.length }), callback);
    },
    _removeFile: (_request, _file, callback) => callback(null),
  };
  return engine;
}

export const isMemoryStorage = (engine: StorageEngine): boolean => IN_MEMORY in engine;
