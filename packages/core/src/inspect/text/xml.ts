import { SaxesParser } from 'saxes';
import type { FileType } from '../../formats/file-type.js';
import { decoderFor } from '../../formats/text/charset.js';
import { readTextSample, type TextSample } from '../../formats/text/sample.js';
import type { Parser } from '../../source/parser.js';
import type { Subject } from '../../source/subject.js';
import {
  corrupt,
  type Facts,
  type Finding,
  INTACT,
  type Integrity,
  NOT_ASKED,
  truncated,
  unchecked,
} from '../facts.js';
import type { Wants } from '../inspector.js';
import { isNamedAsOtherText, readText } from './pieces.js';
import { declaresLiveNamespace, findInElement, findInInstruction, type XmlFinding } from './xml-content.js';
import { Entities } from './xml-doctype.js';

const MAX_DEPTH = 10_000;
// Each of these is dealt with in one step, during which the event loop cannot turn.
const MAX_ATTRIBUTES = 10_000;
const LONGEST_DOCTYPE = 256 * 1024;
const LONGEST_PROLOG = 4 * 1024 * 1024;

/** XML and SVG: whether it is well formed, and what in it a browser or a parser would run or fetch. */
export function* inspectXml(subject: Subject, wants: Wants, type: FileType): Parser<Facts> {
  const sample = yield* subject.shared(readTextSample);
  if (!sample || (wants.integrity === 'none' && !wants.activeContent)) return { integrity: NOT_ASKED };
  const walk = new XmlWalk(type.active);
  const stoppedAt = yield* readText(subject, xmlDecoder(sample), (text, offset) => walk.write(text, offset));

  let integrity: Integrity = INTACT;
  if (stoppedAt !== undefined) integrity = corrupt(`it is not well-formed XML (${walk.fault})`, stoppedAt);
  else if (!walk.close()) integrity = truncated('it ends before its root element does', subject.size);
  const findings = [...walk.findings.values()];
  // Where damage does not refuse the file, what lies past the fault must not pass unseen.
  if (stoppedAt !== undefined && (type.active || walk.isPastLimit))
    findings.push({ kind: 'script', detail: 'markup that cannot be checked', offset: stoppedAt });
  if (integrity !== INTACT && isNamedAsOtherText(subject, type)) integrity = unchecked('it only opens like XML');
  return { integrity, findings };
}

/** As in a browser, a declared encoding counts unless the bytes themselves show UTF-16 or UTF-32. */
function xmlDecoder({ text, charset }: TextSample): (bytes: Uint8Array) => string {
  const label = /^<\?xml[^>]{0,200}encoding\s*=\s*["']([\w.:-]+)/.exec(text)?.[1];
  if (!label || /^utf-(?:16|32)/.test(charset) || /^(?:utf|ucs|unicode)/i.test(label)) return decoderFor(charset);
  if (charset === 'utf-8' && !/2022/.test(label)) return decoderFor(charset);
  try {
    const decoder = new TextDecoder(label);
    return (bytes) => decoder.decode(bytes, { stream: true });
  } catch {
    return decoderFor(charset);
  }
}

class XmlWalk {
  /** The first of each kind. */
  readonly findings = new Map<Finding['kind'], Finding>();
  fault = '';
  /** A browser stops at bad syntax too, but reads on where only a limit of ours stopped the walk. */
  isPastLimit = false;
  private readonly parser = new SaxesParser();
  private readonly entities = new Entities();
  private offset = 0;
  private depth = 0;
  private attributes = 0;
  private hasBegun = false;
  private hasRoot = false;

  /** In XML that is not SVG, a `script` element means nothing until a browser's namespace has been declared. */
  constructor(private isLive: boolean) {
    const { parser, entities } = this;
    parser.ENTITIES = new Proxy({}, { get: (_target, name) => entities.expand(String(name)) });
    parser.on('doctype', (doctype) => {
      if (doctype.length > LONGEST_DOCTYPE) this.stopAtLimit('the DOCTYPE is too long');
      entities.declare(doctype);
    });
    parser.on('attribute', () => {
      if (++this.attributes > MAX_ATTRIBUTES) this.stopAtLimit('too many attributes');
    });
    parser.on('processinginstruction', ({ target, body }) =>
      this.note(this.isLive ? findInInstruction(target, body) : undefined),
    );
    parser.on('closetag', () => this.depth--);
    parser.on('opentag', ({ name, attributes }) => {
      this.attributes = 0;
      this.hasRoot = true;
      if (++this.depth > MAX_DEPTH) this.stopAtLimit('nested too deeply');
      this.isLive ||= entities.declaresLiveNamespace || declaresLiveNamespace(attributes);
      if (this.isLive) this.note(findInElement(name, attributes));
    });
  }

  write(text: string, offset: number): boolean {
    this.offset = offset;
    // Templates leave blank lines before the declaration.
    const piece = this.hasBegun ? text : text.trimStart();
    this.hasBegun ||= piece !== '';
    const isWellFormed = this.attempt(() => {
      if (!this.hasRoot && offset > LONGEST_PROLOG) this.stopAtLimit('no root element in sight');
      this.parser.write(piece);
    });
    this.dropEmbeddedData();
    return isWellFormed;
  }

  /** saxes gathers an attribute whole, and has no way to skip one. An embedded picture can be most of the file. */
  private dropEmbeddedData(): void {
    const gathering = this.parser as unknown as { text: string };
    const { length } = gathering.text;
    if (length < 1024 || length > 256 * 1024) return;
    gathering.text = /^(data:[\w/+.-]+;base64,)[\w\s+/=]*$/.exec(gathering.text)?.[1] ?? gathering.text;
  }

  close(): boolean {
    return this.attempt(() => this.parser.close());
  }

  private stopAtLimit(reason: string): void {
    this.isPastLimit = true;
    this.parser.fail(reason);
  }

  private attempt(step: () => void): boolean {
    try {
      step();
      return true;
    } catch (error) {
      this.fault = `line ${(error as Error).message.replace(/:\d+:/, ':').replace(/\.$/, '')}`;
      return false;
    } finally {
      this.note(this.entities.finding);
    }
  }

  private note(finding: XmlFinding | undefined): void {
    if (finding && !this.findings.has(finding.kind))
      this.findings.set(finding.kind, { ...finding, offset: this.offset });
  }
}
