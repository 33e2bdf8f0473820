import { UploadError, type VettedFile } from '@filevet/core';
import { type Awaitable, amount, type DtoForm, dtoSupport } from '@filevet/core/internal';
import { FieldPlan } from './field-plan.js';
import type { DtoClass, Field, FieldOptions, FormOptions, RawOptions, RefusedFile } from './options.js';

/** What a handler gets, under multer's names. */
export interface UploadResult {
  /** Absent for a request that is not multipart, whose body is left as it is. */
  body?: unknown;
  file?: VettedFile;
  files?: VettedFile[] | Record<string, VettedFile[]>;
  refusedFiles?: RefusedFile[];
}

/** Where a file goes. */
export interface FileTarget {
  readonly field: FieldPlan;
  /** The name that the file is given. */
  readonly fieldname: string;
  /** Files with the same `list` count together. */
  readonly list: string;
}

/** What a route whose body is the file knows of it beforehand. */
export interface RawRoute {
  readonly fieldname: string;
  readonly name: RawOptions['name'];
  readonly isRequired: boolean;
}

export interface DataUrl {
  readonly field: string;
  readonly text: string;
}

/** Which files a request may carry, and how its handler gets them. */
export interface Route {
  /** Undefined for a field that takes no file. */
  targetFor(name: string): FileTarget | undefined;
  /** Whether any of its fields skips bad files. */
  readonly skips: boolean;
  readonly takesAnyName?: boolean;
  /** The file fields of a route that names them. */
  readonly named?: ReadonlyMap<string, FieldPlan>;
  /** The class that describes the body, where one does. */
  readonly dto?: DtoClass;
  /** Whether a JSON part of this name is parsed. */
  takesJson?(name: string): boolean;
  /** Gives the text fields of a form their types. */
  readonly convert?: DtoForm['convert'];
  /** Takes the files that are written as text out of a body. */
  takeDataUrls?(body: unknown): DataUrl[];
  readonly raw?: RawRoute;
  /**
   * The last check of a request, before anything is stored. `body` is undefined when it is not multipart. It is asked
   * again if a transform refuses a file that can be skipped.
   */
  shape(
    body: Record<string, unknown> | undefined,
    files: VettedFile[],
    parsedBody: unknown,
    skipped?: readonly RefusedFile[],
  ): Awaitable<UploadResult>;
}

/** `f[]` and `f[0]`, as axios and PHP's forms name the files of a list. */
const LIST_MARK = /\[\d*\]$/;

const anySkips = (plans: Iterable<FieldPlan>): boolean => [...plans].some(({ onRefusal }) => onRefusal === 'skip');

type Arrange = (body: object, files: VettedFile[]) => UploadResult;

export const asOne: Arrange = (body, [file]) => (file ? { body, file } : { body });

export const asList: Arrange = (body, files) => ({ body, files });

export const asMap: Arrange = (body, files) => {
  const byField: Record<string, VettedFile[]> = Object.create(null);
  for (const file of files) {
    byField[file.fieldname] ??= [];
    byField[file.fieldname].push(file);
  }
  return { body, files: byField };
};

export function namedRoute(upload: FieldOptions, fields: readonly Field[], arrange: Arrange): Route {
  const plans = new Map<string, FieldPlan>();
  for (const { name, maxCount, ...own } of fields) {
    if (typeof name !== 'string') throw new TypeError("A field's name is a string.");
    plans.set(name, new FieldPlan(upload, own, maxCountOf(maxCount)));
  }
  const required = [...plans].filter(([, plan]) => plan.minCount > 0);
  return {
    named: plans,
    skips: anySkips(plans.values()),
    targetFor(name) {
      const fieldname = plans.has(name) || arrange === asOne ? name : name.replace(LIST_MARK, '');
      const field = plans.get(fieldname);
      return field && { field, fieldname, list: fieldname };
    },
    shape(body, files) {
      for (const [name, plan] of required)
        plan.assertEnough(files.filter(({ fieldname }) => fieldname === name).length, name);
      return body ? arrange(body, files) : {};
    },
  };
}

/** It often comes from the environment, as text. */
function maxCountOf(given: Field['maxCount'] | null): number {
  const count = typeof given === 'string' && /^\d+$/.test(given) ? Number(given) : (given ?? undefined);
  return amount(count as number | undefined, Number.POSITIVE_INFINITY, 'maxCount');
}

export function anyRoute(upload: FieldOptions): Route {
  const plan = new FieldPlan(upload);
  return {
    targetFor: (fieldname) => ({ field: plan, fieldname, list: '' }),
    skips: anySkips([plan]),
    takesAnyName: true,
    shape(body, files) {
      plan.assertEnough(files.length);
      return body ? { body, files } : {};
    },
  };
}

export function rawRoute(upload: FieldOptions, { name, ...own }: RawOptions): Route {
  if (name !== undefined && typeof name !== 'string' && typeof name !== 'function')
    throw new TypeError('name is a string, or a function that gives one.');
  const fieldname = 'file';
  // There is no other file to go on to.
  const field = new FieldPlan(upload, { ...own, onRefusal: 'stop' }, 1);
  return {
    raw: { fieldname, name, isRequired: field.minCount > 0 },
    skips: false,
    targetFor: () => ({ field, fieldname, list: fieldname }),
    shape(_body, files) {
      field.assertEnough(files.length);
      return { file: files[0] };
    },
  };
}

/** With `validates` off, the files are put in the body and a later step, such as Nest's pipe, judges the whole. */
export function dtoRoute(upload: FieldOptions, dto: DtoClass, options: FormOptions, validates: boolean): Route {
  const form = dtoSupport().formOf(dto, options, validates);
  // Made now, so that rules which contradict the upload's own throw when the route is declared.
  const plans = new Map(
    form.fields.map((field) => [
      field,
      new FieldPlan(upload, { ...field.rules, ...field.options }, field.isList ? undefined : 1),
    ]),
  );
  function targetFor(fieldname: string): FileTarget | undefined {
    const property = form.fieldFor(fieldname);
    const field = property && plans.get(property);
    return field && { field, fieldname, list: fieldname.replace(LIST_MARK, '') };
  }
  const countsFiles = [...plans.values()].some(({ minCount }) => minCount > 1);
  /** Whether a property may have no file at all is for the DTO to say. */
  function assertEnough(files: readonly VettedFile[]): void {
    const targets = files.flatMap(({ fieldname }) => targetFor(fieldname) ?? []);
    for (const { field, list } of targets)
      field.assertEnough(targets.filter((target) => target.list === list).length, list);
  }
  /** The later step would not know why a file that was sent is missing. */
  async function assertNoneEmptied(body: unknown, skipped: readonly RefusedFile[]): Promise<void> {
    const emptied = new Set(skipped.map(({ fieldname }) => targetFor(fieldname)?.list));
    const missing = (await form.missing(body)).filter(({ field }) => emptied.has(field));
    if (missing.length > 0) throw new UploadError(missing);
  }
  return {
    dto,
    targetFor,
    skips: anySkips(plans.values()),
    takesJson: (name) => form.takesJson(name),
    convert: form.convert,
    takeDataUrls: (body) => form.takeDataUrls(body),
    shape(body, files, parsedBody, skipped = []) {
      if (countsFiles) assertEnough(files);
      const filled = form.fill(body ?? parsedBody, files);
      if (validates) return form.validate(filled).then((instance) => ({ body: instance }));
      return skipped.length > 0 ? assertNoneEmptied(filled, skipped).then(() => ({ body: filled })) : { body: filled };
    },
  };
}
