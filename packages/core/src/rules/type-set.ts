import { typesCalled } from '../detect/lookup.js';
import type { TypeTree } from '../detect/tree.js';
import { shown } from '../errors/options.js';
import { type FileType, isFileType, type TypeGroup, variantChain } from '../formats/file-type.js';
import { Archives, Audio, Documents, Executables, Fonts, Images, Video } from '../formats/groups.js';
import { passesFor } from '../formats/passes-for.js';

/** A type, a group, or a string: `'image/png'`, `'image/*'`, `'.pdf'`, `'Images'`, `'zip.family'`. */
export type TypeSelector = FileType | TypeGroup | string;

/** One selector or several. */
export type TypeSelection = TypeSelector | readonly TypeSelector[];

const GROUPS: Record<string, TypeGroup> = { Images, Documents, Archives, Audio, Video, Fonts, Executables };

/** The types that an `allow`, a `forbid` or an entry of `byType` stands for. */
export class TypeSet {
  /** How a message lists the set. */
  readonly labels: string[] = [];
  private readonly named: FileType[] = [];
  private readonly groups: TypeGroup[] = [];

  constructor(
    selection: TypeSelection,
    private readonly rule: 'allow' | 'forbid' | 'byType',
    readonly tree: TypeTree,
  ) {
    for (const selector of [selection].flat(2)) {
      if (typeof selector === 'string') for (const word of selector.split(',')) this.addWord(word.trim());
      else if (isFileType(selector)) this.addTypes([selector]);
      else if (typeof selector?.includes === 'function') this.addGroup(selector);
      else throw new TypeError(`${rule} takes types, groups and strings, not ${shown(selector)}.`);
    }
    if (rule === 'allow' && this.labels.length === 0) throw new TypeError('allow is empty, so no file could pass.');
  }

  has(type: FileType): boolean {
    return this.hasItself(type) || (this.rule !== 'forbid' && passesFor(type).some((other) => this.has(other)));
  }

  /** Whether it has the type in its own right, and not only for another that it passes for. */
  hasItself(type: FileType): boolean {
    if (this.groups.some((group) => group.includes(type))) return true;
    if (this.named.some(({ id }) => id === type.definition.olderFormOf?.id)) return true;
    return this.rule === 'forbid' ? this.named.some((named) => type.is(named)) : this.names(type);
  }

  /** Whether the type, or one that it is a variant of, was named and not merely swept in by a group. */
  names(type: FileType): boolean {
    return variantChain(type).some((link) => this.named.some(({ id }) => id === link.id));
  }

  private addTypes(types: FileType[]): void {
    this.named.push(...types);
    this.addLabel(types[0].label);
  }

  private addGroup(group: TypeGroup): void {
    this.groups.push(group);
    this.addLabel(group.label);
  }

  private addLabel(label: string): void {
    if (!this.labels.includes(label)) this.labels.push(label);
  }

  private addWord(word: string): void {
    const group = this.groupCalled(word.toLowerCase());
    const types = group ? [] : typesCalled(this.tree, word);
    if (group) this.addGroup(group);
    else if (types.length > 0) this.addTypes(types);
    else throw new TypeError(`${this.rule}: filevet cannot detect ${shown(word)}. Check its spelling, or define it.`);
  }

  private groupCalled(word: string): TypeGroup | undefined {
    if (word === '*/*') return { label: 'any type', includes: () => true };
    if (word.endsWith('.family')) return typesCalled(this.tree, word.slice(0, -'.family'.length))[0]?.family;
    if (!word.endsWith('/*')) return Object.entries(GROUPS).find(([name]) => name.toLowerCase() === word)?.[1];

    const prefix = word.slice(0, -1);
    const includes = (type: FileType): boolean =>
      type.mime.startsWith(prefix) && (this.rule === 'forbid' || !type.active);
    const label = prefix === 'image/' ? 'images' : prefix.slice(0, -1);
    return this.tree.listed.some(includes) ? { label, includes } : undefined;
  }
}

/** The types that a selection gives as objects, which the detector has to know. */
export function typesIn(selection: TypeSelection | undefined): FileType[] {
  return [selection].flat(2).flatMap((selector) => {
    const type = isFileType(selector) ? selector : (selector as TypeGroup | undefined)?.root;
    return type ? [type] : [];
  });
}
