import type { Issue } from './issue.js';

const BRAND: unique symbol = /* @__PURE__ */ Symbol.for('filevet.error');

const MAX_REASONS = 3;

/** The message of the first issue. When files are too few because some were refused, the reasons come before it. */
export function summaryOf([first, ...others]: readonly Issue[]): string {
  // A DTO's own constraint on a list of files, such as `@ArrayMinSize`, gives INVALID_FIELD.
  const isAboutFirst = (field: string): boolean =>
    first.code === 'FILE_REQUIRED'
      ? field.startsWith(first.field ?? '')
      : first.code === 'INVALID_FIELD' && field.replace(/\[\d*\]$/, '') === first.field;
  const reasons = others.filter(({ name, field = '' }) => name !== undefined && isAboutFirst(field));
  return [...reasons.slice(0, MAX_REASONS), first].map(({ message }) => message).join(' ');
}

/**
 * A refused upload. Its `status`, `code`, `field` and `message` are those of its first issue.
 * @example
 * if (error instanceof UploadError) res.status(error.status).send(error.message);
 */
export class UploadError extends Error {
  override readonly name: string = 'UploadError';
  readonly status: number;
  /** The same as `status`, under the name that some frameworks read. */
  readonly statusCode: number;
  /** Whether the message is safe to show to the client. */
  readonly expose: boolean;
  readonly code: Issue['code'];
  readonly field: string | undefined;
  readonly issues: readonly Issue[];
  /** The language of the messages, when an upload chose it from its `locales`. */
  declare readonly language?: string;

  constructor(issues: Issue | readonly Issue[], options?: { cause?: unknown; language?: string }) {
    const all = [issues].flat();
    const [first] = all;
    super(summaryOf(all), options);
    this.status = first.status;
    this.statusCode = first.status;
    this.expose = first.status < 500;
    this.code = first.code;
    this.field = first.field;
    this.issues = all;
    if (options?.language) this.language = options.language;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** Recognises an error from the ESM and from the CommonJS build alike. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass keeps the ordinary meaning of instanceof.
    if (this !== UploadError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === 'object' && value !== null && BRAND in value;
  }
}
