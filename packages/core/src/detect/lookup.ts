import type { Category, FileType } from '../formats/file-type.js';
import { Unknown } from '../formats/unknown.js';
import { builtInTree, type TypeTree } from './tree.js';

/** A filter for `listTypes`. */
export interface TypeFilter {
  readonly category?: Category;
}

/**
 * Lists the exported built-in types, parents before their children. `findType` also finds subtypes such as `.sketch`
 * and `.obj`, which only the file's name distinguishes from ZIP, XML, JSON or text.
 * @example
 * listTypes({ category: 'font' });
 */
export function listTypes(filter?: TypeFilter): FileType[] {
  return listTypesIn(builtInTree(), filter);
}

/**
 * The built-in type for an extension, a MIME type or one of its aliases.
 * @example
 * findType('.JPEG') === findType('image/pjpeg');
 */
export function findType(extensionOrMime: string): FileType | undefined {
  return typesCalled(builtInTree(), extensionOrMime)[0];
}

/** Whether filevet can detect the type with this extension or MIME type. */
export function isSupported(extensionOrMime: string): boolean {
  return isSupportedIn(builtInTree(), extensionOrMime);
}

export function listTypesIn(tree: TypeTree, { category }: TypeFilter = {}): FileType[] {
  return tree.listed.filter((type) => category === undefined || type.category === category);
}

export function isSupportedIn(tree: TypeTree, extensionOrMime: string): boolean {
  const [type = Unknown] = typesCalled(tree, extensionOrMime);
  return type !== Unknown;
}

/** Every type that goes by an extension or MIME type; first those whose usual one it is. */
export function typesCalled(tree: TypeTree, extensionOrMime: string): FileType[] {
  const word = extensionOrMime.split(';')[0].trim().toLowerCase().replace(/^\./, '');
  const namesOf = (type: FileType): readonly string[] =>
    word.includes('/') ? [type.mime, ...type.aliases] : type.extensions;
  const placeIn = (type: FileType): number => namesOf(type).findIndex((name) => name.toLowerCase() === word);
  const rankOf = (type: FileType): number => (type.definition.olderFormOf ? 2 : Math.sign(placeIn(type)));
  const listed = [Unknown, ...tree.listed].filter((type) => placeIn(type) !== -1);
  return listed.length > 0 ? listed.sort((a, b) => rankOf(a) - rankOf(b)) : tree.subtypesCalled(word);
}
