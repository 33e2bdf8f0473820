import { shown } from '../errors/options.js';
import { defineType } from '../formats/define.js';
import type { FileType, TypeDefinition } from '../formats/file-type.js';
import { findType } from './lookup.js';

/** A type as JSON holds it. A parent is named by MIME type or extension. */
export interface JsonTypeDefinition
  extends Pick<TypeDefinition, 'name' | 'label' | 'mime' | 'aliases' | 'extensions' | 'category' | 'magic' | 'active'> {
  readonly parent?: string;
  readonly variantOf?: string;
  readonly byName?: true;
}

/**
 * Makes types from JSON text, or from the list that it parses to. A parent is built in or earlier in the list.
 * @example
 * const detector = createDetector(loadTypes(await readFile('types.json', 'utf8')));
 */
export function loadTypes(json: string | readonly JsonTypeDefinition[]): FileType[] {
  const definitions: unknown = typeof json === 'string' ? JSON.parse(json.replace(/^\ufeff/, '')) : json;
  if (!Array.isArray(definitions)) throw new TypeError('Type definitions are a JSON list.');

  const types: FileType[] = [];
  const resolve = (name: string | undefined): FileType | undefined => {
    if (name === undefined) return undefined;
    const type = types.find(({ mime, ext }) => name === mime || name.replace(/^\./, '') === ext) ?? findType(name);
    if (!type) throw new TypeError(`No type is called ${shown(name)}.`);
    return type;
  };
  for (const definition of definitions as JsonTypeDefinition[]) {
    try {
      types.push(
        defineType({ ...definition, parent: resolve(definition.parent), variantOf: resolve(definition.variantOf) }),
      );
    } catch (cause) {
      throw new TypeError(`Definition ${types.length + 1}: ${(cause as Error).message}`, { cause });
    }
  }
  return types;
}
