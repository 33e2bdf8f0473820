import { type Issue, UploadError } from '@filevet/core';
import { assertKnownKeys, type DtoForm, isObject, issue, refusal, withDetails } from '@filevet/core/internal';
import { plainToInstance } from 'class-transformer';
import { type ValidationError, validate } from 'class-validator';
import { clearFileFields, fieldFor, mayLackFile, nameAt, place, takeDataUrls, takesJson } from './body.js';
import { FormConverter, unconvertedIn, valueListsOf } from './conversion.js';
import { type GroupChoice, type Layout, layoutOf } from './fields.js';
import { faultOf } from './judgement.js';
import type { DtoClass } from './reflection.js';
import { metadataOf } from './spec.js';

interface Options extends GroupChoice {
  readonly whitelist?: boolean;
  readonly forbidNonWhitelisted?: boolean;
  readonly enableImplicitConversion?: boolean;
}

const KEYS: readonly (keyof Options)[] = [
  'groups',
  'strictGroups',
  'whitelist',
  'forbidNonWhitelisted',
  'enableImplicitConversion',
];

export function formOf(dto: DtoClass, given: Options, knowsGroups: boolean): DtoForm {
  if (typeof dto !== 'function') throw new TypeError('form takes a DTO class.');
  assertKnownKeys(given, KEYS, 'form option');
  const { enableImplicitConversion, ...options } = knowsGroups ? given : { ...given, strictGroups: true };
  const layouts = new Map<DtoClass, Layout>();
  const root = layoutOf(dto, options, layouts);
  const fields = [...layouts.values()].flatMap(({ files }) => [...files.values()]);
  const hasDataUrls = fields.some((field) => field.takesDataUrl);

  async function judge(body: object): Promise<{ instance: object; issues: Issue[] }> {
    const instance = plainToInstance(dto as new () => object, body, { enableImplicitConversion });
    // Unknown values pass, since a choice of groups may leave a DTO with no rule at all.
    const errors = await validate(instance, { whitelist: true, forbidUnknownValues: false, ...options });
    const issues = issuesOf(errors, '');
    const reported = new Set(issues.map(({ field }) => field));
    return { instance, issues: [...issues, ...unconvertedIn(body).filter(({ field }) => !reported.has(field))] };
  }

  return {
    fields,
    get valueLists() {
      return valueListsOf(root);
    },
    fieldFor: (name) => fieldFor(root, name),
    takesJson: (name) => takesJson(root, name),
    convert: (body, parseJson) => new FormConverter(parseJson, Boolean(enableImplicitConversion)).convert(body, root),
    unconverted: unconvertedIn,
    takeDataUrls: (body) => (hasDataUrls ? takeDataUrls(asObject(body), root) : []),
    fill(body, files) {
      clearFileFields(body, root);
      for (const file of files) place(body, root, file);
      return body;
    },
    async missing(body) {
      if (!mayLackFile(asObject(body), root)) return [];
      // Groups, conditions and default values are class-validator's to weigh.
      return (await judge(asObject(body))).issues.filter(({ code }) => code === 'FILE_REQUIRED');
    },
    async validate(body) {
      const { instance, issues } = await judge(asObject(body));
      if (issues.length > 0) throw new UploadError(issues);
      return instance;
    },
  };
}

const asObject = (body: unknown): object => (isObject(body) && !Array.isArray(body) ? body : {});

function issuesOf(errors: ValidationError[], path: string): Issue[] {
  return errors.flatMap((error) => {
    const { target, property, constraints = {}, children = [] } = error;
    const field = nameAt(path, property);
    const fault = target && faultOf(target, property);
    const own = Object.entries(constraints).map(([name, message]) => {
      if (name !== fault?.reporter.name) return invalidField(error, name, field);
      const found = withDetails(fault.issue, { field });
      return fault.reporter.options.message === undefined ? found : { ...found, message };
    });
    return [...own, ...issuesOf(children, field)];
  });
}

/** A locale may word what class-validator said, but not what the application did. */
function invalidField(
  { target = {}, property, constraints = {} }: ValidationError,
  name: string,
  field: string,
): Issue {
  const message = constraints[name];
  const isWorded = metadataOf(target.constructor).some(
    (one) => one.propertyName === property && one.message !== undefined && (one.name ?? name) === name,
  );
  return isWorded
    ? issue('INVALID_FIELD', message, { field })
    : Object.assign(refusal('INVALID_FIELD', { field }), { message });
}
