/**
 * The English sentences about a request, by code or `CODE.variant`. `{why}` is an English phrase, which a translation
 * does without; every other value is a detail of the issue.
 */
export const REQUEST_SENTENCES = {
  MALFORMED_MULTIPART: 'The form could not be read ({why}).',
  'MALFORMED_MULTIPART.type': 'Send the form as multipart/form-data.',
  UNSUPPORTED_CHARSET: 'The charset "{found}" is not known. Send the text as UTF-8.',
  UNSUPPORTED_ENCODING: 'The upload could not be read in the encoding "{found}". Send it without that encoding.',
  'UNSUPPORTED_ENCODING.form': 'Send the file itself as the request body, not inside a multipart form.',

  MISSING_FIELD_NAME: 'A part of the form has no name.',
  INVALID_FIELD_NAME: 'A field may not be called __proto__.',
  'INVALID_FIELD_NAME.clash': '"{field}" clashes with another field.',
  'INVALID_FIELD.json': '"{field}" is not valid JSON.',

  'FILE_REQUIRED.minCount': 'Choose at least {limit|one file|# files}.',
  LIMIT_UNEXPECTED_FILE: 'No file is expected in "{field}".',
  'LIMIT_UNEXPECTED_FILE.maxCount': '"{field}" takes at most {limit|one file|# files}.',

  LIMIT_PART_COUNT: 'The form has more than {limit|one part|# parts}.',
  LIMIT_FILE_COUNT: 'The form has more than {limit|one file|# files}.',
  LIMIT_FIELD_COUNT: 'The form has more than {limit|one field|# fields}.',
  LIMIT_FIELD_KEY: "A field's name is longer than {limit|one character|# characters}.",
  LIMIT_FIELD_VALUE: '"{field}" is longer than {limit:size}.',
  LIMIT_FIELD_NESTING: 'A field is nested more than {limit|one level|# levels} deep.',
  LIMIT_FIELD_ARRAY_INDEX: 'The index in "{field}" is too large.',
  LIMIT_TOTAL_SIZE: 'The upload is larger than {limit:size} in all.',
  'LIMIT_TOTAL_SIZE.field': 'The files in "{field}" are larger than {limit:size} in all.',
  'LIMIT_TOTAL_SIZE.text': 'The text of the form is longer than {limit:size} in all.',

  REQUEST_ABORTED: 'The upload was broken off.',
  REQUEST_TIMEOUT: 'The upload stalled. Send it again.',
  DUPLICATE_FILE: '{name} has already been uploaded.',
  'TOO_MANY_UPLOADS.files':
    'This upload would exceed your limit of {limit|one file|# files}. Try again in {retryAfter:seconds}.',
  'TOO_MANY_UPLOADS.bytes': 'This upload would exceed your limit of {limit:size}. Try again in {retryAfter:seconds}.',

  BODY_ALREADY_READ: 'The request body was read before filevet got it. Take the other multipart parser off this route.',
  CHECK_ERROR: 'The server could not check the file.',
  TRANSFORM_FAILED: 'The server could not process the file.',
  STORAGE_FAILED: 'The server could not store the file.',
  STORAGE_FULL: 'The server has no room for the file.',
  SERVER_BUSY: 'The server cannot take uploads just now. Try again shortly.',
  COUNTERS_UNAVAILABLE: 'The server cannot take uploads just now. Try again shortly.',
} as const;
