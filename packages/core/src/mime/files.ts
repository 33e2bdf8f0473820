import { JsonScanner } from '../formats/json/scanner.js';
import { checkedEntry, type MimeEntry } from './entry.js';

/** A fault in a file of MIME types. Its message begins `file:line:`. */
export class MimeFileError extends SyntaxError {
  override readonly name: string = 'MimeFileError';

  constructor(
    readonly file: string,
    readonly line: number,
    fault: string,
  ) {
    super(`${file}:${line}: ${fault}`);
  }
}

type Entries = [string, MimeEntry][];

const linesOf = (text: string): string[] => text.replace(/^\ufeff/, '').split(/\r\n|\r|\n/);

function atLine<Result>(file: string, line: () => number, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw new MimeFileError(file, line(), (error as Error).message);
  }
}

/** Apache's `mime.types`: a type and its extensions on each line, and comments after `#`. */
export function parseApache(text: string, file: string): Entries {
  return linesOf(text).flatMap((line, index) => {
    const [mime, ...extensions] = line
      .replace(/(?:^|\s)#.*/, '')
      .trim()
      .split(/\s+/);
    return mime
      ? [
          atLine(
            file,
            () => index + 1,
            () => checkedEntry(mime, { extensions }),
          ),
        ]
      : [];
  });
}

/** An object of entries by type. An entry may be just its list of extensions. */
export function parseJson(text: string, file: string): Entries {
  const lines = linesOf(text);
  // JSON.parse does not always say where it stopped.
  const firstBadLine = (): number => {
    const scanner = new JsonScanner();
    return lines.findIndex((line) => !scanner.feed(`${line}\n`) || scanner.values > 1) + 1 || lines.length;
  };
  const table: unknown = atLine(file, firstBadLine, () => JSON.parse(lines.join('\n')));
  if (typeof table !== 'object' || table === null || Array.isArray(table)) {
    throw new MimeFileError(file, 1, 'Expected an object of entries by MIME type.');
  }
  return Object.entries(table).map(([mime, entry]) =>
    atLine(
      file,
      () => lines.findIndex((line) => line.includes(JSON.stringify(mime))) + 1 || 1,
      () => checkedEntry(mime, Array.isArray(entry) ? { extensions: entry } : entry),
    ),
  );
}

export function formatApache(entries: Entries): string {
  return entries
    .map(([mime, { extensions = [] }]) => `${[mime, extensions.join(' ')].join('\t').trimEnd()}\n`)
    .join('');
}

export function formatJson(entries: Entries): string {
  return `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`;
}
