import { type Issue, type Messages, UploadError } from '@filevet/core';
import { checkedMessages, shown, summaryOf, translated } from '@filevet/core/internal';

/** Languages by their tags, such as `{ de, 'pt-BR': pt }`. */
export type Locales = Readonly<Record<string, Messages>>;

interface Language {
  readonly tag: string;
  readonly messages: Messages;
}

const ENGLISH: Language = { tag: 'en', messages: {} };
const LANGUAGE_TAG = /^[a-z]{2,3}(?:-[a-z\d]{1,8})*$/i;
/** RFC 9110, section 12.5.4: a range and its weight. */
const WEIGHTED_RANGE = /^([\w-]{1,64}|\*)\s*(?:;\s*q\s*=\s*([\d.]+))?$/;

/** Words a refusal: first by the application's own `messages`, and then in the client's language. */
export class Localizer {
  /** By their tags in lower case. Undefined for an upload that has no `locales`. */
  private readonly languages: Map<string, Language> | undefined;

  constructor(
    locales: Locales | undefined,
    private readonly own: Messages = {},
  ) {
    this.languages = locales && new Map([['en', ENGLISH], ...Object.entries(locales).map(languageOf)]);
  }

  issues(issues: readonly Issue[], acceptLanguage: string | undefined): { issues: Issue[]; language?: string } {
    const worded = issues.map((issue) => translated(issue, this.own));
    if (!this.languages) return { issues: worded };
    const { tag, messages } = chosen(this.languages, acceptLanguage ?? '');
    const result = worded.map((issue) => translated(issue, messages));
    // Nothing says what language the application's own words are in.
    const isInLanguage = messages === ENGLISH.messages || result.some((issue, at) => issue !== worded[at]);
    return { issues: result, language: isInLanguage ? tag : undefined };
  }

  /** Rewords an `UploadError` in place. The message of a fault on the server is for the log, and stays. */
  error(error: unknown, acceptLanguage: string | undefined): unknown {
    if (!(error instanceof UploadError)) return error;
    const { issues, language } = this.issues(error.issues, acceptLanguage);
    const isReworded = error.expose && summaryOf(issues) !== summaryOf(error.issues);
    return Object.assign(error, { issues }, language && { language }, isReworded && { message: summaryOf(issues) });
  }
}

function languageOf([tag, messages]: [string, Messages]): [string, Language] {
  if (!LANGUAGE_TAG.test(tag)) throw new TypeError(`locales are named by tags such as 'pt-BR', not ${shown(tag)}.`);
  return [tag.toLowerCase(), { tag, messages: checkedMessages(messages) }];
}

function chosen(languages: Map<string, Language>, header: string): Language {
  const ranges = header
    .toLowerCase()
    .split(',')
    .flatMap((written) => {
      const [, range, weight = '1'] = WEIGHTED_RANGE.exec(written.trim()) ?? [];
      return range ? { range: range.replaceAll('_', '-'), weight: Number(weight) } : [];
    });
  const named = new Set(ranges.map(({ range }) => range));
  const refused = new Set(ranges.filter(({ weight }) => weight === 0).map(({ range }) => range));
  const tags = [...languages.keys()].filter((tag) => !refused.has(tag));
  for (const { range } of ranges.filter(({ weight }) => weight > 0).sort((a, b) => b.weight - a.weight)) {
    const tag = range === '*' ? tags.find((one) => !named.has(one)) : nearest(range, tags);
    if (tag) return languages.get(tag) as Language;
  }
  return languages.get('en') as Language;
}

/** RFC 4647's lookup, from `de-AT` down to `de`, and failing that the same language in another region. */
function nearest(range: string, tags: readonly string[]): string | undefined {
  const subtags = range.split('-');
  for (let length = subtags.length; length > 0; length--) {
    const shorter = subtags.slice(0, length).join('-');
    if (tags.includes(shorter)) return shorter;
  }
  return tags.find((tag) => tag.startsWith(`${subtags[0]}-`));
}
