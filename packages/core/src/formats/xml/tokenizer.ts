// saxes gathers each token whole, often a character at a time, and has no way to skip one. This empties its private
// buffers after each piece, which is why package.json pins its version.
import { SaxesParser } from 'saxes';

const MAX_DEPTH = 10_000;
// Each of these is dealt with in one step, during which the event loop cannot turn.
const MAX_ATTRIBUTES = 10_000;
const LONGEST_DECLARATION = 256 * 1024;
/** The names of all open elements, and the names and abridged values of one tag's attributes. */
const MOST_HELD = 4 * 1024 * 1024;
const LONGEST_NAME = 64 * 1024;

/** saxes numbers the states in which it reads a DOCTYPE from the first of these to the second. */
const [FIRST_DOCTYPE_STATE, LAST_DOCTYPE_STATE] = [2, 12];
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
  /** The text of an entity, or undefined if there is none of that name. */
  entity(name: string, isInAttribute: boolean): string | undefined;
  /** What must be kept of an attribute's value. A long one is shown again and again, as it grows. */
  abridge(name: string, value: string): string;
}

/** Checks the syntax of XML, piece by piece, in memory that no input can grow. */
export class XmlTokenizer {
  /** Why `write` or `close` returned false. */
  fault = '';
  /** A browser stops at bad syntax too, but reads on where only a limit of ours stopped the walk. */
  isPastLimit = false;
  private readonly parser: SaxesParser;
  private isInTag = false;
  private depth = 0;
  private attributes = 0;
  private heldForElements = 0;
  private heldForTag = 0;

  constructor(
    private readonly handlers: XmlHandlers,
    options: { fragment?: boolean } = {},
  ) {
    const parser = new SaxesParser(options);
    this.parser = parser;
    parser.ENTITIES = new Proxy({}, { get: (_target, name) => handlers.entity(String(name), this.isInTag) });
    parser.on('doctype', (declaration) => {
      this.limitDeclaration(declaration, 'the DOCTYPE');
      handlers.doctype?.(declaration);
    });
    parser.on('processinginstruction', ({ target, body }) => handlers.instruction(target, body));
    parser.on('opentagstart', () => {
      this.isInTag = true;
      this.attributes = this.heldForTag = 0;
    });
    parser.on('attribute', (attribute) => {
      if (++this.attributes > MAX_ATTRIBUTES) this.stopAtLimit('too many attributes');
      attribute.name = detached(attribute.name);
      attribute.value = detached(handlers.abridge(attribute.name, attribute.value));
      this.heldForTag += attribute.name.length + attribute.value.length;
      if (this.heldForTag > MOST_HELD) this.stopAtLimit('a tag is too long');
    });
    parser.on('opentag', (tag) => {
      this.isInTag = false;
      this.heldForElements += tag.name.length;
      if (++this.depth > MAX_DEPTH || this.heldForElements > MOST_HELD) this.stopAtLimit('nested too deeply');
      handlers.element(tag.name, tag.attributes as Attributes);
      // saxes keeps the tag until its element ends.
      tag.name = detached(tag.name);
      tag.attributes = {};
    });
    parser.on('closetag', ({ name }) => {
      this.depth--;
      this.heldForElements -= name.length;
    });
  }

  write(piece: string): boolean {
    return this.attempt(() => {
      this.parser.write(piece);
      this.emptyBuffers();
    });
  }

  close(): boolean {
    return this.attempt(() => this.parser.close());
  }

  /** Ends the walk for a limit that the caller keeps. */
  giveUp(reason: string): boolean {
    return this.attempt(() => this.stopAtLimit(reason));
  }

  private emptyBuffers(): void {
    const buffers = this.parser as unknown as SaxesBuffers;
    const { state, name, entity, piTarget, text } = buffers;
    if (Math.max(name.length, entity.length, piTarget.length) > LONGEST_NAME) this.parser.fail('a name does not end');
    if (this.isInTag) buffers.text = this.handlers.abridge(name, text);
    else if (state >= FIRST_DOCTYPE_STATE && state <= LAST_DOCTYPE_STATE) this.limitDeclaration(text, 'the DOCTYPE');
    else if (INSTRUCTIONS_READ_WHOLE.includes(piTarget)) this.limitDeclaration(text, 'an instruction');
    else buffers.text = '';
  }

  private limitDeclaration(text: string, what: string): void {
    if (text.length > LONGEST_DECLARATION) this.stopAtLimit(`${what} is too long`);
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
    }
  }
}

/** An engine keeps a slice as a view of the whole piece, and a sum of strings as a tree. This makes a flat copy. */
const detached = (text: string): string => ` ${text}`.slice(1);
