import { findType, listTypes } from '../detect/lookup.js';

/** A language's words for the groups, types and colours whose labels are English. */
export type Words = Record<
  | 'images'
  | 'documents'
  | 'archives'
  | 'audio'
  | 'video'
  | 'fonts'
  | 'programs'
  | 'text'
  | 'mail'
  | 'unknown'
  | 'gray'
  /** Stands in brackets after a type, for all its descendants. */
  | 'family',
  string
>;

const WORD_FOR: Record<string, keyof Words> = {
  font: 'fonts',
  'e-mail': 'mail',
  'unknown binary': 'unknown',
  'any type': 'family',
  GRAY: 'gray',
  OTHER: 'unknown',
};

/** What `application/*` and its like are called in English. */
const WILDCARDS = ['application', 'message', 'model', 'multipart'];
const HAS_ENGLISH_WORD = /^(?:script|torrent)$|^[a-z]+ | [a-z]+$/;

/** A label with no English in it. A name such as "WebP", and the label of a custom type, stay as they are. */
export function labelIn(words: Words, label: string): string {
  const word = Object.hasOwn(WORD_FOR, label) ? WORD_FOR[label] : label;
  if (Object.hasOwn(words, word)) return words[word as keyof Words];
  if (WILDCARDS.includes(label)) return `${label}/*`;
  if (label.startsWith('any ')) return `${labelIn(words, label.slice('any '.length))} (${words.family})`;
  if (label.endsWith(' audio')) return `${label.slice(0, -' audio'.length)} (${words.audio})`;
  const type = HAS_ENGLISH_WORD.test(label) && listTypes().find((listed) => listed.label === label);
  return type ? type.ext.toUpperCase() : label;
}

/** The label of the type that was detected, or its MIME type if it is no built-in one. */
export function typeIn(words: Words, mime: string): string {
  const label = findType(mime)?.label;
  return label === undefined ? mime : labelIn(words, label);
}
