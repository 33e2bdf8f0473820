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
  'TYPE_NOT_ALLOWED.similar':
    '{name} is really in the .{found} format, which is not the same as .{expected}. Allowed: {allowed}. Open it and save it as .{expected}; renaming it is not enough.',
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
  'IMAGE_UNSUPPORTED.video': '{name} is {type} whose metadata cannot be removed. Send an MP4, MOV or WebM.',
  'IMAGE_UNSUPPORTED.document':
    '{name} is {type} whose metadata cannot be removed. Send a PDF, DOCX or ODT that is neither signed nor encrypted.',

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
  'MEDIA_DIMENSIONS.maxLongSide':
    '{name} is {width} × {height} {height|pixel|pixels}. Its longer side must be at most {limit} {limit|pixel|pixels}.',
  'MEDIA_DIMENSIONS.maxShortSide':
    '{name} is {width} × {height} {height|pixel|pixels}. Its shorter side must be at most {limit} {limit|pixel|pixels}.',
  'MEDIA_DIMENSIONS.minAspectRatio':
    '{name} is {width} × {height} {height|pixel|pixels}. Its shape must be {expected} or wider.',
  'MEDIA_DIMENSIONS.maxAspectRatio':
    '{name} is {width} × {height} {height|pixel|pixels}. Its shape must be {expected} or narrower.',
  'MEDIA_DIMENSIONS.maxFrameRate':
    '{name} has {found|# frame|# frames} a second. It may have at most {limit|# frame|# frames} a second.',
  'MEDIA_DIMENSIONS.unknownFrameRate': '{name} is a video whose frame rate cannot be read. Send an MP4 or WebM.',
  'MEDIA_CODEC.noAudio': '{name} has no sound. Send a recording with sound.',
  'MEDIA_CODEC.noVideo': '{name} has no picture. Send a video.',
  'MEDIA_CODEC.hasAudio': '{name} has a sound track. Send it without sound.',
  'MEDIA_CODEC.hasVideo': '{name} has a video track. Send only the sound.',
  'MEDIA_DIMENSIONS.unknown': '{name} is a video whose dimensions cannot be read. Send an MP4 or WebM.',
  'MEDIA_CODEC.video': '{name} has {found} video. Allowed: {allowed}.',
  'MEDIA_CODEC.audio': '{name} has {found} audio. Allowed: {allowed}.',
  'MEDIA_CODEC.unknown': '{name} has a codec that cannot be told. Allowed: {allowed}.',

  'PDF_PAGES.maxPages': '{name} has {found|one page|# pages}. It may have at most {limit|one page|# pages}.',
  'PDF_PAGES.minPages': '{name} has {found|one page|# pages}. It must have at least {limit|one page|# pages}.',
  'PDF_PAGES.maxPageWidth': '{name} has a page that is {found} pt wide. A page may be at most {limit} pt wide.',
  'PDF_PAGES.maxPageHeight': '{name} has a page that is {found} pt high. A page may be at most {limit} pt high.',
  'PDF_PAGES.unknownSize': '{name} is a PDF whose page size cannot be read{why}. Save it again, or send another copy.',
  'PDF_PAGES.unknown': '{name} is a PDF whose pages cannot be counted{why}. Save it again, or send another copy.',

  'TABLE_COLUMNS.missing': '{name} lacks these columns: {columns:all}. Its header {content}.',
  'TABLE_COLUMNS.other': '{name} has columns that are not expected: {columns:all}. Remove them.',
  'TABLE_SIZE.minRows': '{name} has {found|# row|# rows} below its header. It must have at least {limit|# row|# rows}.',
  'TABLE_SIZE.maxRows': '{name} has more than {limit|# row|# rows}. Split it into smaller files.',
  'TABLE_SIZE.maxColumns': '{name} has more than {limit|# column|# columns}.',
  'TABLE_SIZE.maxSheets': '{name} has more than {limit|# sheet|# sheets}, counting hidden ones.',
  'TABLE_MALFORMED.quote': '{name} has a quotation mark in line {line} that is never closed.',
  'TABLE_MALFORMED.row':
    '{name} has {found|# value|# values} in line {line}, but its header has {limit|# column|# columns}.',
  'TABLE_MALFORMED.encrypted':
    '{name} is encrypted, so its table cannot be read. Save it as XLSX or CSV without a password.',
  'TABLE_MALFORMED.unsupported': '{name} is {type}, whose table cannot be read. Save it as XLSX or CSV.',
  'TABLE_MALFORMED.damaged': '{name} is a table that cannot be read{why}. Save it again as XLSX or CSV.',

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
  'ACTIVE_CONTENT.dde': '{name} contains {what}, which can start a program. Remove that field or link, or send a PDF.',
  'ACTIVE_CONTENT.remote-content': '{name} contains {what}, which {effect}. {remedy}, and save it again.',
  'ACTIVE_CONTENT.embedded-file':
    '{name} contains {what}. Remove the embedded file or replace it with a picture, and save it again.',
  'ACTIVE_CONTENT.formula':
    '{name} contains {what}, which a spreadsheet would run as a formula. Put an apostrophe before each value that begins with =, +, - or @.',
  'ACTIVE_CONTENT.nested-archive': '{name} contains {what}. Unpack the inner archive, and pack its files directly.',
  'ACTIVE_CONTENT.encrypted':
    '{name} is encrypted, so it cannot be checked for active content. Save it without a password.',
  'ACTIVE_CONTENT.unsupported': '{name} is {type}, which cannot be checked for active content. Send {instead}.',
  'ACTIVE_CONTENT.unknown': '{name} cannot be checked for active content{why}. Save it again, or send another copy.',
  FILE_ENCRYPTED: '{name} is encrypted. Save it without a password.',
  TRAILING_DATA: '{name} has {what} after its end. Save it again without that.',
  TOO_COMPLEX: '{name} is too complex to check{why}. Send a simpler file.',
  CHECK_FAILED: '{name} did not pass a check.',
} as const;
