import type { Issue, IssueCode } from '../errors/issue.js';
import type { FileType } from '../formats/file-type.js';
import type { Messages } from './rules.js';

/** Capitals that are said letter by letter and begin with a vowel sound, as in "an SVG", but not "a FLAC". */
const SPELT_OUT = /^(?:[FHLMNRSX](?![A-Z]?[AEIOU][A-Z])[A-Z\d]|MPEG)/;

/** "a PDF document", "an SVG image". */
export function aType({ name }: FileType): string {
  return `${/^(?!one)[aeio8]/i.test(name) || SPELT_OUT.test(name) ? 'an' : 'a'} ${name}`;
}

export function count(amount: number): string {
  return String(amount).replace(/\B(?=(?:\d{3})+$)/g, ',');
}

/** An issue in the user's own wording, where they gave one for its code. */
export function reworded(issue: Issue, messages: Messages): Issue {
  const wording = Object.hasOwn(messages, issue.code) ? messages[issue.code as IssueCode] : undefined;
  if (wording === undefined) return issue;
  if (typeof wording === 'function') return { ...issue, message: wording(issue) };
  const message = wording.replace(/\{(\w+)\}/g, (placeholder, key: keyof Issue) =>
    Object.hasOwn(issue, key) ? [issue[key]].flat().join(', ') : placeholder,
  );
  return { ...issue, message };
}
