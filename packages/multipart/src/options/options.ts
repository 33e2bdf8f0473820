import type { IncomingMessage } from 'node:http';
import type { Writable } from 'node:stream';
import type { Issue, Rules, Size, Transform } from '@filevet/core';
import type { UploadTypeRules } from '@filevet/core/internal';
import type { Locales } from '../errors/localizer.js';
import type { RepeatOptions } from '../quota/options.js';
import type { IncomingFile, StorageEngine } from '../storage/engine.js';

/** Limits on a request. Each is the most that passes, and each may be raised to `Infinity`. */
export interface Limits {
  /** Default 100 MB, or the field's `maxSize`. When both are given, the smaller holds. */
  readonly fileSize?: Size;
  /** Files and fields together. Default 250 MB, or more when one file may be larger. */
  readonly totalSize?: Size;
  /** Default 100. */
  readonly files?: number;
  /** Default 1,000. */
  readonly fields?: number;
  /** Default: `files` plus `fields`. */
  readonly parts?: number;
  /** Default 1 MB. */
  readonly fieldSize?: Size;
  /** All text fields together. Default 32 MB, or eight times `fieldSize` when that is more. */
  readonly textSize?: Size;
  /**
   * What the in-memory files of all uploads in the process may hold at once; beyond that, 503. Default: half of the
   * memory of the machine or the container.
   */
  readonly memory?: Size;
  /** In characters. Default 1,000. */
  readonly fieldNameSize?: number;
  /** Brackets in a field's name. Default 20. */
  readonly fieldNestingDepth?: number;
  /** The largest index in a name such as `a[3]`. Default 1,000. */
  readonly fieldArrayIndexLimit?: number;
  /** Accepted as multer accepts it; it has no effect. A part's headers may take 16 KB. */
  readonly headerPairs?: number;
}

/** Milliseconds. `Infinity` turns one off. */
export interface Timeouts {
  /** How long the client may send nothing. Default 30,000. */
  readonly idle?: number;
  /** How long the checks of one file may take, yours included, or its transforms, `fileFilter` or `rules` function. Default 60,000. */
  readonly check?: number;
  /** How long a storage engine may neither read nor answer. Default 60,000. */
  readonly storage?: number;
}

/** What the rest of a refused request may cost before its connection is closed. */
export interface DiscardLimits {
  /** Default 64 MB. */
  readonly size?: Size;
  /** Milliseconds. Default 10,000. */
  readonly time?: number;
}

/** Rules, or a function that gives them for each file of a request. */
export type RulesFor<Context> =
  Rules | ((context: Context, field: string) => Rules | undefined | Promise<Rules | undefined>);

/** What one field asks for, over the options of its `upload`. */
export interface FieldOptions<Context = unknown> extends Rules {
  /** Refuse a request that has no file in the field. */
  readonly required?: boolean;
  /** Refuse a request that has fewer good files in the field. */
  readonly minCount?: number;
  /** The most that the good files of the field may come to. */
  readonly totalSize?: Size;
  /**
   * What a bad file among good ones does. `'stop'` (the default) refuses the request at once. `'collect'` reads on, and
   * refuses it with the issues of every bad file. `'skip'` keeps the good ones, and lists the others in `refusedFiles`.
   */
  readonly onRefusal?: 'stop' | 'collect' | 'skip';
  /** Changes each file once the whole request has passed, before it is stored. A field's replaces its upload's. */
  readonly transform?: Transform | readonly Transform[];
  /** The first entry whose `type` admits the file overrides the other rules, and may have a `transform` of its own. */
  readonly byType?: readonly UploadTypeRules[];
  /** Laid over the rules beside it. */
  readonly rules?: RulesFor<Context>;
}

/** A file that `onRefusal: 'skip'` left out. */
export interface RefusedFile {
  readonly fieldname: string;
  /** As the client sent it. */
  readonly originalname: string;
  readonly issues: readonly Issue[];
}

/** A field of `fields()`. */
export interface Field<Context = unknown> extends FieldOptions<Context> {
  readonly name: string;
  readonly maxCount?: number | `${number}`;
}

type FileName = string | readonly string[] | null | undefined;

/** Options of `raw()`. With `required`, an empty body is a missing file. */
export interface RawOptions<Context = unknown> extends Omit<FieldOptions<Context>, 'minCount' | 'onRefusal'> {
  /** The file's name, or a function that gives it. Default: the one in `Content-Disposition`, or none. */
  readonly name?: string | ((context: Context) => FileName | Promise<FileName>);
}

/** Called with `true` to take a file, with `false` to skip it, or with an error to fail the request. */
export type FileFilterCallback = (error: Error | null, accept?: boolean) => void;

/**
 * Rules for every file, multer's options, and the engine's own.
 * `Context` is what your functions are given; `Request` is what multer's callbacks are given.
 */
export interface UploadOptions<Context = IncomingMessage, Request = Context>
  extends FieldOptions<Context>,
    RepeatOptions<Context> {
  /** A folder for the files. Without this or `storage`, they stay in memory. */
  readonly dest?: string;
  /** `memoryStorage()`, `diskStorage()` or any multer engine. It sees a file only after the whole request has passed. */
  readonly storage?: StorageEngine;
  /** Runs before any of a file has been read, so its `mimetype` is the client's claim. */
  fileFilter?(request: Request, file: IncomingFile, callback: FileFilterCallback): void;
  readonly limits?: Limits | ((context: Context) => Limits | undefined | Promise<Limits | undefined>);
  /** Keep the folders in `originalname`. */
  readonly preservePath?: boolean;
  /** The charset of file and field names: any that `TextDecoder` knows. Default `'utf8'`. */
  readonly defParamCharset?: string;
  /** The charset of text fields that name none. Default `'utf8'`. */
  readonly defCharset?: string;
  /** Accepted as multer accepts it; it has no effect. */
  readonly highWaterMark?: number;
  /** The `highWaterMark` of the stream that a storage engine reads. */
  readonly fileHwm?: number;
  /** Writes the body to `sink`, on a host that has already read it. */
  streamHandler?(request: Request, sink: Writable): void;
  /** Where files wait until the request has passed. Default: the system's temporary folder. */
  readonly spoolDir?: string;
  /** Give each file its `sha256`. */
  readonly sha256?: boolean;
  /** Languages for refusals, chosen by `Accept-Language`. English is always one of them. */
  readonly locales?: Locales;
  readonly timeouts?: Timeouts;
  readonly discard?: DiscardLimits;
}

/** Options of `form()`, which go to class-validator. */
export interface FormOptions {
  readonly groups?: string[];
  readonly strictGroups?: boolean;
  /** Drop fields that the DTO does not declare. Default true. */
  readonly whitelist?: boolean;
  /** Refuse them instead. */
  readonly forbidNonWhitelisted?: boolean;
  /** As in class-transformer. The text of a form is converted to the declared types without it. */
  readonly enableImplicitConversion?: boolean;
}

/** A class whose properties carry class-validator's decorators and filevet's. */
export type DtoClass<Instance extends object = object> = new (...args: never[]) => Instance;
