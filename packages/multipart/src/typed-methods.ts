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
  /** One file, as `file`, which is always there. */
  single(
    name: string,
    options: FieldOptions<Context> & { readonly required: true },
  ): Handler<Type, TextBody & RequiredFile>;
  /** One file, as `file`, which is always there if the upload has `required: true`. */
  single(
    name: string,
    options?: FieldOptions<Context> & { readonly required?: undefined },
  ): Handler<Type, TextBody & Single>;
  /** One file or none, as `file`. */
  single(name: string, options?: FieldOptions<Context>): Handler<Type, TextBody & OptionalFile>;
  /** Files of one field, also when sent as `name[]` or `name[0]`, as the list `files`. */
  array(
    name?: string,
    maxCount?: Field['maxCount'],
    options?: FieldOptions<Context>,
  ): Handler<Type, TextBody & { files: VettedFile[] }>;
  /** Files of several fields, as lists in the object `files`. */
  fields(fields: readonly Field<Context>[]): Handler<Type, TextBody & { files: Record<string, VettedFile[]> }>;
  /** Files of any fields, as the list `files`. */
  any(): Handler<Type, TextBody & { files: VettedFile[] }>;
  /** Text fields alone. */
  none(): Handler<Type, TextBody>;
  /** Fields and files as one valid instance of a DTO, in `body`. */
  form<Dto extends object>(dto: DtoClass<Dto>, options?: FormOptions): Handler<Type, { body: Dto }>;
  /** A body that is the file, as `file`. */
  raw(options?: RawOptions<Context>): Handler<Type, RequiredFile>;
}
