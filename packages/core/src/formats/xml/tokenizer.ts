// saxes gathers each token whole, often a character at a time, and has no way to skip one. This empties its private
// buffers after each piece, which is why package.json pins its version.

import { SaxesParser } from 'saxes';
import { COST, ITEM_SIZE, release, reserve, spend, TooComplexError, tooComplex } from '../../io/budget.js';

const MAX_DEPTH = 10_000;
// Each of these is dealt with in one step, during which the event loop cannot turn.
const MAX_ATTRIBUTES = 10_000;
const LONGEST_DECLARATION = 256 * 1024;
const LONGEST_NAME = 64 * 1024;
/** What saxes keeps of an open element or an attribute, apart from its text. */
const NODE_SIZE = 2 * ITEM_SIZE;
const NOT_IN_A_REFERENCE = /[^\w#.:\x80-\uffff-]/;

/** saxes numbers the states in which it reads a DOCTYPE from the first of these to the second. */
const [FIRST_DOCTYPE_STATE, LAST_DOCTYPE_STATE] = [2, 12];
/** Those in which it reads text, a reference in text, or a CDATA section. */
const TEXT_STATES = [13, 14, 20, 21, 22];
const INSTRUCTIONS_READ_WHOLE = ['xml', 'xml-stylesheet'];

interface SaxesBuffers {
  readonly state: number;
  readonly name: string;
  readonly entity: string;
  readonly piTarget: string;
  text: string;
}

export type Attributes = Record<string, string>;

export interface XmlHandlers {
  doctype?(declaration: string): void;
  /** Only the body of `xml-stylesheet` is sure to be whole. */
  instruction(target: string, body: string): void;
  element(name: string, attributes: Attributes): void;
  closeElement?(name: string): void;
  /** Character data, in parts of any length. */
  text?(part: string): void;
  /** The text of an entity, or undefined if there is none of that name. */
  entity(name: string, isInAttribute: boolean): string | undefined;
  /** What must be kept of an attribute's value. A long one is shown again and again, as it grows. */
  abridge(name: string, value: string): string;
}

export interface TokenizerOptions {
  readonly fragment?: boolean;
  /** Has `write` return false at a fixed bound, with `isPastLimit` set. The caller must then refuse the file itself. */
  readonly returnsAtLimit?: boolean;
}

/**
 * Checks the syntax of XML, piece by piece. It charges the budget for its work and for what it holds, and ends the
 * reading as too complex at a fixed bound. So false from `write` or `close` means that the XML is not well formed.
 */
export class XmlTokenizer {
  /** Why `write` or `close` returned false. */
  fault = '';
  isPastLimit = false;
  /** Whether the root element's tag has begun. */
  hasRoot = false;
  private readonly parser: SaxesParser;
  private isInTag = false;
  private depth = 0;
  private attributes = 0;
  private heldForElements = 0;
  private heldForTag = 0;
  /** The most that was held at one time. It stays charged until the tokenizer ends. */
  private reserved = 0;

  constructor(
    private readonly handlers: XmlHandlers,
    private readonly options: TokenizerOptions = {},
  ) {
    const parser = new SaxesParser({ fragment: options.fragment ?? false });
    this.parser = parser;
    parser.ENTITIES = new Proxy({}, { get: (_target, name) => handlers.entity(String(name), this.isInTag) });
    parser.on('doctype', (declaration) => {
      this.limitDeclaration(declaration, 'its DOCTYPE');
      handlers.doctype?.(declaration);
    });
    parser.on('processinginstruction', ({ target, body }) => handlers.instruction(target, body));
    parser.on('opentagstart', () => {
      spend(COST.record);
      this.isInTag = this.hasRoot = true;
      this.attributes = this.heldForTag = 0;
    });
    parser.on('attribute', (attribute) => {
      spend(COST.record);
      if (++this.attributes > MAX_ATTRIBUTES) this.stopAtLimit('an element has too many attributes');
      attribute.name = detached(attribute.name);
      attribute.value = detached(handlers.abridge(attribute.name, attribute.value));
      this.heldForTag += NODE_SIZE + 2 * (attribute.name.length + attribute.value.length);
      this.hold(0);
    });
    parser.on('opentag', (tag) => {
      this.isInTag = false;
      if (++this.depth > MAX_DEPTH) this.stopAtLimit('it is nested too deeply');
      this.heldForElements += NODE_SIZE + 2 * tag.name.length;
      this.hold(0);
      handlers.element(tag.name, tag.attributes as Attributes);
      // saxes keeps the tag until its element ends.
      tag.name = detached(tag.name);
      tag.attributes = {};
    });
    parser.on('closetag', ({ name }) => {
      this.depth--;
      this.heldForElements -= NODE_SIZE + 2 * name.length;
      handlers.closeElement?.(name);
    });
    if (!handlers.text) return;
    parser.on('text', (part) => handlers.text?.(part));
    parser.on('cdata', (part) => handlers.text?.(part));
  }

  write(piece: string): boolean {
    spend(COST.scannedByte * piece.length);
    return this.attempt(() => {
      this.parser.write(piece);
      this.emptyBuffers();
    });
  }

  close(): boolean {
    this.releaseAll();
    return this.attempt(() => this.parser.close());
  }

  /** Ends the walk for a limit that the caller keeps. `reason` is a clause such as "it has too many rows". */
  giveUp(reason: string): boolean {
    return this.attempt(() => this.stopAtLimit(reason));
  }

  private emptyBuffers(): void {
    const buffers = this.parser as unknown as SaxesBuffers;
    const { state, name, entity, piTarget, text } = buffers;
    if (Math.max(name.length, entity.length, piTarget.length) > LONGEST_NAME) {
      // saxes reads on from a stray ampersand to the next semicolon.
      if (NOT_IN_A_REFERENCE.test(entity)) this.parser.fail('a name does not end');
      this.stopAtLimit('a name is too long');
    }
    let kept = text;
    if (this.isInTag) kept = this.handlers.abridge(name, text);
    else if (state >= FIRST_DOCTYPE_STATE && state <= LAST_DOCTYPE_STATE) this.limitDeclaration(text, 'its DOCTYPE');
    else if (INSTRUCTIONS_READ_WHOLE.includes(piTarget)) this.limitDeclaration(text, 'an instruction');
    else {
      if (TEXT_STATES.includes(state)) this.handlers.text?.(text);
      kept = '';
    }
    spend(kept.length);
    this.hold(2 * (kept.length + name.length + entity.length + piTarget.length));
    buffers.text = detached(kept);
  }

  private hold(unfinished: number): void {
    const more = this.heldForElements + this.heldForTag + unfinished - this.reserved;
    if (more <= 0) return;
    reserve(more);
    this.reserved += more;
  }

  private releaseAll(): void {
    release(this.reserved);
    this.reserved = 0;
  }

  private limitDeclaration(text: string, what: string): void {
    if (text.length > LONGEST_DECLARATION) this.stopAtLimit(`${what} is too long`);
  }

  private stopAtLimit(reason: string): void {
    if (!this.options.returnsAtLimit) tooComplex(reason);
    this.isPastLimit = true;
    this.parser.fail(reason);
  }

  private attempt(step: () => void): boolean {
    try {
      step();
      return true;
    } catch (error) {
      if (error instanceof TooComplexError) throw error;
      this.releaseAll();
      this.fault = `line ${(error as Error).message.replace(/:\d+:/, ':').replace(/\.$/, '')}`;
      return false;
    }
  }
}

/** An engine keeps a slice as a view of the whole piece, and a sum of strings as a tree. This makes a flat copy. */
const detached = (text: string): string => ` ${text}`.slice(1);
