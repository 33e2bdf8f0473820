// test/request-limits.test.ts, which every release has to pass unchanged, imports the class by this path and name.
export { ChunkBuffer as Pile } from './util/chunk-buffer.js';
