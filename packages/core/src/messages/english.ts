import type { FileType } from '../formats/file-type.js';
import { inUnits, type Style } from './template.js';

const UNITS = ['bytes', 'KB', 'MB', 'GB', 'TB'];

/** A size for a message. */
export function formatSize(bytes: number): string {
  const { amount, power } = inUnits(bytes);
  return bytes === 1 ? '1 byte' : `${amount} ${UNITS[power]}`;
}

/** The thousands of the whole part are grouped, and the decimals are not. */
const grouped = (value: number): string =>
  String(value).replace(/\d+/, (whole) => whole.replace(/\B(?=(?:\d{3})+$)/g, ','));

/** Written by hand, since the first use of `Intl` would cost a cold start several milliseconds. */
export const ENGLISH: Style = {
  number: grouped,
  size: formatSize,
  seconds: (value) => (value === 1 ? '1 second' : `${value} seconds`),
  list: (items) => items.join(', '),
  plural: (value, [one, other]) => (value === 1 ? one : other).replace('#', grouped(value)),
};

/** Capitals that are said letter by letter and begin with a vowel sound, as in "an SVG", but not "a FLAC". */
const SPELT_OUT = /^(?:[FHLMNRSX](?![A-Z]?[AEIOU][A-Z])[A-Z\d]|MPEG)/;

/** "a PDF document", "an SVG image". */
export function aType({ name }: FileType): string {
  return `${/^(?!one)[aeio8]/i.test(name) || SPELT_OUT.test(name) ? 'an' : 'a'} ${name}`;
}
