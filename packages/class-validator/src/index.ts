export type { VettedFile } from '@filevet/core';
export * from './decorators.js';
