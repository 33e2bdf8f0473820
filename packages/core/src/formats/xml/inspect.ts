import { tooComplex } from '../../io/budget.js';
import { BudgetedSet } from '../../io/collections.js';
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
  declaresXslt,
  findInElement,
  isTransform,
  livePrefixesOf,
  mayCarryStyleSheet,
  PHP_CODE,
  TRANSFORM,
  UNCHECKABLE,
  type XmlFinding,
} from './active-content.js';
import { Doctype } from './doctype.js';
import { type DecoderFactory, decodersOf, hasEndlessDeclaration } from './encoding.js';
import { mayHoldActiveContent } from './fallback-scan.js';
import { LONGEST_PROLOG, localName } from './prolog.js';
import { findRemoteContent } from './remote-content.js';
import { measureSvg } from './svg-size.js';
import { type Attributes, type XmlHandlers, XmlTokenizer } from './tokenizer.js';

/** XML and SVG: whether it is well formed, and what in it a browser or a parser would run or fetch. */
export function* inspectXml(subject: Subject, wants: Wants, type: FileType): Parser<Facts> {
  const sample = yield* subject.shared(readTextSample);
  if (!sample || (wants.integrity === 'none' && !wants.activeContent && !wants.svgSize))
    return { integrity: NOT_ASKED };
  if (hasEndlessDeclaration(sample)) tooComplex('its XML declaration is too long');
  const decoders = decodersOf(sample);
  const [first, second] = decoders ?? [() => decoderFor(sample.charset)];
  const { integrity, findings, root } = yield* scan(subject, first, type, wants);
  if (!decoders) findings.push({ ...UNCHECKABLE, offset: 0 });
  if (second && findings.length === 0 && wants.activeContent) {
    findings.push(...(yield* scan(subject, second, type, wants)).findings);
  }
  for (const newDecoder of wants.activeKinds.includes('remote-content') ? (decoders ?? []) : []) {
    const remote = yield* findRemoteContent(subject, newDecoder, type.active);
    if (!remote) continue;
    findings.push(remote);
    break;
  }
  const image = wants.svgSize && type.category === 'image' && root ? measureSvg(root) : undefined;
  const onlyOpensLikeXml = integrity !== INTACT && isNamedAsOtherText(subject, type);
  return {
    integrity: onlyOpensLikeXml ? unchecked('it only opens like XML') : integrity,
    findings,
    ...(image && { image }),
  };
}

function* scan(
  subject: Subject,
  newDecoder: DecoderFactory,
  type: FileType,
  wants: Wants,
): Parser<Facts & { findings: Finding[]; root: Attributes | undefined }> {
  // Under the name of other text only active content refuses a file, so that is what unread markup counts as.
  const walk = new XmlWalk(type.active, wants.activeContent && isNamedAsOtherText(subject, type));
  const { tokenizer } = walk;
  const stoppedAt = yield* readText(subject, newDecoder(), (text, offset) => walk.write(text, offset));
  if (stoppedAt === undefined && tokenizer.close())
    return { integrity: INTACT, findings: walk.findings, root: walk.root };

  // Where damage does not refuse the file, what lies past the fault must not pass unseen.
  const isCutOff = stoppedAt !== undefined && (type.active || tokenizer.isPastLimit);
  const isSuspect =
    isCutOff || (wants.activeContent && (yield* mayHoldActiveContent(subject, newDecoder, type.active)));
  if (isSuspect) walk.note(UNCHECKABLE);
  const integrity =
    stoppedAt === undefined
      ? truncated('it ends before its root element does', subject.size)
      : corrupt(`it is not well-formed XML (${tokenizer.fault})`, stoppedAt);
  return { integrity, findings: walk.findings, root: walk.root };
}

class XmlWalk {
  /** The first of each kind. */
  readonly findings: Finding[] = [];
  /** The attributes of the root element. */
  root: Attributes | undefined;
  private readonly doctype = new Doctype();
  readonly tokenizer: XmlTokenizer;
  private offset = 0;
  private hasBegun = false;
  private hasTransform = false;
  private hasLiveMarkup = false;
  /** A prefix stays here after its scope has ended, which errs on the safe side. */
  private readonly livePrefixes = new BudgetedSet<string>();

  /** In XML that is not SVG, a `script` element means nothing outside a browser's namespaces. */
  constructor(
    private readonly isSvg: boolean,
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
    if ((this.isSvg || this.livePrefixes.size > 0) && target.toLowerCase() === 'php') this.note(PHP_CODE);
    if (!isTransform(target, body)) return;
    this.hasTransform = true;
    if (this.isSvg || this.hasLiveMarkup || mayCarryStyleSheet(body)) this.note(TRANSFORM);
  }

  private readElement(name: string, attributes: Attributes): void {
    this.root ??= attributes;
    if (!this.isSvg) for (const prefix of livePrefixesOf(attributes)) this.livePrefixes.add(prefix);
    const prefix = name.slice(0, Math.max(0, name.indexOf(':')));
    const isLive = this.isSvg || this.doctype.declaresLiveNamespace || this.livePrefixes.has(prefix);
    const element = localName(name);
    // A sitemap names the translations of a page with XHTML's `link`.
    this.hasLiveMarkup ||= isLive && element !== 'link';
    if (this.hasTransform && (this.hasLiveMarkup || declaresXslt(attributes))) this.note(TRANSFORM);
    if (isLive || (element === 'include' && this.livePrefixes.size > 0)) this.note(findInElement(name, attributes));
  }
}
