/** Throws when an options object has a key that is not known, naming the likely one. */
export function assertKnownKeys(options: unknown, known: readonly string[], what: string): void {
  if (!isObject(options) || Array.isArray(options)) {
    throw new TypeError(`Expected an object for the ${what}s, not ${shown(options)}.`);
  }
  for (const key of Object.keys(options)) {
    if (known.includes(key)) continue;
    const likely = known.find((name) => resembles(name.toLowerCase(), key.toLowerCase()));
    const hint = likely ? `Did you mean "${likely}"?` : `Known: ${known.join(', ')}.`;
    throw new TypeError(`Unknown ${what} ${shown(key)}. ${hint}`);
  }
}

/** The value of an option that is one of a few words, or its default. */
export function oneOf<Word extends string>(
  value: Word | undefined,
  words: readonly Word[],
  fallback: Word,
  option: string,
): Word {
  if (value === undefined) return fallback;
  if (words.includes(value)) return value;
  throw new TypeError(`${option} is one of ${words.map((word) => `'${word}'`).join(', ')}, not ${shown(value)}.`);
}

/** The value of an option that is a number from 0, or its default. */
export function amount(value: number | undefined, fallback: number, option: string): number {
  if (value === undefined) return fallback;
  if (typeof value === 'number' && value >= 0) return value;
  throw new TypeError(`${option} is a number from 0, not ${shown(value)}.`);
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** A wrong value as an error message shows it. */
export function shown(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? 'a list' : 'an object';
}

/** Whether two words differ only within two neighbouring letters, or one begins the other. */
function resembles(a: string, b: string): boolean {
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  let end = 0;
  while (start + end < Math.min(a.length, b.length) && a.at(-1 - end) === b.at(-1 - end)) end++;
  return start === a.length || Math.max(a.length, b.length) - start - end <= 2;
}

/** `[value].flat()`, which is slow enough to show on a small upload. */
export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [value]);
