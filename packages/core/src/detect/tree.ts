import * as catalogue from '../formats/catalogue/index.js';
import { type Evidence, type FileType, patternsOf, type TypeDefinition } from '../formats/file-type.js';
import { allSubtypes, subtypesCalled } from '../formats/subtypes.js';
import { Unknown } from '../formats/unknown.js';
import type { Parser } from '../io/parser.js';
import { hasPattern, type Pattern } from '../io/signature.js';
import { type Asking, HEAD_SIZE, type Subject } from '../io/subject.js';

/** A type with everything that the walk needs of it, in one shape. */
export interface TypeNode {
  readonly type: FileType;
  /** Signatures within the head, of which one must match. */
  readonly patterns: readonly Pattern[];
  /** The place, mask and value of a byte that every match has. The mask is 0 where there is no such byte. */
  readonly keyAt: number;
  readonly keyMask: number;
  readonly key: number;
  readonly test: TypeDefinition['test'];
  readonly probe: TypeDefinition['probe'];
  /** The probe's answer, where it can be had without reading. */
  readonly answerNow: Asking['answerNow'] | undefined;
  readonly byName: TypeDefinition['byName'];
  /** False for a type that only a name can tell from its parent. */
  readonly byContent: boolean;
  readonly evidence: Evidence;
  readonly charset: TypeDefinition['charset'];
  readonly conceals: TypeDefinition['conceals'];
  readonly children: TypeNode[];
}

/** A fixed set of types, arranged for the walk. */
export class TypeTree {
  readonly roots: readonly TypeNode[];
  /** Every type but the subtypes, parents before their children. */
  readonly listed: FileType[] = [];
  private withSubtypes: readonly FileType[] | undefined = undefined;
  private readonly rootsByFirstByte: (readonly TypeNode[] | undefined)[] = new Array(256).fill(undefined);

  /** Custom types are tried before their built-in siblings, in the order given. */
  constructor(
    readonly builtIn: readonly FileType[],
    readonly custom: readonly FileType[] = [],
    readonly removed: readonly FileType[] = [],
  ) {
    const byParent = new Map<string | undefined, Signed[]>();
    for (const signed of [...custom.map(withSignatures), ...builtIn.map(withSignatures).sort(inTryOrder)]) {
      const siblings = byParent.get(signed.type.parent?.id);
      if (siblings) siblings.push(signed);
      else byParent.set(signed.type.parent?.id, [signed]);
    }
    const grow = (parent: TypeNode | undefined): TypeNode[] =>
      (byParent.get(parent?.type.id) ?? []).map((signed) => {
        const node = nodeOf(signed, parent);
        this.listed.push(signed.type);
        node.children.push(...grow(node));
        return node;
      });
    this.roots = grow(undefined);
  }

  /** For a type that has crossed to or from a worker. It throws rather than name another, which would go unchecked. */
  typeWithId(wanted: string): FileType {
    const subtypes = this.subtypesCalled(wanted.slice(wanted.lastIndexOf('#') + 1));
    const type = [...this.types, ...subtypes, Unknown].find(({ id }) => id === wanted);
    if (!type) throw new RangeError(`No type has the id ${wanted}.`);
    return type;
  }

  /** The subtypes with this extension or alias. A custom type with their extension takes their place. */
  subtypesCalled(word: string): FileType[] {
    return this.ownAmong(subtypesCalled(word));
  }

  /** Every type. The subtypes are made for this, so `listed` is quicker where it will do. */
  get types(): readonly FileType[] {
    this.withSubtypes ??= [...this.listed, ...this.ownAmong(allSubtypes())];
    return this.withSubtypes;
  }

  private ownAmong(subtypes: readonly FileType[]): FileType[] {
    const ids = new Set(this.listed.map(({ id }) => id));
    return subtypes.filter((subtype) => ids.has(subtype.parent?.id ?? '') && this.admits(subtype));
  }

  /** What an extension makes of a file of this type, where none of the type's children has matched. */
  subtypeOf(type: FileType, extension: string): FileType | undefined {
    if (type.extensions.includes(extension)) return undefined;
    return subtypesCalled(extension).find((subtype) => subtype.parent?.id === type.id && this.admits(subtype));
  }

  private admits({ id, ext }: FileType): boolean {
    return !this.removed.some((type) => type.id === id) && !this.custom.some((type) => type.extensions.includes(ext));
  }

  /** The roots that a file with this head could be, in the order to try them. */
  rootsFor(head: Uint8Array): readonly TypeNode[] {
    if (head.length === 0) return [];
    const byte = head[0];
    this.rootsByFirstByte[byte] ??= this.rootsBeginningWith(byte);
    return this.rootsByFirstByte[byte];
  }

  /** Within a rank, the longest signature that begins with this byte comes first, and those further in last. */
  private rootsBeginningWith(byte: number): TypeNode[] {
    const opens = ({ offset, bytes, mask }: Pattern): boolean => offset === 0 && (byte & mask[0]) === bytes[0];
    const opening = ({ patterns }: TypeNode): number => Math.max(0, ...patterns.filter(opens).map(fixedBytes));
    const possible = this.roots.filter(
      ({ patterns }) => patterns.length === 0 || patterns.some((one) => one.offset > 0 || opens(one)),
    );
    const isCustom = ({ type }: TypeNode): boolean => this.custom.includes(type);
    const builtIn = possible.filter((root) => !isCustom(root));
    builtIn.sort((a, b) => rankOf(a.type) - rankOf(b.type) || opening(b) - opening(a));
    // Each keeps only the signatures that this byte leaves open, which is mostly one.
    return [...possible.filter(isCustom), ...builtIn].map((root) => {
      if (root.patterns.length < 2) return root;
      const patterns = root.patterns.filter((one) => one.offset > 0 || opens(one));
      return nodeOf({ type: root.type, patterns }, undefined, root.children);
    });
  }
}

let defaultTree: TypeTree | undefined;

/** The tree of all built-in types, which never changes. */
export function builtInTree(): TypeTree {
  defaultTree ??= new TypeTree(Object.values(catalogue));
  return defaultTree;
}

/** A type with its signatures, which are compiled once: that is most of what a tree costs. */
interface Signed {
  readonly type: FileType;
  readonly patterns: Pattern[];
  readonly rank: number;
  /** How many bytes its least telling signature fixes. */
  readonly weight: number;
}

function withSignatures(type: FileType): Signed {
  const patterns = patternsOf(type.definition);
  const weight = patterns.length === 0 ? 0 : Math.min(...patterns.map(fixedBytes));
  return { type, patterns, rank: rankOf(type), weight };
}

/** By rank, then the most telling signature first, then by id so that the order of imports never counts. */
const inTryOrder = (a: Signed, b: Signed): number =>
  a.rank - b.rank || b.weight - a.weight || (a.type.id < b.type.id ? -1 : 1);

const fixedBytes = ({ mask }: Pattern): number => mask.filter(Boolean).length;

const rankOf = ({ definition }: FileType): number => definition.rank ?? 0;

function nodeOf(
  { type, patterns }: Pick<Signed, 'type' | 'patterns'>,
  parent: TypeNode | undefined,
  children: TypeNode[] = [],
): TypeNode {
  const { definition } = type;
  const { test, probe, byName, conceals } = definition;
  const pastHead = patterns.some(({ offset, bytes }) => offset + bytes.length > HEAD_SIZE);
  const [keyAt, keyMask, key] = keyOf(pastHead || byName ? [] : patterns);
  const bySignature = patterns.length > 0 && !probe;
  return {
    type,
    patterns: pastHead ? [] : patterns,
    keyAt,
    keyMask,
    key,
    test,
    probe: pastHead ? (subject) => probeSignatures(subject, patterns, probe) : probe,
    answerNow: pastHead ? undefined : (probe as Partial<Asking> | undefined)?.answerNow,
    byName,
    byContent: patterns.length > 0 || test !== undefined || probe !== undefined,
    evidence: definition.evidence ?? (parent?.evidence === 'text' ? 'text' : bySignature ? 'signature' : 'structure'),
    charset: definition.charset ?? parent?.charset,
    conceals,
    children,
  };
}

function keyOf(patterns: readonly Pattern[]): [at: number, mask: number, value: number] {
  if (patterns.length !== 1) return [0, 0, 0];
  const [{ offset, keyAt, keyMask, key }] = patterns;
  return [offset + keyAt, keyMask, key];
}

function* probeSignatures(subject: Subject, patterns: Pattern[], then: TypeDefinition['probe']): Parser<boolean> {
  for (const pattern of patterns) {
    const bytes = yield { offset: pattern.offset, length: pattern.bytes.length };
    if (hasPattern(bytes, pattern, 0)) return then ? yield* then(subject) : true;
  }
  return false;
}
