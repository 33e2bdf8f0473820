/** How a language writes the values in its sentences. */
export interface Style {
  number(value: number): string;
  size(bytes: number): string;
  seconds(value: number): string;
  /** Alternatives, of which one would do. */
  list(items: readonly string[]): string;
  /**
   * Of two forms, the first is the singular. Polish and Russian have three, for "one", "few" and "many". A fraction
   * takes the second of these, unless it has a fourth of its own. `#` in a form is the number.
   */
  plural(value: number, forms: readonly string[]): string;
}

const PLACEHOLDER = /\{(\w+)(?::(number|size|seconds|all)|\|([^}]*))?\}/g;

/**
 * Fills in `{field}`, `{limit:number}`, `{limit:size}`, `{limit:seconds}` and `{limit|one file|# files}`. The sentence
 * is read once, so a value that looks like a placeholder stays text.
 */
export function fill(sentence: string, values: object, style: Style): string {
  return sentence.replace(
    PLACEHOLDER,
    (_, key: string, format?: 'number' | 'size' | 'seconds' | 'all', forms?: string) => {
      const value = (values as Record<string, unknown>)[key] ?? '';
      if (Array.isArray(value)) return format === 'all' ? value.join(', ') : style.list(value);
      if (typeof value !== 'number') return String(value);
      if (forms) return style.plural(value, forms.split('|'));
      return format && format !== 'all' ? style[format](value) : String(value);
    },
  );
}

const LARGEST_UNIT = 4;

/** A size as a number of bytes, kilobytes and so on up to terabytes, whose power of 1024 is `power`. */
export function inUnits(bytes: number): { amount: number; power: number } {
  const power = bytes < 1024 ? 0 : Math.min(Math.floor(Math.log2(bytes) / 10), LARGEST_UNIT);
  return { amount: Math.round((bytes / 1024 ** power) * 100) / 100, power };
}
