export { type DetectFromOptions, type DetectOptions, detect, detectFrom, type Peeked, peek } from './detect/detect.js';
export { createDetector, type Detector } from './detect/detector.js';
export { type JsonTypeDefinition, loadTypes } from './detect/load-types.js';
export { findType, isSupported, listTypes, type TypeFilter } from './detect/lookup.js';
export * from './detect/predicates.js';
export type { Detection } from './detect/walk.js';
export type { Issue, IssueCode } from './errors/issue.js';
export { UploadError } from './errors/upload-error.js';
export * from './formats/catalogue/index.js';
export { defineType } from './formats/define.js';
export type {
  ActiveContentKind,
  ArchiveFacts,
  ColorSpace,
  Finding,
  ImageFacts,
  Integrity,
  MediaFacts,
  PdfFacts,
  SheetFacts,
  TableFacts,
  TextFacts,
} from './formats/facts.js';
export {
  type Category,
  type Charset,
  type Evidence,
  type FileType,
  isFileType,
  type TypeDefinition,
  type TypeGroup,
} from './formats/file-type.js';
export * from './formats/groups.js';
export type { Decoder, DecoderInput, IntegrityLevel } from './formats/inspector.js';
export { Unknown } from './formats/unknown.js';
export { hasZipEntry } from './formats/zip/package.js';
export type { Report } from './inspect/gather.js';
export { type InspectOptions, inspect } from './inspect/inspect.js';
export type { FileContent } from './inspect/open-file.js';
export type { ByteRange, Parser } from './io/parser.js';
export type { Signature } from './io/signature.js';
export type { BufferedUpload, Input } from './io/sources/input.js';
export type { ByteStream, LazySource, Opened, Source } from './io/sources/source.js';
export { fromUrl, type UrlOptions } from './io/sources/url.js';
export type { Subject } from './io/subject.js';
export type { Bytes } from './io/views.js';
export type { Messages } from './messages/refusal.js';
export { type Downloadable, type DownloadOptions, downloadHeaders } from './names/download.js';
export { safeName } from './names/safe-name.js';
export { acceptAttribute } from './rules/accept-attribute.js';
export { type CompiledRules, compileRules } from './rules/compile.js';
export { type DataUrlOptions, fromDataUrl } from './rules/data-url.js';
export type { ArchiveRules } from './rules/modules/archive.js';
export type { CharsetName } from './rules/modules/charset.js';
export type { Check, CheckResult } from './rules/modules/checks.js';
export type { ImageRules } from './rules/modules/image.js';
export type { MediaRules } from './rules/modules/media.js';
export type { PdfRules } from './rules/modules/pdf.js';
export type { TableRules } from './rules/modules/table.js';
export type { Policy } from './rules/rule.js';
export { mergeRules, type Rules, type TypeRules } from './rules/rules.js';
export {
  type FileSchema,
  type FileSchemaOptions,
  type FileSchemaOutput,
  type FileSchemaResult,
  fileSchema,
} from './rules/schema.js';
export type { Size } from './rules/size.js';
export type { TypeSelection, TypeSelector } from './rules/type-set.js';
export { isValidImage, type ValidateOptions, type Verdict, validate } from './rules/validate.js';
export { isVettedFile, type VettedFile } from './rules/vetted-file.js';
export { type StripOptions, stripMetadata } from './transform/strip-metadata.js';
export type { Transform, TransformResult } from './transform/transform.js';
export { type Transformed, type TransformOptions, transformFile } from './transform/transform-file.js';
