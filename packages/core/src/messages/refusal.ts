import { type Issue, type IssueCode, type IssueDetails, issue } from '../errors/issue.js';
import { printable } from '../names/display.js';
import { ENGLISH } from './english.js';
import { FILE_SENTENCES } from './file.js';
import { REQUEST_SENTENCES } from './request.js';
import { fill } from './template.js';

/** Your own wording by code. In a string, `{name}` and the other fields of the issue are filled in. */
export type Messages = { readonly [Code in IssueCode]?: string | ((issue: Issue) => string) };

/** A code, or a code and its variant. */
export type SentenceKey = keyof typeof FILE_SENTENCES | keyof typeof REQUEST_SENTENCES;

export const SENTENCES: Record<SentenceKey, string> = /* @__PURE__ */ Object.assign(
  {},
  FILE_SENTENCES,
  REQUEST_SENTENCES,
);

/** Marks an issue whose message is the catalogue's. A copy with another message does not have it. */
const STOCK: unique symbol = /* @__PURE__ */ Symbol.for('filevet.stock');

const asStock = (found: Issue): Issue => Object.defineProperty(found, STOCK, { value: true });

/** An issue in English. `phrases` are for that sentence alone; a translation has only the details. */
export function refusal(key: SentenceKey, details: IssueDetails = {}, phrases?: Record<string, string>): Issue {
  const [code, variant] = key.split('.') as [IssueCode, string?];
  const values = { ...details, field: printable(details.field ?? ''), ...phrases };
  return asStock(issue(code, fill(SENTENCES[key], values, ENGLISH), variant ? { variant, ...details } : details));
}

/** A copy with further details, which can still be translated. */
export function withDetails(found: Issue, details: IssueDetails): Issue {
  const copy = { ...found, ...details };
  return STOCK in found ? asStock(copy) : copy;
}

/** An issue in the user's own wording, where they gave one for its code. */
export function reworded(found: Issue, messages: Messages): Issue {
  const wording = Object.hasOwn(messages, found.code) ? messages[found.code as IssueCode] : undefined;
  if (wording === undefined) return found;
  if (typeof wording === 'function') {
    const message = wording(found);
    return message === found.message ? found : { ...found, message };
  }
  const message = wording.replace(/\{(\w+)\}/g, (placeholder, key: keyof Issue) => {
    if (!Object.hasOwn(found, key)) return placeholder;
    return key === 'field' ? printable(String(found.field)) : [found[key]].flat().join(', ');
  });
  return { ...found, message };
}

/** An issue in another language, unless the application has worded it. */
export function translated(found: Issue, locale: Messages): Issue {
  return STOCK in found ? reworded(found, locale) : found;
}
