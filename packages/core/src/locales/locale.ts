import { type Issue, STATUS_OF } from '../errors/issue.js';
import type { Messages, SentenceKey } from '../messages/refusal.js';
import { fill, type Style } from '../messages/template.js';
import { printable, UNNAMED } from '../names/display.js';
import { labelIn, typeIn, type Words } from './labels.js';
import { styleOf } from './style.js';

/** Refusals that read the same as another to the person who gets them. */
const SAME_AS = {
  'MEDIA_DIMENSIONS.maxWidth': 'IMAGE_DIMENSIONS.maxWidth',
  'MEDIA_DIMENSIONS.maxHeight': 'IMAGE_DIMENSIONS.maxHeight',
  'MEDIA_DIMENSIONS.minWidth': 'IMAGE_DIMENSIONS.minWidth',
  'MEDIA_DIMENSIONS.minHeight': 'IMAGE_DIMENSIONS.minHeight',
  'MEDIA_DIMENSIONS.minAspectRatio': 'IMAGE_DIMENSIONS.minAspectRatio',
  'MEDIA_DIMENSIONS.maxAspectRatio': 'IMAGE_DIMENSIONS.maxAspectRatio',
  BODY_ALREADY_READ: 'TRANSFORM_FAILED',
  COUNTERS_UNAVAILABLE: 'SERVER_BUSY',
} as const;

interface Translation {
  /** `{file}` in a sentence, with the name in it. */
  readonly namedFile: string;
  readonly unnamedFile: string;
  readonly words: Words;
  /** Like the English ones, with `{file}` and `{type}` in the language, and no other phrase. */
  readonly sentences: Partial<Record<Exclude<SentenceKey, keyof typeof SAME_AS>, string>> & { CHECK_FAILED: string };
}

/** The messages of a language. */
export function locale(tag: string, { namedFile, unnamedFile, words, sentences }: Translation): Messages {
  let style: Style | undefined;
  const sentenceFor = (key: string): string | undefined =>
    sentences[(SAME_AS[key as keyof typeof SAME_AS] ?? key) as keyof typeof sentences];

  function word(issue: Issue): string {
    const { code, variant, name = UNNAMED, field = '', detected = '', allowed = [], found } = issue;
    if (variant === 'own') return issue.message;
    style ??= styleOf(tag);
    const values = {
      ...issue,
      file: name === UNNAMED ? unnamedFile : fill(namedFile, issue, style),
      field: printable(field),
      type: typeIn(words, detected),
      allowed: allowed.map((label) => labelIn(words, label)),
      found: code === 'IMAGE_COLOR_SPACE' ? labelIn(words, String(found)) : found,
    };
    return fill(sentenceFor(`${code}.${variant}`) ?? sentenceFor(code) ?? sentences.CHECK_FAILED, values, style);
  }
  return Object.fromEntries(Object.keys(STATUS_OF).map((code) => [code, word]));
}
