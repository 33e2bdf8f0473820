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

/** File types, as separate arguments or as a list, followed by optional class-validator options. */
export type TypeArguments = TypeSelection[] | [...TypeSelection[], ValidationOptions];

/** The rules for each file, and the options of the field. */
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

/** Checks that the property is an uploaded file of any type. Every other filevet decorator includes this check. */
export function IsFile(options?: ValidationOptions): PropertyDecorator {
  return rule('isFile', {}, ['FILE_REQUIRED', 'NOT_A_FILE'], options);
}

/**
 * Checks that the file has one of these types, and passes the default checks.
 * @example
 * class ProfileDto {
 *   @AllowedFileTypes(Jpeg, Png) avatar!: VettedFile;
 * }
 */
export function AllowedFileTypes(...types: TypeArguments): PropertyDecorator {
  const [allow, options] = splitOptions(types);
  return rule('allowedFileTypes', { allow }, ['TYPE_NOT_ALLOWED'], options);
}

/** Refuses these file types, and every type that is built on them. */
export function ForbiddenFileTypes(...types: TypeArguments): PropertyDecorator {
  const [forbid, options] = splitOptions(types);
  return rule('forbiddenFileTypes', { forbid }, ['TYPE_NOT_ALLOWED'], options);
}

/** Allows images, except SVG. */
export function AllowImages(options?: ValidationOptions): PropertyDecorator {
  return rule('allowImages', { allow: Images }, ['TYPE_NOT_ALLOWED'], options);
}

/** Allows PDFs, office documents, e-books, plain text and tables. */
export function AllowDocuments(options?: ValidationOptions): PropertyDecorator {
  return rule('allowDocuments', { allow: Documents }, ['TYPE_NOT_ALLOWED'], options);
}

/** Allows archives and compressed files. */
export function AllowArchives(options?: ValidationOptions): PropertyDecorator {
  return rule('allowArchives', { allow: Archives }, ['TYPE_NOT_ALLOWED'], options);
}

/** Refuses programs, libraries, installers, shortcuts and scripts. */
export function ForbidExecutables(options?: ValidationOptions): PropertyDecorator {
  return rule('forbidExecutables', { forbid: Executables }, ['TYPE_NOT_ALLOWED'], options);
}

/** Sets the maximum file size, in bytes or as text such as `'5MB'`. */
export function MaxFileSize(maxSize: Size, options?: ValidationOptions): PropertyDecorator {
  return rule('maxFileSize', { maxSize }, ['LIMIT_FILE_SIZE'], options);
}

/** Sets the minimum file size, in bytes or as text such as `'1KB'`. */
export function MinFileSize(minSize: Size, options?: ValidationOptions): PropertyDecorator {
  return rule('minFileSize', { minSize }, ['FILE_TOO_SMALL', 'FILE_EMPTY'], options);
}

/** Checks an image against these limits. If no decorator sets the allowed types, the file must be an image. */
export function ImageDimensions(image: ImageRules, options?: ValidationOptions): PropertyDecorator {
  return rule('imageDimensions', { image }, ['IMAGE_DIMENSIONS', 'IMAGE_COLOR_SPACE'], options);
}

/**
 * Checks audio or video against these limits. If no decorator sets the allowed types, the file must be audio or video.
 * @example
 * class PostDto {
 *   @AllowedFileTypes(Video) @MediaLimits({ maxDuration: 60 }) clip!: VettedFile;
 * }
 */
export function MediaLimits(media: MediaRules, options?: ValidationOptions): PropertyDecorator {
  return rule('mediaLimits', { media }, ['MEDIA_DURATION', 'MEDIA_DIMENSIONS', 'MEDIA_CODEC'], options);
}

/**
 * Checks a PDF against these limits. If no decorator sets the allowed types, the file must be a PDF.
 * @example
 * class ApplicationDto {
 *   @PdfLimits({ maxPages: 5, scripts: 'refuse' }) cv!: VettedFile;
 * }
 */
export function PdfLimits(pdf: PdfRules, options?: ValidationOptions): PropertyDecorator {
  return rule('pdfLimits', { pdf }, ['PDF_PAGES', 'ACTIVE_CONTENT', 'FILE_ENCRYPTED'], options);
}

/**
 * Checks a table's columns and rows. If no decorator sets the allowed types, the file must be CSV, TSV, XLSX, XLS or
 * ODS.
 * @example
 * class ImportDto {
 *   @TableLimits({ columns: ['sku', 'price'], maxRows: 50_000 }) prices!: VettedFile;
 * }
 */
export function TableLimits(table: TableRules, options?: ValidationOptions): PropertyDecorator {
  return rule('tableLimits', { table }, ['TABLE_COLUMNS', 'TABLE_SIZE', 'TABLE_MALFORMED'], options);
}

/** Checks the file's structure, to refuse a corrupt or truncated file. `'deep'` also checks the compressed data. */
export function IsIntact(options?: ValidationOptions): PropertyDecorator;
export function IsIntact(level: 'structure' | 'deep', options?: ValidationOptions): PropertyDecorator;
export function IsIntact(
  first?: 'structure' | 'deep' | ValidationOptions,
  second?: ValidationOptions,
): PropertyDecorator {
  const [integrity, options] = typeof first === 'string' ? [first, second] : ['structure' as const, first];
  return rule('isIntact', { integrity }, ['FILE_TRUNCATED', 'FILE_CORRUPT'], options);
}

/** Checks that the extension in the file's name matches the content. */
export function ExtensionMatchesContent(options?: ValidationOptions): PropertyDecorator {
  return rule('extensionMatchesContent', { extension: 'match' }, ['EXTENSION_MISMATCH'], options);
}

/**
 * Checks the file against these rules. Use it for a rule that has no decorator of its own.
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
 * Runs these transforms on the file in order, after the request has passed and before the file is stored.
 * @example
 * class ProfileDto {
 *   @AllowImages() @TransformFile(stripMetadata()) avatar!: VettedFile;
 * }
 */
export function TransformFile(...transforms: (Transform | readonly Transform[])[]): PropertyDecorator {
  return decoratorFor(new Spec('transformFile', {}, [], {}, { transform: transformsOf(transforms.flat()) }));
}

/**
 * Also accepts a data URL or plain base64, such as a string in a JSON body, and converts it to a `VettedFile`.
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
