// ISO 32000-1, sections 7.3.6 and 7.3.7
import { isPauseDue, tooComplex } from '../../../io/budget.js';
import { PAUSE, type Parser } from '../../../io/parser.js';
import { LESS_THAN } from './characters.js';
import type { Lexer } from './lexer.js';
import { Dictionary, SIZES, type Value } from './values.js';

const [OPEN_SQUARE, CLOSE_SQUARE] = [0x5b, 0x5d];

/** Whatever looks through a value does so by recursion. */
const MAX_DEPTH = 256;

type Container = Value[] | Dictionary;

/** Reads one value. It gives undefined at the end of the bytes, and before a word that ends the object. */
export function* readValue(lexer: Lexer): Parser<Value | undefined> {
  const parser = new ValueParser(lexer);
  while (!parser.run()) yield PAUSE;
  return parser.result;
}

/** Keeps its own stack, so that it can stop anywhere inside a large value. */
class ValueParser {
  result: Value | undefined = undefined;
  /** The arrays and dictionaries that are open, the innermost last. */
  private readonly open: Container[] = [];

  constructor(private readonly lexer: Lexer) {}

  /** False when it has stopped for a pause. */
  run(): boolean {
    for (;;) {
      this.step();
      if (this.open.length === 0) return true;
      if (this.lexer.charge() && isPauseDue()) return false;
    }
  }

  private step(): void {
    const { lexer, open } = this;
    const byte = lexer.peek();
    const inner = open.length > 0 ? open[open.length - 1] : undefined;
    if (lexer.isLiteral && inner instanceof Dictionary && this.takeLiterally(inner)) return;
    if (byte === OPEN_SQUARE) this.begin([], 1, SIZES.array);
    else if (byte === LESS_THAN && lexer.take('<<')) this.begin(new Dictionary(), 0, SIZES.dictionary);
    else if (byte === CLOSE_SQUARE && Array.isArray(inner)) {
      lexer.at++;
      this.end();
    } else if (inner instanceof Dictionary && lexer.take('>>')) this.end();
    else {
      const value = lexer.simpleValue();
      if (value !== undefined) this.add(value);
      else if (inner) {
        lexer.noteLeftOpen();
        this.end();
      }
    }
  }

  /** A closing bracket after a key is its value, and an opening one in place of a key is skipped. */
  private takeLiterally({ keys, values }: Dictionary): boolean {
    const { lexer } = this;
    if (keys.length === values.length) return lexer.take('[') || lexer.take('<<');
    if (!lexer.take('>>')) return false;
    values.push(null);
    return true;
  }

  private begin(container: Container, length: number, size: number): void {
    if (this.open.push(container) > MAX_DEPTH) tooComplex('its objects are nested too deeply');
    this.lexer.at += length;
    this.lexer.size += size;
  }

  private end(): void {
    const container = this.open.pop() as Container;
    if (container instanceof Dictionary && container.keys.length > container.values.length) {
      container.keys.pop();
      this.lexer.hasSecondReading = true;
    }
    this.add(container);
  }

  private add(value: Value): void {
    const { lexer, open } = this;
    const inner = open.length > 0 ? open[open.length - 1] : undefined;
    if (!inner) this.result = value;
    else if (Array.isArray(inner)) {
      lexer.size += SIZES.item;
      inner.push(value);
    } else if (inner.keys.length > inner.values.length) inner.values.push(value);
    else if (typeof value === 'string') {
      lexer.size += SIZES.entry;
      inner.keys.push(value);
    } else {
      lexer.isIrregular = true;
      // All viewers skip a stray word or number, but they differ over anything larger where a key should be.
      if (typeof value === 'object' && value !== null && !lexer.isLiteral) lexer.isAmbiguous = true;
    }
  }
}
