// ECMA-376 part 1, sections 15.2 (relationships), 18.13 and 18.14 (connections and links) and 21.1.2.3.5 (actions)
import { COST, ITEM_SIZE, release, reserve, spend, tooComplex } from '../../../io/budget.js';
import { append } from '../../../io/collections.js';
import type { Search } from '../../search.js';
import { partName } from '../parts.js';
import { judgeFormula, LONGEST_FORMULA } from './formula.js';
import { isRemote, mentionsRemote } from './location.js';
import type { MarkupHandler, Tag } from './markup.js';

/** A relationship that can be judged only once the parts at both its ends have been seen. */
export interface Relationship {
  /** The last step of its type, in lower case. */
  readonly type: string;
  readonly source: string;
  /** Undefined for a file outside the package, on the author's disk. */
  readonly target: string | undefined;
}

const RELATIONSHIPS_PART = /^(.*\/)?_rels\/([^/]*)\.rels$/s;
const JUDGED_LATER = new Set(['oleobject', 'package', 'externallink', 'connections', 'officedocument', 'vbaproject']);
const EMBEDDED = new Map([
  ['afchunk', 'an imported document'],
  ['control', 'an ActiveX control'],
  ['activexcontrol', 'an ActiveX control'],
  ['activexcontrolbinary', 'an ActiveX control'],
]);
const LOADED = new Map([
  ['attachedtemplate', 'a link to a template'],
  ['frame', 'a frame'],
  ['image', 'a linked picture'],
  ['oleobject', 'a linked object'],
  ['subdocument', 'a linked document'],
  ['externallinkpath', 'a link to another workbook'],
]);

/** Reads a list of relationships. */
export class Relationships implements MarkupHandler {
  readonly wantsText = false;
  private readonly folder: string;
  private readonly source: string;

  constructor(
    part: string,
    private readonly search: Search,
    private readonly kept: Relationship[],
  ) {
    const [, folder = '', file = ''] = RELATIONSHIPS_PART.exec(part) ?? [];
    [this.folder, this.source] = [folder, folder + file];
  }

  open(name: string, tag: Tag): void {
    if (name !== 'Relationship') return;
    const [types, targets] = [tag.values('Type'), tag.values('Target')];
    if (types.length > 1 || targets.length > 1) this.search.note('unreadable', 'a link that can be read in two ways');
    const type = /[^/]*$/.exec((types[0] ?? '').trim().slice(-64))?.[0].toLowerCase() ?? '';
    const isExternal = tag.has('TargetMode', (mode) => mode.trim().toLowerCase() === 'external');
    if (type !== 'hyperlink') this.judge(type, (targets[0] ?? '').trim(), isExternal);
  }

  close(): void {}
  text(): void {}
  finish(): void {}

  private judge(type: string, written: string, isExternal: boolean): void {
    const { search, source } = this;
    if (isRemote(written)) search.note('remote-content', LOADED.get(type) ?? 'a linked file');
    // An SVG is forgiven markup that cannot be read, so it may serve as nothing but a picture.
    if (!isExternal && !/^(?:image|thumbnail)$/.test(type) && partName(written).endsWith('.svg'))
      search.note('embedded-file', 'an embedded file');
    const embedded = EMBEDDED.get(type);
    if (embedded) search.note('embedded-file', embedded);
    if (!JUDGED_LATER.has(type)) return;
    const target = isExternal ? undefined : partName(/^[/\\]/.test(written) ? written : this.folder + written);
    append(this.kept, { type, source, target }, 2 * ITEM_SIZE + 2 * (target?.length ?? 0));
  }
}

const FORMULA_ELEMENTS = new Set([
  'f',
  'definedName',
  'formula',
  'formula1',
  'formula2',
  'calculatedColumnFormula',
  'totalsRowFormula',
]);
/** A workbook's own data model is reached by a connection too. */
const OWN_MODEL = /^Data Model Connection$/;
const CONNECTION = 'a data connection';

type Check = (tag: Tag, search: Search) => void;

const loads =
  (detail: string, attributes: readonly string[], test: (value: string) => boolean = isRemote): Check =>
  (tag, search) => {
    if (attributes.some((name) => tag.has(name, test))) search.note('remote-content', detail);
  };
const linkedPicture = loads('a linked picture', ['src']);
const action = loads('an action that starts a program', ['action'], (value) => /^\s*ppaction:\/*program/i.test(value));

const CHECKS = new Map<string, Check>([
  ['ddeLink', (_tag, search) => search.note('dde', 'a DDE link')],
  ['oleLink', (_tag, search) => search.note('embedded-file', 'a linked object')],
  ['ocx', (_tag, search) => search.note('embedded-file', 'an ActiveX control')],
  ['connection', loads(CONNECTION, ['sourceFile', 'odcFile'])],
  ['dbPr', loads(CONNECTION, ['connection'], (value) => !OWN_MODEL.test(value))],
  ['webPr', loads(CONNECTION, ['url'])],
  ['textPr', loads(CONNECTION, ['sourceFile'])],
  ['connectString', loads(CONNECTION, ['val'], mentionsRemote)],
  ['udl', loads(CONNECTION, ['val'], mentionsRemote)],
  ['query', loads(CONNECTION, ['val'], mentionsRemote)],
  ['webVideoPr', loads('an online video', ['embeddedHtml'], (value) => value !== '')],
  ['imagedata', linkedPicture],
  ['image', linkedPicture],
  ['fill', linkedPicture],
  ['stroke', linkedPicture],
  ['hlinkClick', action],
  ['hlinkHover', action],
  ['hlinkMouseOver', action],
]);

/** Reads any other part, for the formulas, links and actions that need no relationship. */
export class OpenXmlContent implements MarkupHandler {
  wantsText = false;
  private formula = '';
  private held = 0;

  constructor(private readonly search: Search) {}

  open(name: string, tag: Tag): void {
    // Office Math has an element `f` too, which is a fraction and holds only other elements.
    if (this.formula === '') this.wantsText = FORMULA_ELEMENTS.has(name);
    CHECKS.get(name)?.(tag, this.search);
  }

  close(name: string): void {
    if (this.wantsText && FORMULA_ELEMENTS.has(name)) this.finish();
  }

  text(text: string): void {
    const piece = this.formula === '' ? text.trimStart() : text;
    reserve(ITEM_SIZE + 2 * piece.length);
    this.held += ITEM_SIZE + 2 * piece.length;
    this.formula += piece;
    if (this.formula.length > LONGEST_FORMULA) tooComplex('a formula is too long');
  }

  finish(): void {
    if (this.formula.includes('_')) spend(2 * COST.scannedByte * this.formula.length);
    const unescaped = this.formula.replace(/_x([\da-f]{4})_/gi, (_all, hex) => String.fromCharCode(Number(`0x${hex}`)));
    judgeFormula(unescaped, 'excel', this.search);
    release(this.held);
    [this.formula, this.held, this.wantsText] = ['', 0, false];
  }
}
