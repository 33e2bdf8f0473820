import type { FileType } from '../formats/file-type.js';
import { Unknown } from '../formats/unknown.js';
import { runSync } from '../io/driver.js';
import type { Parser } from '../io/parser.js';
import { FileSubject, HEAD_SIZE } from '../io/subject.js';
import type { TypeNode, TypeTree } from './tree.js';
import { type Detection, identify, tryNode } from './walk.js';

/** The start of a file whose rest has not arrived. It holds at least a head. */
export class Prefix {
  private readonly subject: FileSubject;

  constructor(
    private readonly tree: TypeTree,
    private readonly bytes: Uint8Array,
    extension: string,
  ) {
    this.subject = new FileSubject(bytes.subarray(0, HEAD_SIZE), bytes.length, extension, true);
  }

  /** The best answer so far, marked `partial` when the rest could change it. */
  detect(): Detection {
    const before = this.subject.endLooks;
    const found = this.run(identify(this.tree, this.subject));
    return this.subject.endLooks === before ? found : { ...found, partial: true };
  }

  /** Whether some continuation of these bytes could be of a type that `wanted` accepts. */
  couldBe(wanted: (type: FileType) => boolean): boolean {
    return this.couldBeAmong(this.tree.rootsFor(this.subject.head), [Unknown], wanted);
  }

  private couldBeAmong(
    nodes: readonly TypeNode[],
    otherwise: readonly FileType[],
    wanted: (type: FileType) => boolean,
  ): boolean {
    for (const node of nodes) {
      const before = this.subject.endLooks;
      const attempt = tryNode(node, this.subject);
      const match = typeof attempt === 'object' ? this.run(attempt) : attempt;
      const settled = this.subject.endLooks === before;
      if (settled && !match) continue;
      const type = this.tree.subtypeOf(node.type, this.subject.extension) ?? node.type;
      if (this.couldBeAmong(node.children, [type, ...(node.conceals ?? [])], wanted)) return true;
      if (settled) return false;
    }
    return otherwise.some(wanted);
  }

  private run<Result>(parser: Parser<Result>): Result {
    return runSync(parser, this.bytes, () => this.subject.endLooks++);
  }
}
