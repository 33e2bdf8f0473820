import { tooComplex } from '../../io/budget.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { corrupt, type Facts, type Finding, INTACT, NOT_ASKED, truncated, unchecked } from '../facts.js';
import type { FileType } from '../file-type.js';
import type { Wants } from '../inspector.js';
import { decoderFor } from '../text/charset.js';
import { isNamedAsOtherText, readText } from '../text/read-text.js';
import { readTextSample } from '../text/sample.js';
import {
  abridge,
  declaresLiveNamespace,
  declaresXslt,
  findInElement,
  isTransform,
  mayCarryStyleSheet,
  PHP_CODE,
  TRANSFORM,
  UNCHECKABLE,
  type XmlFinding,
} from './active-content.js';
import { Doctype } from './doctype.js';
import { type DecoderFactory, decodersOf, hasEndlessDeclaration } from './encoding.js';
import { mayHoldActiveContent } from './fallback-scan.js';
import { LONGEST_PROLOG } from './prolog.js';
import { type Attributes, type XmlHandlers, XmlTokenizer } from './tokenizer.js';

/** XML and SVG: whether it is well formed, and what in it a browser or a parser would run or fetch. */
export function* inspectXml(subject: Subject, wants: Wants, type: FileType): Parser<Facts> {
  const sample = yield* subject.shared(readTextSample);
  if (!sample || (wants.integrity === 'none' && !wants.activeContent)) return { integrity: NOT_ASKED };
  if (hasEndlessDeclaration(sample)) tooComplex('its XML declaration is too long');
  const decoders = decodersOf(sample);
  const [first, second] = decoders ?? [() => decoderFor(sample.charset)];
  const { integrity, findings } = yield* scan(subject, first, type, wants);
  if (!decoders) findings.push({ ...UNCHECKABLE, offset: 0 });
  if (second && findings.length === 0 && wants.activeContent) {
    findings.push(...(yield* scan(subject, second, type, wants)).findings);
  }
  const onlyOpensLikeXml = integrity !== INTACT && isNamedAsOtherText(subject, type);
  return { integrity: onlyOpensLikeXml ? unchecked('it only opens like XML') : integrity, findings };
}

function* scan(
  subject: Subject,
  newDecoder: DecoderFactory,
  type: FileType,
  wants: Wants,
): Parser<Facts & { findings: Finding[] }> {
  // Under the name of other text only active content refuses a file, so that is what unread markup counts as.
  const walk = new XmlWalk(type.active, wants.activeContent && isNamedAsOtherText(subject, type));
  const { tokenizer } = walk;
  const stoppedAt = yield* readText(subject, newDecoder(), (text, offset) => walk.write(text, offset));
  if (stoppedAt === undefined && tokenizer.close()) return { integrity: INTACT, findings: walk.findings };

  // Where damage does not refuse the file, what lies past the fault must not pass unseen.
  const isCutOff = stoppedAt !== undefined && (type.active || tokenizer.isPastLimit);
  const isSuspect =
    isCutOff || (wants.activeContent && (yield* mayHoldActiveContent(subject, newDecoder, type.active)));
  if (isSuspect) walk.note(UNCHECKABLE);
  const integrity =
    stoppedAt === undefined
      ? truncated('it ends before its root element does', subject.size)
      : corrupt(`it is not well-formed XML (${tokenizer.fault})`, stoppedAt);
  return { integrity, findings: walk.findings };
}

class XmlWalk {
  /** The first of each kind. */
  readonly findings: Finding[] = [];
  private readonly doctype = new Doctype();
  readonly tokenizer: XmlTokenizer;
  private offset = 0;
  private hasBegun = false;
  private hasTransform = false;

  /** In XML that is not SVG, a `script` element means nothing until a browser's namespace has been declared. */
  constructor(
    private isLive: boolean,
    returnsAtLimit: boolean,
  ) {
    const handlers: XmlHandlers = {
      doctype: (declaration) => this.doctype.declare(declaration),
      instruction: (target, body) => this.readInstruction(target, body),
      element: (name, attributes) => this.readElement(name, attributes),
      entity: (name, isInAttribute) => this.doctype.expand(name, isInAttribute),
      abridge,
    };
    this.tokenizer = new XmlTokenizer(handlers, { returnsAtLimit });
  }

  write(text: string, offset: number): boolean {
    this.offset = offset;
    // Detection has looked no further, so the type is in doubt.
    if (!this.tokenizer.hasRoot && offset >= LONGEST_PROLOG) return this.tokenizer.giveUp('its prolog is too long');
    // Templates leave blank lines before the declaration.
    const piece = this.hasBegun ? text : text.trimStart();
    this.hasBegun ||= piece !== '';
    const isWellFormed = this.tokenizer.write(piece);
    this.note(this.doctype.finding);
    return isWellFormed;
  }

  note(finding: XmlFinding | undefined): void {
    if (finding && !this.findings.some(({ kind }) => kind === finding.kind)) {
      this.findings.push({ ...finding, offset: this.offset });
    }
  }

  /** Feeds and reports name a style sheet on their own site, which is harmless until the file brings markup to run. */
  private readInstruction(target: string, body: string): void {
    if (this.isLive && target.toLowerCase() === 'php') this.note(PHP_CODE);
    if (!isTransform(target, body)) return;
    this.hasTransform = true;
    if (this.isLive || mayCarryStyleSheet(body)) this.note(TRANSFORM);
  }

  private readElement(name: string, attributes: Attributes): void {
    this.isLive ||= this.doctype.declaresLiveNamespace || declaresLiveNamespace(attributes);
    if (this.hasTransform && (this.isLive || declaresXslt(attributes))) this.note(TRANSFORM);
    if (this.isLive) this.note(findInElement(name, attributes));
  }
}
