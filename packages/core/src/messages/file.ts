/**
 * The English sentences about a file, by code or `CODE.variant`. `{type}`, `{meant}`, `{why}` and `{what}` are English
 * phrases, which a translation does without; every other value is a detail of the issue.
 */
export const FILE_SENTENCES = {
  FILE_REQUIRED: 'Choose a file.',
  'FILE_REQUIRED.field': 'Choose a file for "{field}".',
  NOT_A_FILE: 'Expected an uploaded file.',
  'NOT_A_FILE.field': '"{field}" must be an uploaded file.',
  INVALID_FIELD: '"{field}" is not valid.',
  INVALID_BASE64: '{name} is not valid base64.',

  LIMIT_FILE_SIZE: '{name} is larger than {limit:size}.',
  FILE_EMPTY: '{name} is empty.',
  FILE_TOO_SMALL: '{name} is smaller than {limit:size}.',

  TYPE_NOT_ALLOWED: '{name} is {type}. Allowed: {allowed}.',
  'TYPE_NOT_ALLOWED.svg': '{name} is {type}. Allowed: {allowed}, but not SVG, which can contain scripts.',
  'TYPE_NOT_ALLOWED.forbidden': '{name} is {type}, which is not allowed here.',
  'TYPE_NOT_ALLOWED.syntax': '{name} is {type}, and not valid {expected}. Allowed: {allowed}.',
  'TYPE_NOT_ALLOWED.export':
    '{name} is {type}. Allowed: {allowed}. Open it in {expected} and save it again as {meant}, and it will do.',
  EXTENSION_MISMATCH: '{name} is {type}, so its name should end in .{expected}.',

  FILE_TRUNCATED: '{name} is incomplete{why}. Upload the whole file again.',
  FILE_CORRUPT: '{name} is damaged{why}. Save it again, or send another copy.',

  'IMAGE_DIMENSIONS.maxWidth':
    '{name} is {width} × {height} {height|pixel|pixels}. It must be at most {limit} {limit|pixel|pixels} wide.',
  'IMAGE_DIMENSIONS.maxHeight':
    '{name} is {width} × {height} {height|pixel|pixels}. It must be at most {limit} {limit|pixel|pixels} high.',
  'IMAGE_DIMENSIONS.maxPixels':
    '{name} is {width} × {height} {height|pixel|pixels}. It must have at most {limit|# pixel|# pixels}.',
  'IMAGE_DIMENSIONS.minWidth':
    '{name} is {width} × {height} {height|pixel|pixels}. It must be at least {limit} {limit|pixel|pixels} wide.',
  'IMAGE_DIMENSIONS.minHeight':
    '{name} is {width} × {height} {height|pixel|pixels}. It must be at least {limit} {limit|pixel|pixels} high.',
  'IMAGE_DIMENSIONS.aspectRatio':
    '{name} is {width} × {height} {height|pixel|pixels}. It must have the shape {expected}.',
  'IMAGE_DIMENSIONS.minPixels':
    '{name} is {width} × {height} {height|pixel|pixels}. It must have at least {limit|# pixel|# pixels}.',
  'IMAGE_DIMENSIONS.minAspectRatio':
    '{name} is {width} × {height} {height|pixel|pixels}. Its shape must be {expected} or wider.',
  'IMAGE_DIMENSIONS.maxAspectRatio':
    '{name} is {width} × {height} {height|pixel|pixels}. Its shape must be {expected} or narrower.',
  'IMAGE_DIMENSIONS.maxFrames':
    '{name} has {found|one frame|# frames}. It may have at most {limit|one frame|# frames}.',
  'IMAGE_DIMENSIONS.unknown': '{name} is a kind of image ({type}) whose dimensions cannot be read. Send a JPEG or PNG.',
  IMAGE_COLOR_SPACE: '{name} uses {found} colour. Allowed: {allowed}.',
  IMAGE_UNSUPPORTED: '{name} is {type}, which cannot be processed here. Send a JPEG or PNG.',
  'IMAGE_UNSUPPORTED.metadata': '{name} is {type} whose metadata cannot be removed. Send a JPEG or PNG.',

  'MEDIA_DURATION.maxDuration': '{name} lasts {found:seconds}. It may last at most {limit:seconds}.',
  'MEDIA_DURATION.minDuration': '{name} lasts {found:seconds}. It must last at least {limit:seconds}.',
  'MEDIA_DURATION.unknown': '{name} is a recording whose length cannot be read. Send an MP4, WebM or MP3.',
  'MEDIA_DIMENSIONS.maxWidth':
    '{name} is {width} × {height} {height|pixel|pixels}. It must be at most {limit} {limit|pixel|pixels} wide.',
  'MEDIA_DIMENSIONS.maxHeight':
    '{name} is {width} × {height} {height|pixel|pixels}. It must be at most {limit} {limit|pixel|pixels} high.',
  'MEDIA_DIMENSIONS.minWidth':
    '{name} is {width} × {height} {height|pixel|pixels}. It must be at least {limit} {limit|pixel|pixels} wide.',
  'MEDIA_DIMENSIONS.minHeight':
    '{name} is {width} × {height} {height|pixel|pixels}. It must be at least {limit} {limit|pixel|pixels} high.',
  'MEDIA_DIMENSIONS.unknown': '{name} is a video whose dimensions cannot be read. Send an MP4 or WebM.',
  'MEDIA_CODEC.video': '{name} has {found} video. Allowed: {allowed}.',
  'MEDIA_CODEC.audio': '{name} has {found} audio. Allowed: {allowed}.',
  'MEDIA_CODEC.unknown': '{name} has a codec that cannot be told. Allowed: {allowed}.',

  'PDF_PAGES.maxPages': '{name} has {found|one page|# pages}. It may have at most {limit|one page|# pages}.',
  'PDF_PAGES.minPages': '{name} has {found|one page|# pages}. It must have at least {limit|one page|# pages}.',
  'PDF_PAGES.unknown': '{name} is a PDF whose pages cannot be counted{why}. Save it again, or send another copy.',

  TEXT_CHARSET: '{name} is encoded as {found}. Allowed: {allowed}.',
  'TEXT_CHARSET.invalid':
    '{name} is not valid {expected}: the first bad byte is in line {line} ({offset|# byte|# bytes} from the start of the file). Save it as {expected}.',

  'ARCHIVE_LIMIT.maxEntries': '{name} has more than {limit|one entry|# entries}.',
  'ARCHIVE_LIMIT.maxUnpackedSize': '{name} unpacks to more than {limit:size}.',
  'ARCHIVE_LIMIT.maxRatio': '{name} unpacks to more than {limit|its own size|# times its size}.',
  'ARCHIVE_LIMIT.overlap': '{name} has entries that overlap. Pack it again.',
  'ARCHIVE_UNSAFE_ENTRY.path': '{name} holds "{found}", which leads outside its folder.',
  'ARCHIVE_UNSAFE_ENTRY.link': '{name} holds a link, "{found}". Pack the file itself.',
  ARCHIVE_ENTRY_NOT_ALLOWED: '{name} holds "{found}", which is {type}. Allowed: {allowed}.',
  'ARCHIVE_ENTRY_NOT_ALLOWED.svg':
    '{name} holds "{found}", which is {type}. Allowed: {allowed}, but not SVG, which can contain scripts.',

  ACTIVE_CONTENT: '{name} contains {what}. Save it without active content.',
  'ACTIVE_CONTENT.attachments': '{name} contains {found|an attachment|# attachments}. Save it without attachments.',
  'ACTIVE_CONTENT.unknown': '{name} cannot be checked for active content{why}. Save it again, or send another copy.',
  FILE_ENCRYPTED: '{name} is encrypted. Save it without a password.',
  TRAILING_DATA: '{name} has {what} after its end. Save it again without that.',
  TOO_COMPLEX: '{name} is too complex to check{why}. Send a simpler file.',
  CHECK_FAILED: '{name} did not pass a check.',
} as const;
