import { typesCalled } from '../../detect/lookup.js';
import type { TypeTree } from '../../detect/tree.js';
import { oneOf } from '../../errors/options.js';
import { type FileType, isSubtype, variantChain } from '../../formats/file-type.js';
import { passesFor } from '../../formats/passes-for.js';
import { Unknown } from '../../formats/unknown.js';
import { aType } from '../../messages/english.js';
import { refusal } from '../../messages/refusal.js';
import type { Rule } from '../rule.js';

/** When the name's extension does not fit the content: correct `safeName`, refuse, or do nothing. */
export type ExtensionPolicy = 'fix' | 'match' | 'ignore';

export interface ExtensionSetting {
  readonly policy: ExtensionPolicy;
  readonly tree: TypeTree;
}

export const extensionRule: Rule<'extension', ExtensionPolicy, ExtensionSetting> = {
  key: 'extension',
  compile: (given, { tree }) => ({ policy: oneOf(given, ['fix', 'match', 'ignore'], 'fix', 'extension'), tree }),
  admit({ detection: { type }, size, extension, name }, { policy, tree }) {
    if (policy !== 'match' || size === 0 || !contradicts(extension, type, tree)) return undefined;
    return refusal('EXTENSION_MISMATCH', { name, detected: type.mime, expected: type.ext }, { type: aType(type) });
  },
};

/** Whether files of this type go by this extension. A CSV may be called `.txt`, since it is a variant of text. */
export function goesBy(type: FileType, extension: string): boolean {
  return variantChain(type).some(({ extensions }) => extensions.some((own) => own.toLowerCase() === extension));
}

/** Whether a name claims to be something that the file is not. */
function contradicts(extension: string, type: FileType, tree: TypeTree): boolean {
  if (extension === '' || goesBy(type, extension)) return false;
  // Plain text and unknown bytes may well be a format that filevet has never heard of.
  const couldBeAnything =
    type.is(Unknown) ||
    passesFor(type).includes(Unknown) ||
    variantChain(type).some(({ mime }) => mime === 'text/plain');
  // The extension of a subtype is often that of other formats too: a compiler's `.obj` is no 3D model.
  return !couldBeAnything || !typesCalled(tree, extension).every(isSubtype);
}
