import {
  Archives,
  Documents,
  Executables,
  type ImageRules,
  Images,
  type IssueCode,
  type MediaRules,
  type PdfRules,
  type Rules,
  type Size,
  type TableRules,
  type Transform,
  type TypeSelection,
  type TypeSelector,
} from '@filevet/core';
import {
  amount,
  type DtoFieldOptions,
  oneOf,
  parseSize,
  provideDtoSupport,
  transformsOf,
} from '@filevet/core/internal';
import type { ValidationOptions } from 'class-validator';
import { formOf } from './form.js';
import { OPTION_KEYS } from './mistakes.js';
import { decoratorFor } from './register.js';
import { Spec } from './spec.js';
import { describeAsText } from './swagger.js';

provideDtoSupport({ formOf });

/** Types one by one or in a list, and then class-validator's options if there are any. */
export type TypeArguments = TypeSelection[] | [...TypeSelection[], ValidationOptions];

/** Rules for each file, and what a field may ask beside them. */
export interface FieldRules extends Rules, DtoFieldOptions {}

const ON_REFUSAL = ['stop', 'collect', 'skip'] as const;

function rule(name: string, rules: Rules, codes: IssueCode[], options: ValidationOptions = {}): PropertyDecorator {
  return decoratorFor(new Spec(name, rules, codes, options));
}

function splitOptions(given: TypeArguments): [TypeSelector[], ValidationOptions | undefined] {
  const last = given.at(-1);
  const isOptions =
    typeof last === 'object' &&
    last !== null &&
    !Array.isArray(last) &&
    Object.keys(last).every((key) => OPTION_KEYS.includes(key));
  const types = (isOptions ? given.slice(0, -1) : given) as TypeSelection[];
  return [types.flat(), isOptions ? (last as ValidationOptions) : undefined];
}

/** The property holds an uploaded file, of any type. Every other decorator implies it. */
export function IsFile(options?: ValidationOptions): PropertyDecorator {
  return rule('isFile', {}, ['FILE_REQUIRED', 'NOT_A_FILE'], options);
}

/**
 * The file is of one of these types, and passes the default checks.
 * @example
 * class ProfileDto {
 *   @AllowedFileTypes(Jpeg, Png) avatar!: VettedFile;
 * }
 */
export function AllowedFileTypes(...types: TypeArguments): PropertyDecorator {
  const [allow, options] = splitOptions(types);
  return rule('allowedFileTypes', { allow }, ['TYPE_NOT_ALLOWED'], options);
}

/** The file is of none of these types, nor of any type that is built on one. */
export function ForbiddenFileTypes(...types: TypeArguments): PropertyDecorator {
  const [forbid, options] = splitOptions(types);
  return rule('forbiddenFileTypes', { forbid }, ['TYPE_NOT_ALLOWED'], options);
}

/** The file is an image other than SVG. */
export function AllowImages(options?: ValidationOptions): PropertyDecorator {
  return rule('allowImages', { allow: Images }, ['TYPE_NOT_ALLOWED'], options);
}

/** The file is a PDF, an office document, an e-book, plain text or a table. */
export function AllowDocuments(options?: ValidationOptions): PropertyDecorator {
  return rule('allowDocuments', { allow: Documents }, ['TYPE_NOT_ALLOWED'], options);
}

/** The file is an archive or a compressed file. */
export function AllowArchives(options?: ValidationOptions): PropertyDecorator {
  return rule('allowArchives', { allow: Archives }, ['TYPE_NOT_ALLOWED'], options);
}

/** The file is no program, library, installer, shortcut or script. */
export function ForbidExecutables(options?: ValidationOptions): PropertyDecorator {
  return rule('forbidExecutables', { forbid: Executables }, ['TYPE_NOT_ALLOWED'], options);
}

/** The file is at most this large: bytes, or text such as `'5MB'`. */
export function MaxFileSize(maxSize: Size, options?: ValidationOptions): PropertyDecorator {
  return rule('maxFileSize', { maxSize }, ['LIMIT_FILE_SIZE'], options);
}

/** The file is at least this large. */
export function MinFileSize(minSize: Size, options?: ValidationOptions): PropertyDecorator {
  return rule('minFileSize', { minSize }, ['FILE_TOO_SMALL', 'FILE_EMPTY'], options);
}

/** The image is within these limits. Where no decorator allows any types, it also has to be an image. */
export function ImageDimensions(image: ImageRules, options?: ValidationOptions): PropertyDecorator {
  return rule('imageDimensions', { image }, ['IMAGE_DIMENSIONS', 'IMAGE_COLOR_SPACE'], options);
}

/**
 * The recording is within these limits. Where no decorator allows any types, it also has to be audio or video.
 * @example
 * class PostDto {
 *   @AllowedFileTypes(Video) @MediaLimits({ maxDuration: 60 }) clip!: VettedFile;
 * }
 */
export function MediaLimits(media: MediaRules, options?: ValidationOptions): PropertyDecorator {
  return rule('mediaLimits', { media }, ['MEDIA_DURATION', 'MEDIA_DIMENSIONS', 'MEDIA_CODEC'], options);
}

/**
 * The PDF is within these limits. Where no decorator allows any types, it also has to be a PDF.
 * @example
 * class ApplicationDto {
 *   @PdfLimits({ maxPages: 5, scripts: 'refuse' }) cv!: VettedFile;
 * }
 */
export function PdfLimits(pdf: PdfRules, options?: ValidationOptions): PropertyDecorator {
  return rule('pdfLimits', { pdf }, ['PDF_PAGES', 'ACTIVE_CONTENT', 'FILE_ENCRYPTED'], options);
}

/**
 * The table has this shape. Where no decorator allows any types, the file also has to be CSV, TSV, XLSX, XLS or ODS.
 * @example
 * class ImportDto {
 *   @TableLimits({ columns: ['sku', 'price'], maxRows: 50_000 }) prices!: VettedFile;
 * }
 */
export function TableLimits(table: TableRules, options?: ValidationOptions): PropertyDecorator {
  return rule('tableLimits', { table }, ['TABLE_COLUMNS', 'TABLE_SIZE', 'TABLE_MALFORMED'], options);
}

/** The file is whole, by its structure or, with `'deep'`, by its compressed data too. */
export function IsIntact(options?: ValidationOptions): PropertyDecorator;
export function IsIntact(level: 'structure' | 'deep', options?: ValidationOptions): PropertyDecorator;
export function IsIntact(
  first?: 'structure' | 'deep' | ValidationOptions,
  second?: ValidationOptions,
): PropertyDecorator {
  const [integrity, options] = typeof first === 'string' ? [first, second] : ['structure' as const, first];
  return rule('isIntact', { integrity }, ['FILE_TRUNCATED', 'FILE_CORRUPT'], options);
}

/** The extension of the file's name fits its content. */
export function ExtensionMatchesContent(options?: ValidationOptions): PropertyDecorator {
  return rule('extensionMatchesContent', { extension: 'match' }, ['EXTENSION_MISMATCH'], options);
}

/**
 * The file passes these rules, for whatever has no decorator of its own.
 * @example
 * class ReportDto {
 *   @FileRules({ allow: [Pdf], encrypted: 'refuse' }) report!: VettedFile;
 * }
 */
export function FileRules(given: FieldRules, options: ValidationOptions = {}): PropertyDecorator {
  const { minCount, totalSize, onRefusal, transform, ...rules } = given;
  const fieldOptions: DtoFieldOptions = {
    ...(minCount !== undefined && { minCount: amount(minCount, 0, 'minCount') }),
    ...(totalSize !== undefined && { totalSize: parseSize(totalSize, 0, 'totalSize') }),
    ...(onRefusal !== undefined && { onRefusal: oneOf(onRefusal, ON_REFUSAL, 'stop', 'onRefusal') }),
    ...(transform !== undefined && { transform: transformsOf(transform) }),
  };
  return decoratorFor(new Spec('fileRules', rules, [], options, fieldOptions));
}

/**
 * An upload changes the file by these transforms, in turn, once the request has passed and before it is stored.
 * @example
 * class ProfileDto {
 *   @AllowImages() @TransformFile(stripMetadata()) avatar!: VettedFile;
 * }
 */
export function TransformFile(...transforms: (Transform | readonly Transform[])[]): PropertyDecorator {
  return decoratorFor(new Spec('transformFile', {}, [], {}, { transform: transformsOf(transforms.flat()) }));
}

/**
 * The property also takes a data URL or bare base64, as a JSON body carries a file, and becomes a `VettedFile`.
 * @example
 * class ProfileDto {
 *   @FromDataUrl() @AllowImages() @MaxFileSize('1MB') photo!: VettedFile;
 * }
 */
export function FromDataUrl(options?: ValidationOptions): PropertyDecorator {
  const decorate = rule('fromDataUrl', {}, ['INVALID_BASE64'], options);
  return (prototype, key) => {
    decorate(prototype, key);
    describeAsText(prototype, String(key));
  };
}
