import type { FileType } from '../formats/file-type.js';
import type { Transform } from './transform.js';

const SANITIZES: unique symbol = /* @__PURE__ */ Symbol.for('filevet.sanitizes');

/** Marks a transform that removes the scripts of a type. An upload then judges them on its result. */
export function markSanitizer(transform: Transform, type: FileType): Transform {
  return Object.defineProperty(transform, SANITIZES, { value: type });
}

export const typesSanitizedBy = (transforms: readonly Transform[]): FileType[] =>
  transforms.flatMap((transform) => (transform as { [SANITIZES]?: FileType })[SANITIZES] ?? []);
