/** A header such as `form-data; name="a"`. */
export interface Parameterised {
  /** What stands before the parameters, in lower case. */
  readonly value: string;
  /** By their names in lower case, and as they were written, quotes included. The first of a name holds. */
  readonly parameters: ReadonlyMap<string, string>;
}

/** What follows a quote that closes a value: the end, a semicolon, or a parameter whose semicolon is missing. */
const AFTER_VALUE = /\s*(?:;|$)|[\s,]+[\w*]+=/y;
const NAME = /[\s;,]*([^;=]*)(=\s*)?/y;

/** Reads parameters as clients write them, which is seldom as RFC 9110 has it. It never fails. */
export function parseParameters(header: string): Parameterised {
  const parameters = new Map<string, string>();
  let at = endOfPiece(header, 0);
  const value = header.slice(0, at).trim().toLowerCase();
  while (at < header.length) {
    NAME.lastIndex = at;
    const [written, spelling, equals] = NAME.exec(header) as RegExpExecArray;
    at += written.length;
    if (!equals) continue;
    const name = spelling.trim().toLowerCase();
    const end = header[at] === '"' ? endOfQuoted(header, at) : endOfBare(header, at, name);
    if (!parameters.has(name)) parameters.set(name, header.slice(at, end).trim());
    at = end;
  }
  return { value, parameters };
}

/** A parameter without its quotes, of which one may be missing. Other backslashes stay: they are a Windows path's. */
export function unquoted(written: string): string {
  const start = written.startsWith('"') ? 1 : 0;
  const text = written.slice(start, written.endsWith('"') ? -1 : undefined);
  return start === 1 && text.includes('\\') ? text.replace(/\\(["\\])/g, '$1') : text;
}

function endOfPiece(header: string, from: number): number {
  const semicolon = header.indexOf(';', from);
  return semicolon < 0 ? header.length : semicolon;
}

/** A semicolon that no parameter follows belongs to a file's name. */
function endOfBare(header: string, from: number, name: string): number {
  let end = endOfPiece(header, from);
  while (name.startsWith('filename') && end < header.length) {
    const next = endOfPiece(header, end + 1);
    const piece = header.slice(end + 1, next);
    if (piece.includes('=') || piece.trim() === '') break;
    end = next;
  }
  return end;
}

/** A quote in the middle of a value is the value's own, escaped or not. */
function endOfQuoted(header: string, from: number): number {
  for (let at = from + 1; at < header.length; at++) {
    if (header[at] === '\\') at++;
    else if (header[at] === '"') {
      AFTER_VALUE.lastIndex = at + 1;
      if (AFTER_VALUE.test(header)) return at + 1;
    }
  }
  return header.length;
}
