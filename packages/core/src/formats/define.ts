import { assertKnownKeys, oneOf, shown } from '../errors/options.js';
import { CATEGORIES, type FileType, format, isFileType, patternsOf, type TypeDefinition } from './file-type.js';

const CUSTOM: unique symbol = /* @__PURE__ */ Symbol.for('filevet.custom');

const KEYS = [
  'name',
  'label',
  'mime',
  'aliases',
  'extensions',
  'category',
  'parent',
  'variantOf',
  'olderFormOf',
  'magic',
  'test',
  'probe',
  'byName',
  'evidence',
  'charset',
  'active',
  'macros',
  'conceals',
] as const;

/** RFC 6838, section 4.2. */
export const MIME_SYNTAX: RegExp = /^[a-z\d][\w!#$&^.+-]{0,126}\/[a-z\d][\w!#$&^.+-]{0,126}$/i;
export const EXTENSION_SYNTAX: RegExp = /^[\w+~-]{1,24}(?:\.[\w+~-]{1,24}){0,3}$/;

/**
 * Defines a custom file type. Use it in a rule or a decorator, or add it to a detector.
 * @example
 * const Ledger = defineType({ name: 'ledger', mime: 'application/x-ledger', extensions: ['ldg'], magic: '"LDG1"' });
 */
export function defineType(definition: Omit<TypeDefinition, 'rank'>): FileType {
  assertKnownKeys(definition, KEYS, 'type field');
  const { name, mime, aliases = [], extensions, parent, variantOf, test, probe, byName } = definition;
  const demand = (holds: unknown, what: string): void => {
    if (!holds) throw new TypeError(`Type ${shown(name)}: ${what}.`);
  };
  const allMatch = (words: unknown, syntax: RegExp): boolean =>
    Array.isArray(words) && words.every((word) => typeof word === 'string' && syntax.test(word));

  demand(typeof name === 'string' && name, 'name is missing');
  demand(allMatch([mime], MIME_SYNTAX) && allMatch(aliases, MIME_SYNTAX), 'a MIME type is written type/subtype');
  demand(allMatch(extensions, EXTENSION_SYNTAX) && extensions.length, 'extensions is a list such as ["abc"]');
  demand(!(parent && variantOf), 'give parent or variantOf, not both');
  const above = parent ?? variantOf;
  demand(above === undefined || isFileType(above), 'its parent is not a type');
  demand(
    [test, probe].every((given) => given === undefined || typeof given === 'function'),
    'test and probe are functions',
  );
  demand(patternsOf(definition).length || test || probe || (byName && above), 'give magic, test, probe or byName');
  oneOf(definition.category, CATEGORIES, 'data', 'category');

  const lower = (word: string): string => word.toLowerCase();
  const tidied = { ...definition, mime: lower(mime), aliases: aliases.map(lower), extensions: extensions.map(lower) };
  const type = format(Object.defineProperty(tidied, CUSTOM, { value: true }));
  demand(!above?.is(type), 'it has the MIME type and extension of its own parent');
  return type;
}

export function isCustom(type: FileType): boolean {
  return CUSTOM in type.definition;
}
