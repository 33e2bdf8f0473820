// OpenDocument 1.3 part 3, sections 7.7.9, 10.4, 10.9.2, 14.4 and 14.6
import { ITEM_SIZE } from '../../../io/budget.js';
import { append } from '../../../io/collections.js';
import type { Search } from '../../search.js';
import { partName } from '../parts.js';
import { judgeFormula } from './formula.js';
import { isRemote } from './location.js';
import type { MarkupHandler, Tag } from './markup.js';

/** Their addresses are followed only on a click. Any other element loads what it points to. */
const HYPERLINKS = new Set(['a', 'area-rectangle', 'area-circle', 'area-polygon', 'button', 'form', 'event-listener']);
const DDE_ELEMENTS = new Set(['dde-connection-decl', 'dde-connection', 'dde-source', 'dde-link']);
const FORMULA_ATTRIBUTES = ['formula', 'expression', 'condition'];
const LOADED = new Map([
  ['image', 'a linked picture'],
  ['fill-image', 'a linked picture'],
  ['background-image', 'a linked picture'],
  ['template', 'a link to a template'],
  ['floating-frame', 'a frame'],
  ['object', 'a linked object'],
  ['object-ole', 'a linked object'],
  ['section-source', 'a linked document'],
  ['table-source', 'a link to another workbook'],
  ['cell-range-source', 'a link to another workbook'],
  ['connection-resource', 'a data connection'],
]);
const SCRIPT_ADDRESS = /^\s*(?:vnd\.sun\.star\.script|macro):/i;
const OUTSIDE_PACKAGE = /^\s*(?:\.\.[/\\]|[/\\]|[a-z][\w+.-]*:)/i;
const MEDIA_TYPE = /^(?:audio\/|video\/|model\/|image\/|application\/vnd\.sun\.star\.media$)/;

/** Reads a part of an OpenDocument package, or a whole flat document. */
export class OpenDocumentContent implements MarkupHandler {
  wantsText = false;
  private isInBody = false;
  private hasBody = false;
  private objectDepth = 0;

  /** `objects` is given the name of each part that is used as an OLE object. */
  constructor(
    private readonly part: string,
    private readonly isEmbedded: boolean,
    private readonly search: Search,
    private readonly objects: string[],
  ) {}

  open(name: string, tag: Tag): void {
    const { search } = this;
    // An embedded document may stay if it is a chart. An equation is MathML, and has no body.
    if (this.isInBody && name !== 'chart' && name !== 'formula') search.note('embedded-file', 'an embedded document');
    this.isInBody = name === 'body' && (this.isEmbedded || this.hasBody || this.objectDepth > 0);
    this.hasBody ||= name === 'body' && this.objectDepth === 0;
    this.wantsText = name === 'source-code';
    if (DDE_ELEMENTS.has(name)) search.note('dde', 'a DDE link');
    if (name === 'encryption-data') search.note('unreadable', 'encrypted parts');
    if (name === 'event-listener') this.judgeEvent(tag);
    if (tag.source !== '') this.judgeAttributes(name, tag);
    this.judgeObject(name, tag);
  }

  close(name: string): void {
    this.isInBody = this.wantsText = false;
    if (name === 'object') this.objectDepth--;
  }

  /** A flat document has its macros inline. */
  text(text: string): void {
    if (text.trim() !== '') this.search.note('macro', 'macros');
  }

  finish(): void {}

  private judgeAttributes(name: string, tag: Tag): void {
    const { search } = this;
    const isLoaded =
      (!HYPERLINKS.has(name) && tag.has('href', isRemote)) ||
      tag.has('image-data', isRemote) ||
      tag.has('base', isRemote) ||
      (name === 'data-mapping' && tag.has('url', isRemote));
    if (isLoaded) search.note('remote-content', LOADED.get(name) ?? 'a linked file');
    for (const attribute of FORMULA_ATTRIBUTES) {
      for (const text of tag.values(attribute))
        judgeFormula(text, text.startsWith('msoxl:') ? 'excel' : 'open', search);
    }
    // Conditional formats have their formulas here.
    if (name === 'condition') for (const text of tag.values('value')) judgeFormula(text, 'open', search);
  }

  /** A listener can call a macro that is installed with the program, so the document need have none. */
  private judgeEvent(tag: Tag): void {
    if (tag.has('action', (action) => action.trim() === 'execute')) {
      this.search.note('remote-content', 'an action that starts a program');
    }
    if (tag.has('href', (href) => SCRIPT_ADDRESS.test(href)) || tag.has('macro-name', Boolean)) {
      this.search.note('macro', 'an event that runs a macro');
    }
  }

  private judgeObject(name: string, tag: Tag): void {
    const { search } = this;
    if (name === 'applet') search.note('embedded-file', 'an applet');
    if (name === 'plugin' && tag.has('mime-type', (type) => type !== '' && !MEDIA_TYPE.test(type))) {
      search.note('embedded-file', 'a plug-in');
    }
    if (name !== 'object' && name !== 'object-ole') return;
    if (name === 'object') this.objectDepth++;
    const targets = tag.values('href').filter(Boolean);
    if (name === 'object-ole' && targets.length === 0) search.note('embedded-file', 'an embedded object');
    const folder = this.part.slice(0, this.part.lastIndexOf('/') + 1);
    for (const target of targets) {
      if (OUTSIDE_PACKAGE.test(target)) search.note('embedded-file', 'a linked object');
      else append(this.objects, partName(folder + target.replace(/^#/, '')), ITEM_SIZE + 2 * (folder + target).length);
    }
  }
}
