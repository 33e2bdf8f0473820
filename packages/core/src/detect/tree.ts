import { hasPattern, type Pattern } from '../bytes/signature.js';
import * as catalogue from '../formats/catalogue/index.js';
import { type Evidence, type FileType, patternsOf, type TypeDefinition } from '../formats/file-type.js';
import type { Parser } from '../source/parser.js';
import { type Asking, HEAD_SIZE, type Subject } from '../source/subject.js';

/** A type with everything that the walk needs of it, in one shape. */
export interface TypeNode {
  readonly type: FileType;
  /** Signatures within the head, of which one must match. */
  readonly patterns: readonly Pattern[];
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
  /** Every type, parents before their children. */
  readonly types: FileType[] = [];
  private readonly rootsByFirstByte: (readonly TypeNode[] | undefined)[] = new Array(256).fill(undefined);

  /** Custom types are tried before their built-in siblings, in the order given. */
  constructor(
    readonly builtIn: readonly FileType[],
    readonly custom: readonly FileType[] = [],
  ) {
    const byParent = new Map<string | undefined, FileType[]>();
    for (const type of [...custom, ...inTryOrder(builtIn)]) {
      const siblings = byParent.get(type.parent?.id);
      if (siblings) siblings.push(type);
      else byParent.set(type.parent?.id, [type]);
    }
    const grow = (parent: TypeNode | undefined): TypeNode[] =>
      (byParent.get(parent?.type.id) ?? []).map((type) => {
        const node = nodeOf(type, parent);
        this.types.push(type);
        node.children.push(...grow(node));
        return node;
      });
    this.roots = grow(undefined);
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
    return [...possible.filter(isCustom), ...builtIn];
  }
}

let defaultTree: TypeTree | undefined;

/** The tree of all built-in types, which never changes. */
export function builtInTree(): TypeTree {
  defaultTree ??= new TypeTree(Object.values(catalogue));
  return defaultTree;
}

/** By rank, then the most telling signature first, then by id so that the order of imports never counts. */
function inTryOrder(types: readonly FileType[]): FileType[] {
  return types
    .map((type) => ({ type, rank: rankOf(type), weight: signatureWeight(patternsOf(type.definition)) }))
    .sort((a, b) => a.rank - b.rank || b.weight - a.weight || (a.type.id < b.type.id ? -1 : 1))
    .map(({ type }) => type);
}

function signatureWeight(patterns: readonly Pattern[]): number {
  return patterns.length === 0 ? 0 : Math.min(...patterns.map(fixedBytes));
}

const fixedBytes = ({ mask }: Pattern): number => mask.filter(Boolean).length;

const rankOf = ({ definition }: FileType): number => definition.rank ?? 0;

function nodeOf(type: FileType, parent: TypeNode | undefined): TypeNode {
  const { definition } = type;
  const { test, probe, byName, conceals } = definition;
  const patterns = patternsOf(definition);
  const pastHead = patterns.some(({ offset, bytes }) => offset + bytes.length > HEAD_SIZE);
  const bySignature = patterns.length > 0 && !probe;
  return {
    type,
    patterns: pastHead ? [] : patterns,
    test,
    probe: pastHead ? (subject) => probeSignatures(subject, patterns, probe) : probe,
    answerNow: pastHead ? undefined : (probe as Partial<Asking> | undefined)?.answerNow,
    byName,
    byContent: patterns.length > 0 || test !== undefined || probe !== undefined,
    evidence: definition.evidence ?? (parent?.evidence === 'text' ? 'text' : bySignature ? 'signature' : 'structure'),
    charset: definition.charset ?? parent?.charset,
    conceals,
    children: [],
  };
}

function* probeSignatures(subject: Subject, patterns: Pattern[], then: TypeDefinition['probe']): Parser<boolean> {
  for (const pattern of patterns) {
    const bytes = yield { offset: pattern.offset, length: pattern.bytes.length };
    if (hasPattern(bytes, pattern, 0)) return then ? yield* then(subject) : true;
  }
  return false;
}
