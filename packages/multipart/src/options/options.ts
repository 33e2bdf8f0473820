import type { IncomingMessage } from 'node:http';
import type { Writable } from 'node:stream';
import type { Issue, Rules, Size, Transform } from '@filevet/core';
import type { UploadTypeRules } from '@filevet/core/internal';
import type { Locales } from '../errors/localizer.js';
import type { RepeatOptions } from '../quota/options.js';
import type { IncomingFile, StorageEngine } from '../storage/engine.js';

/** Limits on a request. A value equal to the limit passes. Use `Infinity` to turn a limit off. */
export interface Limits {
  /**
   * The maximum size of one file. Default 100 MB, or the field's `maxSize`. If you set both, the smaller one applies.
   */
  readonly fileSize?: Size;
  /** The maximum size of all files and fields together. Default 250 MB, or more if one file may be larger. */
  readonly totalSize?: Size;
  /** The maximum number of files. Default 100. */
  readonly files?: number;
  /** The maximum number of text fields. Default 1,000. */
  readonly fields?: number;
  /** The maximum number of files and text fields together. Default: `files` plus `fields`. */
  readonly parts?: number;
  /** The maximum size of one text field. Default 1 MB. */
  readonly fieldSize?: Size;
  /** The maximum size of all text fields together. Default 32 MB, or eight times `fieldSize` if that is more. */
  readonly textSize?: Size;
  /**
   * The maximum size of all uploaded files that the process holds in memory at once. Above it, a request gets a 503.
   * Default: half of the memory of the machine or the container.
   */
  readonly memory?: Size;
  /** The maximum length of a field's name, in characters. Default 1,000. */
  readonly fieldNameSize?: number;
  /** The maximum depth of brackets in a field's name. Default 20. */
  readonly fieldNestingDepth?: number;
  /** The largest index in a name such as `a[3]`. Default 1,000. */
  readonly fieldArrayIndexLimit?: number;
  /** This has no effect, and exists for compatibility with multer. The headers of a part are limited to 16 KB. */
  readonly headerPairs?: number;
}

/** Timeouts in milliseconds. Use `Infinity` to turn one off. */
export interface Timeouts {
  /** How long the client may send nothing. Default 30,000. */
  readonly idle?: number;
  /**
   * The time limit for the checks of one file, including your own. It also applies to the file's transforms,
   * `fileFilter` and a `rules` function. Default 60,000.
   */
  readonly check?: number;
  /** How long a storage engine may go without reading or calling back. Default 60,000. */
  readonly storage?: number;
}

/** How much more of a refused request is read and discarded before the connection is closed. */
export interface DiscardLimits {
  /** The maximum amount to discard. Default 64 MB. */
  readonly size?: Size;
  /** The maximum time to spend, in milliseconds. Default 10,000. */
  readonly time?: number;
}

/** Rules, or a function that gives them for each file of a request. */
export type RulesFor<Context> =
  Rules | ((context: Context, field: string) => Rules | undefined | Promise<Rules | undefined>);

/** The options of one field. They override the options of its `upload`. */
export interface FieldOptions<Context = unknown> extends Rules {
  /** Refuse a request that has no file in the field. */
  readonly required?: boolean;
  /** The minimum number of valid files in the field. A request with fewer is refused. */
  readonly minCount?: number;
  /** The maximum size of all valid files in the field together. */
  readonly totalSize?: Size;
  /**
   * What to do when one of several files is refused. `'stop'` (the default) refuses the request at once. `'collect'`
   * checks the other files too, and then refuses the request with all issues. `'skip'` keeps the valid files, and lists
   * the others in `refusedFiles`.
   */
  readonly onRefusal?: 'stop' | 'collect' | 'skip';
  /**
   * Changes each file after the whole request has passed, and before it is stored. A field's `transform` replaces the
   * upload's.
   */
  readonly transform?: Transform | readonly Transform[];
  /**
   * Different rules for some types. The first entry whose `type` matches the file overrides the other rules. It can
   * have its own `transform`.
   */
  readonly byType?: readonly UploadTypeRules[];
  /** Rules, or a function that returns them for each file. They override the other rules in these options. */
  readonly rules?: RulesFor<Context>;
}

/** A file that `onRefusal: 'skip'` left out. */
export interface RefusedFile {
  readonly fieldname: string;
  /** The file's name as the client sent it. */
  readonly originalname: string;
  readonly issues: readonly Issue[];
}

/** A field of `fields()`. */
export interface Field<Context = unknown> extends FieldOptions<Context> {
  readonly name: string;
  /** The maximum number of files in the field. */
  readonly maxCount?: number | `${number}`;
}

type FileName = string | readonly string[] | null | undefined;

/** Options of `raw()`. With `required`, an empty body is a missing file. */
export interface RawOptions<Context = unknown> extends Omit<FieldOptions<Context>, 'minCount' | 'onRefusal'> {
  /** The file's name, or a function that gives it. Default: the one in `Content-Disposition`, or none. */
  readonly name?: string | ((context: Context) => FileName | Promise<FileName>);
}

/** Call it with `true` to accept the file, with `false` to skip it, or with an error to fail the request. */
export type FileFilterCallback = (error: Error | null, accept?: boolean) => void;

/**
 * The options of `upload`: rules for every file, multer's options, and filevet's own. Your functions receive `Context`,
 * and multer's callbacks receive `Request`.
 */
export interface UploadOptions<Context = IncomingMessage, Request = Context>
  extends FieldOptions<Context>,
    RepeatOptions<Context> {
  /** A folder for the files. Without this or `storage`, they stay in memory. */
  readonly dest?: string;
  /**
   * Where to store files: `memoryStorage()`, `diskStorage()` or any multer storage engine. It receives a file only
   * after the whole request has passed.
   */
  readonly storage?: StorageEngine;
  /**
   * Chooses which files to accept, as in multer. It runs before the file is read, so `mimetype` comes from the client
   * and can be false.
   */
  fileFilter?(request: Request, file: IncomingFile, callback: FileFilterCallback): void;
  readonly limits?: Limits | ((context: Context) => Limits | undefined | Promise<Limits | undefined>);
  /** Keep the folders in `originalname`. */
  readonly preservePath?: boolean;
  /** The charset of file and field names: any that `TextDecoder` knows. Default `'utf8'`. */
  readonly defParamCharset?: string;
  /** The charset of text fields that name none. Default `'utf8'`. */
  readonly defCharset?: string;
  /** This has no effect, and exists for compatibility with multer. */
  readonly highWaterMark?: number;
  /** The `highWaterMark` of the stream that a storage engine reads. */
  readonly fileHwm?: number;
  /** Writes the request body to `sink`. Use it on a platform that has already read the body. */
  streamHandler?(request: Request, sink: Writable): void;
  /** The folder for temporary files, until the request has passed. Default: the system's temporary folder. */
  readonly spoolDir?: string;
  /** Computes the SHA-256 hash of each file, as `file.sha256`. */
  readonly sha256?: boolean;
  /** Translations of the error messages. `Accept-Language` chooses the language. English is always available. */
  readonly locales?: Locales;
  readonly timeouts?: Timeouts;
  readonly discard?: DiscardLimits;
}

/** Options of `form()`, which go to class-validator. */
export interface FormOptions {
  /** The validation groups to use, as in class-validator. */
  readonly groups?: string[];
  readonly strictGroups?: boolean;
  /** Drop fields that the DTO does not declare. Default true. */
  readonly whitelist?: boolean;
  /** Refuses the request if it has fields that the DTO does not declare. */
  readonly forbidNonWhitelisted?: boolean;
  /** The option of class-transformer. Form fields are converted to their declared types even without it. */
  readonly enableImplicitConversion?: boolean;
}

/** A class whose properties carry class-validator's decorators and filevet's. */
export type DtoClass<Instance extends object = object> = new (...args: never[]) => Instance;
