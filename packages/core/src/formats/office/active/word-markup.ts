// ECMA-376 part 1, sections 17.16.18, 17.16.19 and 17.16.23, and part 3 for the markup that Word may leave out.
import { release, reserve } from '../../../io/budget.js';
import type { Search } from '../../search.js';
import { FieldReader } from './fields.js';
import type { MarkupHandler, Tag } from './markup.js';

const TEXT_ELEMENTS = new Set(['instrText', 'delInstrText', 't', 'delText']);
const REVISIONS = new Set(['del', 'moveFrom']);
const LEVEL_SIZE = 24;

/** Shows the fields of a WordprocessingML part to a `FieldReader`. */
export class WordFields implements MarkupHandler {
  private readonly fields: FieldReader;
  private prefix: string | undefined = undefined;
  /** For each open element, a number for the nearest one around it that Word may leave out with all that it holds. */
  private readonly scopes = [0];
  private scopeCount = 0;
  /** The scope in which the last field began. */
  private fieldScope = 0;
  /** How deep each open simple field is. */
  private readonly simpleDepths: number[] = [];
  private textElement = '';

  constructor(search: Search) {
    this.fields = new FieldReader(search);
  }

  get wantsText(): boolean {
    return this.textElement !== '';
  }

  open(name: string, tag: Tag): void {
    const { scopes, fields } = this;
    this.prefix ??= tag.prefix;
    const isOptional = tag.prefix !== this.prefix || REVISIONS.has(name) || tag.source.includes('xmlns');
    const scope = isOptional ? ++this.scopeCount : scopes[scopes.length - 1];
    reserve(LEVEL_SIZE);
    scopes.push(scope);
    if (name === 'fldChar') for (const type of tag.values('fldCharType')) this.mark(type.trim(), scope);
    else if (name === 'fldSimple') this.beginSimple(tag);
    else if (TEXT_ELEMENTS.has(name)) this.beginText(name, scope);
    else if ((name === 'tab' || name === 'br') && fields.wantsText) fields.text(' ');
  }

  close(name: string): void {
    const { scopes, simpleDepths } = this;
    if (name === this.textElement) this.textElement = '';
    if (simpleDepths.at(-1) === scopes.length) {
      simpleDepths.pop();
      this.fields.end();
    }
    if (scopes.length === 1) return;
    scopes.pop();
    release(LEVEL_SIZE);
  }

  text(text: string): void {
    const { fields } = this;
    // Code outside any field's code shows that some mark was misread.
    if (!fields.wantsText && this.textElement.endsWith('nstrText')) fields.doubt();
    fields.text(text);
  }

  finish(): void {
    this.fields.finish();
  }

  private mark(type: string, scope: number): void {
    const { fields } = this;
    const isSure = scope === this.fieldScope;
    if (!isSure && (type !== 'begin' || fields.wantsText)) fields.doubt();
    if (type === 'begin') {
      this.fieldScope = scope;
      fields.begin();
    } else if (type === 'separate') fields.separate();
    else if (type === 'end') fields.end(isSure);
  }

  private beginSimple(tag: Tag): void {
    const { fields } = this;
    const codes = tag.values('instr');
    for (const [index, code] of codes.entries()) {
      if (index > 0) fields.end();
      fields.begin();
      fields.text(code);
      fields.separate();
    }
    if (codes.length > 0) this.simpleDepths.push(this.scopes.length);
  }

  private beginText(name: string, scope: number): void {
    const isCode = name.endsWith('nstrText');
    if (!isCode && !this.fields.wantsText) return;
    this.textElement = name;
    if (scope !== this.fieldScope || name !== 'instrText') this.fields.doubt();
  }
}
