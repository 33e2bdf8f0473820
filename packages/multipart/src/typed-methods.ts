// The methods of an upload, for the adapters that can tell a handler by its types what it gets.
import type { VettedFile } from '@filevet/core';
import type { DtoClass, Field, FieldOptions, FormOptions, RawOptions } from './options/options.js';

/** The text fields of a form. */
export interface TextBody {
  body: Record<string, unknown>;
}

/** What `single` gives where the file is required. */
export interface RequiredFile {
  file: VettedFile;
}

/** What `single` gives where a request may come without the file. */
export type OptionalFile = Partial<RequiredFile>;

/** A generic type as an argument: an adapter extends this, and writes `handler` in terms of `this['parts']`. */
export interface HandlerType {
  readonly parts: unknown;
  readonly handler: unknown;
}

type Handler<Type extends HandlerType, Parts> = (Type & { readonly parts: Parts })['handler'];

/** multer's five methods, `form` and `raw`. `Single` is what `single` gives when its field does not say `required`. */
export interface TypedMethods<Type extends HandlerType, Context, Single> {
  /** Accepts one required file, and puts it in `file`. */
  single(
    name: string,
    options: FieldOptions<Context> & { readonly required: true },
  ): Handler<Type, TextBody & RequiredFile>;
  /** Accepts one file, and puts it in `file`. It is always present if the upload has `required: true`. */
  single(
    name: string,
    options?: FieldOptions<Context> & { readonly required?: undefined },
  ): Handler<Type, TextBody & Single>;
  /** Accepts one optional file, and puts it in `file`. */
  single(name: string, options?: FieldOptions<Context>): Handler<Type, TextBody & OptionalFile>;
  /** Accepts the files of one field (also sent as `name[]` or `name[0]`), and puts them in the list `files`. */
  array(
    name?: string,
    maxCount?: Field['maxCount'],
    options?: FieldOptions<Context>,
  ): Handler<Type, TextBody & { files: VettedFile[] }>;
  /** Accepts files in several fields. `files` is an object with a list for each field. */
  fields(fields: readonly Field<Context>[]): Handler<Type, TextBody & { files: Record<string, VettedFile[]> }>;
  /** Accepts files in any field, and puts them in the list `files`. */
  any(): Handler<Type, TextBody & { files: VettedFile[] }>;
  /** Accepts only text fields. */
  none(): Handler<Type, TextBody>;
  /** Validates the fields and files with a DTO class, and puts the instance in `body`. */
  form<Dto extends object>(dto: DtoClass<Dto>, options?: FormOptions): Handler<Type, { body: Dto }>;
  /** Accepts the whole request body as one file, and puts it in `file`. */
  raw(options?: RawOptions<Context>): Handler<Type, RequiredFile>;
}
