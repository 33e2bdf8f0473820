/** The HTTP status of each way in which a file or a request is refused. */
export const STATUS_OF = {
  FILE_REQUIRED: 400,
  NOT_A_FILE: 400,
  INVALID_FIELD: 400,
  MALFORMED_MULTIPART: 400,
  UNSUPPORTED_CHARSET: 400,
  INVALID_BASE64: 400,
  MISSING_FIELD_NAME: 400,
  LIMIT_UNEXPECTED_FILE: 400,
  LIMIT_PART_COUNT: 400,
  LIMIT_FILE_COUNT: 400,
  LIMIT_FIELD_KEY: 400,
  LIMIT_FIELD_VALUE: 400,
  LIMIT_FIELD_COUNT: 400,
  LIMIT_FIELD_NESTING: 400,
  LIMIT_FIELD_ARRAY_INDEX: 400,
  INVALID_FIELD_NAME: 400,
  REQUEST_ABORTED: 400,
  REQUEST_TIMEOUT: 408,
  DUPLICATE_FILE: 409,
  LIMIT_FILE_SIZE: 413,
  LIMIT_TOTAL_SIZE: 413,
  TYPE_NOT_ALLOWED: 415,
  EXTENSION_MISMATCH: 415,
  UNSUPPORTED_ENCODING: 415,
  IMAGE_UNSUPPORTED: 415,
  FILE_EMPTY: 422,
  FILE_TOO_SMALL: 422,
  FILE_TRUNCATED: 422,
  FILE_CORRUPT: 422,
  IMAGE_DIMENSIONS: 422,
  IMAGE_COLOR_SPACE: 422,
  MEDIA_DURATION: 422,
  MEDIA_DIMENSIONS: 422,
  MEDIA_CODEC: 422,
  PDF_PAGES: 422,
  TABLE_COLUMNS: 422,
  TABLE_SIZE: 422,
  TABLE_MALFORMED: 422,
  TEXT_CHARSET: 422,
  ARCHIVE_LIMIT: 422,
  ARCHIVE_UNSAFE_ENTRY: 422,
  ARCHIVE_ENTRY_NOT_ALLOWED: 422,
  ACTIVE_CONTENT: 422,
  FILE_ENCRYPTED: 422,
  TRAILING_DATA: 422,
  TOO_COMPLEX: 422,
  CHECK_FAILED: 422,
  TOO_MANY_UPLOADS: 429,
  BODY_ALREADY_READ: 500,
  CHECK_ERROR: 500,
  TRANSFORM_FAILED: 500,
  STORAGE_FAILED: 500,
  SERVER_BUSY: 503,
  COUNTERS_UNAVAILABLE: 503,
  STORAGE_FULL: 507,
} as const;

/** A code of filevet's own. */
export type IssueCode = keyof typeof STATUS_OF;

/** One reason for a refusal. */
export interface Issue {
  /** A filevet error code, or the code from one of your own checks. */
  readonly code: IssueCode | (string & Record<never, never>);
  readonly status: number;
  /** A message for the user that says what is wrong and what is allowed. */
  readonly message: string;
  /** The specific case, if the code has several, such as `'maxWidth'`. It is `'own'` if your code wrote the message. */
  readonly variant?: string;
  /** The form field. */
  readonly field?: string;
  /** The file's name, shortened and without control characters. */
  readonly name?: string;
  /** The MIME type that was detected from the content. */
  readonly detected?: string;
  /** The allowed types, as a person would read them. */
  readonly allowed?: readonly string[];
  /** The limit that the file or request broke. */
  readonly limit?: number;
  /** The actual value: a count, seconds, a codec, an encoding, or the name of an entry. */
  readonly found?: number | string;
  /** The expected value: an extension, an aspect ratio such as `'16:9'`, or a program. */
  readonly expected?: string;
  /** The table columns that are missing or not allowed. */
  readonly columns?: readonly string[];
  /** The width that was found, in pixels, or in points for a PDF. */
  readonly width?: number;
  /** The height that was found, in pixels, or in points for a PDF. */
  readonly height?: number;
  /** The line number of the problem, starting at 1. */
  readonly line?: number;
  /** The byte offset where the problem was found. */
  readonly offset?: number;
  /** The number of seconds to wait before trying again. */
  readonly retryAfter?: number;
}

/** What an issue carries beside its code, status and message. */
export type IssueDetails = Omit<Issue, 'code' | 'status' | 'message'>;

export function issue(code: IssueCode, message: string, details?: IssueDetails): Issue {
  return { code, status: STATUS_OF[code], message, ...details };
}
