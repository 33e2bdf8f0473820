import type { Parser } from '../io/parser.js';
import { compileSignature, type Pattern, type Signature } from '../io/signature.js';
import type { Subject } from '../io/subject.js';

/** The broad kind of a type. */
export type Category = (typeof CATEGORIES)[number];

export const CATEGORIES = [
  'image',
  'video',
  'audio',
  'document',
  'archive',
  'font',
  'executable',
  'disk-image',
  'model',
  'text',
  'data',
] as const;

/** How a type was detected. */
export type Evidence = 'structure' | 'signature' | 'text' | 'name' | 'none';

/** The encoding of a text file. `unknown-8bit` is a code page that cannot be identified from the content. */
export type Charset = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | 'unknown-8bit';

/**
 * The definition of a file type. `magic`, `test` and `probe` run in that order, and each one that is set must match.
 */
export interface TypeDefinition {
  /** The name for messages, which follows "is a", such as `'PNG image'`. */
  readonly name: string;
  /** The short name for a list of allowed types. Default: the first extension in capitals. */
  readonly label?: string;
  readonly mime: string;
  /** Other MIME types in use for it. */
  readonly aliases?: readonly string[];
  /** The extensions without dots. The usual one comes first. */
  readonly extensions: readonly string[];
  /** Default: the parent's, or `'data'`. */
  readonly category?: Category;
  /** The parent type, which must match before this type is tried. Allowing the parent does not allow this type. */
  readonly parent?: FileType;
  /** A parent of which this type is a harmless variant. Allowing that parent also allows this type. */
  readonly variantOf?: FileType;
  /** A type in another container that goes by the same name. A rule that names that type names this one too. */
  readonly olderFormOf?: FileType;
  /** The magic bytes: one signature, or a list in which one must match. */
  readonly magic?: Signature | readonly Signature[];
  /** Looks at the first 4,096 bytes. */
  readonly test?: (head: Uint8Array, subject: Subject) => boolean;
  /** Reads anywhere in the file. */
  readonly probe?: (subject: Subject) => Parser<boolean>;
  /** If the parent matches, one of this type's extensions in the name is enough. A function also checks the content. */
  readonly byName?: true | ((subject: Subject) => Parser<boolean>);
  /** Siblings are tried by rank, lowest first, and within a rank by the length of their signature. Default 0. */
  readonly rank?: number;
  /** Default: `'text'` under text, `'structure'` with a probe or without a signature, else `'signature'`. */
  readonly evidence?: Evidence;
  /** Gives the encoding of a text type. Children inherit it. */
  readonly charset?: (subject: Subject) => Charset | undefined;
  /** Whether a browser or a shell may run it. Wildcards such as `image/*` exclude such types. Children inherit it. */
  readonly active?: boolean;
  /** Whether the type is made for macros. If so, naming it in `allow` also allows its macros. */
  readonly macros?: boolean;
  /** The types that this encrypted type may contain. The file's name chooses among them. */
  readonly conceals?: readonly FileType[];
}

/** A set of types, such as `Images` or `Zip.family`. */
export interface TypeGroup {
  /** The name that is shown in a list of allowed types. */
  readonly label: string;
  /** The type whose family this is. */
  readonly root?: FileType;
  includes(type: FileType): boolean;
}

/**
 * A kind of file. The built-in ones are constants; `defineType` makes more.
 * @example
 * Docx.is(Zip); // true
 */
export interface FileType {
  /** The same for a type in the ESM and in the CommonJS build. */
  readonly id: string;
  readonly name: string;
  readonly label: string;
  readonly mime: string;
  readonly aliases: readonly string[];
  /** The usual extension, without a dot. */
  readonly ext: string;
  readonly extensions: readonly string[];
  readonly category: Category;
  readonly parent: FileType | undefined;
  /** Whether a browser or a shell may run it. */
  readonly active: boolean;
  /** This type and all its descendants, for `allow`. */
  readonly family: TypeGroup;
  /** What it was declared with. */
  readonly definition: TypeDefinition;
  /** Whether it is `other` or a descendant of it. */
  is(other: FileType): boolean;
}

const BRAND: unique symbol = /* @__PURE__ */ Symbol.for('filevet.type');

class DeclaredType implements FileType {
  readonly id: string;
  readonly name: string;
  readonly label: string;
  readonly mime: string;
  readonly aliases: readonly string[];
  readonly ext: string;
  readonly extensions: readonly string[];
  readonly category: Category;
  readonly parent: FileType | undefined;
  readonly active: boolean;

  declare readonly definition: TypeDefinition;

  constructor(definition: TypeDefinition) {
    this.name = definition.name;
    this.mime = definition.mime;
    this.aliases = definition.aliases ?? [];
    this.extensions = definition.extensions;
    this.ext = definition.extensions[0];
    this.label = definition.label ?? this.ext.toUpperCase();
    this.id = `${this.mime}#${this.ext}`;
    this.parent = definition.variantOf ?? definition.parent;
    this.category = definition.category ?? this.parent?.category ?? 'data';
    this.active = definition.active ?? this.parent?.active ?? false;
    // Not enumerable, because it holds functions, and people put a file on a queue with `structuredClone`.
    Object.defineProperty(this, 'definition', { value: definition });
    Object.defineProperty(this, BRAND, { value: true });
    Object.freeze(this);
  }

  get family(): TypeGroup {
    return { label: `any ${this.label}`, root: this, includes: (type) => type.is(this) };
  }

  is(other: FileType): boolean {
    return this.id === other.id || (this.parent?.is(other) ?? false);
  }

  toString(): string {
    return this.mime;
  }

  toJSON(): Pick<FileType, 'name' | 'mime' | 'ext' | 'category'> {
    return { name: this.name, mime: this.mime, ext: this.ext, category: this.category };
  }
}

/** Declares a built-in type. */
export function format(definition: TypeDefinition): FileType {
  return new DeclaredType(definition);
}

/** Whether a value is a type, from this build of filevet or another. */
export function isFileType(value: unknown): value is FileType {
  return typeof value === 'object' && value !== null && BRAND in value;
}

/** Marks the definition of a type from the table of subtypes. */
export const SUBTYPE: unique symbol = /* @__PURE__ */ Symbol.for('filevet.subtype');

export const isSubtype = ({ definition }: FileType): boolean => SUBTYPE in definition;

/** A type, then each type that it is a harmless variant of. Allowing any of them admits it. */
export function variantChain(type: FileType): FileType[] {
  const chain: FileType[] = [];
  for (let link: FileType | undefined = type; link; link = link.definition.variantOf) chain.push(link);
  return chain;
}

export function patternsOf({ magic = [] }: TypeDefinition): Pattern[] {
  return [magic].flat().map(compileSignature);
}
