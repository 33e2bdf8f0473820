import type { Charset, Evidence, FileType } from '../formats/file-type.js';
import { Unknown } from '../formats/unknown.js';
import type { Parser } from '../io/parser.js';
import { hasPattern } from '../io/signature.js';
import type { Subject } from '../io/subject.js';
import type { TypeNode, TypeTree } from './tree.js';

/** The detected type of a file. */
export interface Detection {
  readonly type: FileType;
  readonly mime: string;
  /** The extension, without a dot. */
  readonly ext: string;
  /** The encoding. It is set only for text. */
  readonly charset?: Charset;
  /** How the type was detected. */
  readonly evidence: Evidence;
  /**
   * The type of the encrypted container. It is set if the content is encrypted and `type` comes from the file's name.
   */
  readonly container?: FileType;
  /** True if the `lookAhead` limit was reached first. The rest of the stream could refine or change the type. */
  readonly partial?: true;
}

export type Match = Evidence | false;

/** Whether a file is of a type, and on what evidence. Only a type that has to read further costs a generator. */
export function tryNode(node: TypeNode, subject: Subject): Match | Parser<Match> {
  // Undefined when only the probe can say.
  const fits = node.byContent && fitsHead(node, subject) && (node.probe ? node.answerNow?.(subject) : true);
  if (fits) return node.evidence;
  const { extension } = subject;
  const nameFits = extension !== '' && node.byName !== undefined && node.type.extensions.includes(extension);
  return (fits === undefined || nameFits) && tryFurther(node, subject, fits === undefined, nameFits);
}

function fitsHead({ patterns, test }: TypeNode, subject: Subject): boolean {
  const { head } = subject;
  let signed = patterns.length === 0;
  for (let index = 0; !signed && index < patterns.length; index++) signed = hasPattern(head, patterns[index]);
  return signed && (test === undefined || test(head, subject));
}

function* tryFurther(node: TypeNode, subject: Subject, mustProbe: boolean, nameFits: boolean): Parser<Match> {
  const { probe, byName } = node;
  if (mustProbe && probe && (yield* probe(subject))) return node.evidence;
  return nameFits && (typeof byName !== 'function' || (yield* byName(subject))) && 'name';
}

/**
 * Goes down the tree, taking the first type that matches at each level. It stops at each probe for its caller to
 * run, so the one walk serves memory with no generator or promise of its own, and slow sources too.
 */
export class Walk {
  private candidates: readonly TypeNode[];
  private index = 0;
  private found: TypeNode | undefined = undefined;
  private evidence: Evidence = 'none';

  constructor(
    private readonly tree: TypeTree,
    private readonly subject: Subject,
  ) {
    this.candidates = tree.rootsFor(subject.head);
  }

  /** Walks on to the next probe, whose result goes to `settle`. Undefined when the walk is over. */
  nextProbe(): Parser<Match> | undefined {
    const { subject } = this;
    const { head } = subject;
    while (this.index < this.candidates.length) {
      const node = this.candidates[this.index];
      // Most candidates are ruled out by one byte.
      const byte = node.keyAt < head.length ? head[node.keyAt] : 0;
      const match = (byte & node.keyMask) === node.key && tryNode(node, subject);
      if (typeof match === 'object') return match;
      this.settle(match);
    }
    return undefined;
  }

  settle(match: Match): void {
    if (match === false) {
      this.index++;
      return;
    }
    this.found = this.candidates[this.index];
    this.evidence = match;
    this.candidates = this.found.children;
    this.index = 0;
  }

  result(): Detection {
    const { found, subject } = this;
    const subtype = found && subject.extension !== '' ? this.tree.subtypeOf(found.type, subject.extension) : undefined;
    const type = subtype ?? found?.type ?? Unknown;
    const evidence = subtype ? 'name' : this.evidence;
    const hidden = found?.conceals && typeNamed(found.conceals, subject.extension);
    if (hidden) return { type: hidden, mime: hidden.mime, ext: hidden.ext, evidence: 'name', container: type };
    const charset = found?.charset?.(subject);
    const { mime, ext } = type;
    return charset ? { type, mime, ext, charset, evidence } : { type, mime, ext, evidence };
  }
}

const typeNamed = (types: readonly FileType[], extension: string): FileType | undefined =>
  types.find(({ extensions }) => extensions.includes(extension));

/** The whole walk as one parser. */
export function* identify(tree: TypeTree, subject: Subject): Parser<Detection> {
  const walk = new Walk(tree, subject);
  for (let probe = walk.nextProbe(); probe; probe = walk.nextProbe()) walk.settle(yield* probe);
  return walk.result();
}
