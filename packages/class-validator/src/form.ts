import { type Issue, UploadError, type VettedFile } from '@filevet/core';
import { assertKnownKeys, type DtoForm, issue, notAFile, printable } from '@filevet/core/internal';
import { plainToInstance } from 'class-transformer';
import { type ValidationError, validate } from 'class-validator';
import { type DtoClass, type FileField, type GroupChoice, type Layout, layoutOf } from './fields.js';
import { faultOf, markPassed } from './judgement.js';

interface Options extends GroupChoice {
  readonly whitelist?: boolean;
  readonly forbidNonWhitelisted?: boolean;
  readonly enableImplicitConversion?: boolean;
}

type Container = Record<string, unknown>;

const KEYS: readonly (keyof Options)[] = [
  'groups',
  'strictGroups',
  'whitelist',
  'forbidNonWhitelisted',
  'enableImplicitConversion',
];
const FIELD_NAME = /^[^[\]]+(?:\[[^[\]]+\])*(?:\[\])?$/;
const isIndex = (step: string): boolean => /^\d+$/.test(step);
const isContainer = (value: unknown): value is Container => typeof value === 'object' && value !== null;

export function formOf(dto: DtoClass, options: Options, knowsGroups: boolean): DtoForm {
  if (typeof dto !== 'function') throw new TypeError('form takes a DTO class.');
  assertKnownKeys(options, KEYS, 'form option');
  const { enableImplicitConversion, ...forValidator } = options;
  const layouts = new Map<DtoClass, Layout>();
  const root = layoutOf(dto, knowsGroups ? options : { ...options, strictGroups: true }, layouts);
  return {
    fields: [...layouts.values()].flatMap(({ files }) => [...files.values()]),
    fieldFor: (name) => locate(root, name)?.field,
    fill(body, files) {
      clearFileFields(body, root, '');
      for (const file of files) place(body as Container, root, file);
      return body;
    },
    async validate(body) {
      const plain = isContainer(body) && !Array.isArray(body) ? body : {};
      const instance = plainToInstance(dto as new () => object, plain, { enableImplicitConversion });
      // Unknown values pass, since a choice of groups may leave a DTO with no rule at all.
      const errors = await validate(instance, { whitelist: true, forbidUnknownValues: false, ...forValidator });
      if (errors.length > 0) throw new UploadError(issuesOf(errors, ''));
      return instance;
    },
  };
}

/** Follows a name such as `items[0][photo]` to its property. `steps` lead to the object that has it. */
function locate(root: Layout, name: string): { field: FileField; steps: string[] } | undefined {
  if (!FIELD_NAME.test(name)) return undefined;
  const steps = name.replaceAll(']', '').split('[');
  let layout: Layout | undefined = root;
  for (let at = 0; layout && at < steps.length; at++) {
    const field = layout.files.get(steps[at]);
    if (field) {
      const rest = steps.slice(at + 1);
      const fits = rest.length === 0 || (field.isList && rest.length === 1 && /^\d*$/.test(rest[0]));
      return fits ? { field, steps: steps.slice(0, at) } : undefined;
    }
    layout = layout.nested.get(steps[at]);
    if (isIndex(steps[at + 1] ?? '')) at++;
  }
  return undefined;
}

/** Before the uploads go in, anything in a file's place came from text or JSON. Empty text is an absent file. */
function clearFileFields(body: unknown, layout: Layout, path: string): void {
  if (!isContainer(body)) return;
  for (const [property, { rules }] of layout.files) {
    const value = body[property];
    if ([value].flat().some((one) => one !== undefined && one !== null && one !== ''))
      throw new UploadError(notAFile(nameAt(path, property), rules.messages));
    if (value !== null) Reflect.deleteProperty(body, property);
  }
  for (const [property, inner] of layout.nested) {
    for (const item of [body[property]].flat(Number.POSITIVE_INFINITY))
      clearFileFields(item, inner, nameAt(path, property));
  }
}

function place(body: Container, root: Layout, file: VettedFile): void {
  const { field, steps } = locate(root, file.fieldname) as NonNullable<ReturnType<typeof locate>>;
  const misplaced = (): UploadError =>
    new UploadError(
      issue('INVALID_FIELD_NAME', `"${printable(file.fieldname)}" clashes with another field.`, {
        field: file.fieldname,
      }),
    );
  let container = body;
  for (const [at, step] of steps.entries()) {
    container[step] ??= isIndex(steps[at + 1] ?? '') ? [] : Object.create(null);
    const next = container[step];
    if (!isContainer(next) || Array.isArray(next) !== isIndex(steps[at + 1] ?? '')) throw misplaced();
    container = next;
  }
  const earlier = container[field.property] as VettedFile[] | undefined;
  if (earlier && !field.isList) throw misplaced();
  container[field.property] = field.isList ? [...(earlier ?? []), file] : file;
  markPassed(file, field.specs);
}

const nameAt = (path: string, property: string): string => (path ? `${path}[${property}]` : property);

function issuesOf(errors: ValidationError[], path: string): Issue[] {
  return errors.flatMap(({ target, property, constraints = {}, children = [] }) => {
    const field = nameAt(path, property);
    const fault = target && faultOf(target, property);
    const own = Object.entries(constraints).map(([name, message]) =>
      name === fault?.reporter.name ? { ...fault.issue, message, field } : issue('INVALID_FIELD', message, { field }),
    );
    return [...own, ...issuesOf(children, field)];
  });
}
