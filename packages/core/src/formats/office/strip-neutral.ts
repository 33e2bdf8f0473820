// What is written in place of a name, a date or a path that a format does not allow to be left out.
import { BudgetedMap } from '../../io/collections.js';
import { replaceMatches } from '../../io/replace.js';

export const NEUTRAL_DATE = '1980-01-01T00:00:00';

const LOCAL_PATH =
  /^(?:file:|[a-z]:(?:[\\/]|%5c)|\\\\|\/(?:users|home|volumes|documents(?: |%20)and)\b|macintosh hd:)/i;

/** Numbers the people in a document, so that a reader can still tell their comments apart. */
export class Authors {
  private readonly numbers = new BudgetedMap<string, number>();

  has(name: string): boolean {
    return this.numbers.has(name);
  }

  neutral(name: string): string {
    if (name === '') return name;
    // A slice would keep the text that it came from alive, so the name is copied.
    if (!this.has(name)) this.numbers.set(` ${name}`.slice(1), this.numbers.size + 1);
    return `Author ${this.numbers.get(name)}`;
  }
}

/** Of a path on the author's machine or network, the file's name alone. Anything else stays as it is. */
export function withoutFolders(value: string): string {
  if (!LOCAL_PATH.test(value)) return value;
  const path = replaceMatches(value, /%5c/gi, () => '/');
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'), path.lastIndexOf(':')) + 1) || '.';
}
