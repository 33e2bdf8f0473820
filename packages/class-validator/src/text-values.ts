// The values that a form writes as text. Each parser gives undefined for text that is no such value.

const BOOLEANS = new Map([
  ['true', true],
  ['on', true],
  ['1', true],
  ['false', false],
  ['0', false],
]);

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const INTEGER = /^[+-]?\d+$/;
/** ISO 8601, as date inputs and `toISOString` write it. */
const ISO_DATE = /^(\d{4}-\d\d)(?:-(\d\d)(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)?)?)?$/;
/** What `FormData` makes of a `Date`, and what `toUTCString` gives. */
const WRITTEN_DATE = /^[A-Z][a-z]{2},? (?:[A-Z][a-z]{2} \d\d|\d\d [A-Z][a-z]{2}) \d{4} \d\d:\d\d:\d\d GMT/;

export const parseBoolean = (text: string): boolean | undefined => BOOLEANS.get(text.toLowerCase());

export function parseNumber(text: string): number | undefined {
  const value = Number(text);
  // A long id would arrive as another.
  const isExact = Number.isSafeInteger(value) || (Number.isFinite(value) && !INTEGER.test(text));
  return isExact && DECIMAL.test(text) ? value : undefined;
}

/** `new Date` alone would take "1" for a date, and 30 February for a day in March. */
export function parseDate(text: string, takesAnyForm: boolean): Date | undefined {
  const [isIso, month, day = '01'] = ISO_DATE.exec(text) ?? [];
  const isDate = isIso
    ? new Date(`${month}-${day}`).getUTCDate() === Number(day)
    : takesAnyForm || WRITTEN_DATE.test(text);
  const date = isDate ? new Date(text) : undefined;
  return Number.isNaN(date?.getTime()) ? undefined : date;
}
