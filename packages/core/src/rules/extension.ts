import { typesCalled } from '../detect/lookup.js';
import type { TypeTree } from '../detect/tree.js';
import { type FileType, variantChain } from '../formats/file-type.js';
import { Unknown } from '../formats/unknown.js';

/** Whether files of this type go by this extension. A CSV may be called `.txt`, since it is a variant of text. */
export function goesBy(type: FileType, extension: string): boolean {
  return variantChain(type).some(({ extensions }) => extensions.some((own) => own.toLowerCase() === extension));
}

/** Whether a name claims to be something that the file is not. */
export function contradicts(extension: string, type: FileType, tree: TypeTree): boolean {
  if (extension === '' || goesBy(type, extension)) return false;
  // Plain text and unknown bytes may well be a format that filevet has never heard of.
  const couldBeAnything = type.is(Unknown) || variantChain(type).some(({ mime }) => mime === 'text/plain');
  return !couldBeAnything || typesCalled(tree, extension).length > 0;
}
