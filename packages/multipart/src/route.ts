import type { VettedFile } from '@filevet/core';
import { amount, dtoSupport } from '@filevet/core/internal';
import { FieldPlan } from './field-plan.js';
import type { DtoClass, Field, FieldOptions, FormOptions } from './options.js';

/** What a handler gets, under multer's names. */
export interface Shaped {
  /** Absent for a request that is not multipart, whose body is left as it is. */
  body?: unknown;
  file?: VettedFile;
  files?: VettedFile[] | Record<string, VettedFile[]>;
}

/** Which files a request may carry, and how its handler gets them. */
export interface Route {
  /** Undefined for a field that takes no file. */
  fieldFor(name: string): FieldPlan | undefined;
  /** The last word on a request, before anything is stored. `body` is undefined when it is not multipart. */
  shape(body: Record<string, unknown> | undefined, files: VettedFile[], parsedBody: unknown): Shaped | Promise<Shaped>;
}

type Arrange = (body: object, files: VettedFile[]) => Shaped;

export const asOne: Arrange = (body, [file]) => (file ? { body, file } : { body });

export const asList: Arrange = (body, files) => ({ body, files });

export const asMap: Arrange = (body, files) => {
  const byField: Record<string, VettedFile[]> = Object.create(null);
  for (const file of files) byField[file.fieldname] = [...(byField[file.fieldname] ?? []), file];
  return { body, files: byField };
};

export function namedRoute(upload: FieldOptions, fields: readonly Field[], arrange: Arrange): Route {
  const plans = new Map<string, FieldPlan>();
  for (const { name, maxCount, ...own } of fields) {
    if (typeof name !== 'string') throw new TypeError("A field's name is a string.");
    plans.set(name, new FieldPlan(upload, own, amount(maxCount ?? undefined, Number.POSITIVE_INFINITY, 'maxCount')));
  }
  const required = [...plans].filter(([, plan]) => plan.isRequired);
  return {
    fieldFor: (name) => plans.get(name),
    shape(body, files) {
      for (const [name, plan] of required)
        if (!files.some(({ fieldname }) => fieldname === name)) throw plan.missing(name);
      return body ? arrange(body, files) : {};
    },
  };
}

export function anyRoute(upload: FieldOptions): Route {
  const plan = new FieldPlan(upload);
  return {
    fieldFor: () => plan,
    shape(body, files) {
      if (plan.isRequired && files.length === 0) throw plan.missing();
      return body ? { body, files } : {};
    },
  };
}

/** With `validates` off, the files are put in the body and a later step, such as Nest's pipe, judges the whole. */
export function dtoRoute(upload: FieldOptions, dto: DtoClass, options: FormOptions, validates: boolean): Route {
  const form = dtoSupport().formOf(dto, options, validates);
  // Made now, so that rules which contradict the upload's own throw when the route is declared.
  const plans = new Map(
    form.fields.map((field) => [field, new FieldPlan(upload, field.rules, field.isList ? undefined : 1)]),
  );
  return {
    fieldFor(name) {
      const field = form.fieldFor(name);
      return field && plans.get(field);
    },
    async shape(body, files, parsedBody) {
      const filled = form.fill(body ?? parsedBody, files);
      return { body: validates ? await form.validate(filled) : filled };
    },
  };
}
