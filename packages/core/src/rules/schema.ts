import type { Issue } from '../errors/issue.js';
import { assertKnownKeys } from '../errors/options.js';
import { isBlob } from '../io/sources/source.js';
import { type CompiledRules, type Plan, planOf } from './compile.js';
import { fileRequired, notAFile } from './presence.js';
import type { Rules } from './rules.js';
import { validate } from './validate.js';

/** Options of `fileSchema`. */
export interface FileSchemaOptions {
  /** Whether a file is required. Default true. If false, an empty input gives `undefined` or an empty list. */
  readonly required?: boolean;
  /** Accepts any number of files, and returns a list. */
  readonly multiple?: boolean;
}

/** What a schema with these options gives. */
export type FileSchemaOutput<Options extends FileSchemaOptions> = Options extends { readonly multiple: true }
  ? File[]
  : Options extends { readonly required: false }
    ? File | undefined
    : File;

/** The value that passed, or why it did not. */
export type FileSchemaResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/** A Standard Schema (https://standardschema.dev, version 1). It takes a `File`, a `FileList` or a list of files. */
export interface FileSchema<Output = File> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => Promise<FileSchemaResult<Output>>;
    readonly types?: { readonly input: Output; readonly output: Output };
  };
  /** Checks a value, such as the result of `formData.get`. */
  readonly validate: (value: unknown) => Promise<FileSchemaResult<Output>>;
  /** Pass this to `z.transform` in zod 4. Each zod issue has the filevet issue as its `params`. */
  readonly zod: (value: unknown, context: { readonly issues: unknown[] }) => Promise<Output>;
}

/**
 * Turns rules into a Standard Schema for a file input. Use it with zod, or any form or router library that takes one.
 * @example
 * const avatar = fileSchema({ allow: [Jpeg, Png], maxSize: '5MB' });
 * const profile = z.object({ name: z.string(), avatar: z.transform(avatar.zod) });
 */
export function fileSchema<const Options extends FileSchemaOptions = { required: true }>(
  rules: Rules | CompiledRules,
  options?: Options,
): FileSchema<FileSchemaOutput<Options>> {
  type Output = FileSchemaOutput<Options>;
  assertKnownKeys(options ?? {}, ['required', 'multiple'], 'option');
  const plan = planOf(rules);

  async function judge(value: unknown): Promise<FileSchemaResult<Output>> {
    const chosen = itemsOf(value).filter((item) => !isLeftEmpty(item));
    const issues = await issuesOf(chosen, plan, options);
    return issues.length > 0 ? { issues } : { value: (options?.multiple ? chosen : chosen[0]) as Output };
  }

  return {
    '~standard': { version: 1, vendor: 'filevet', validate: judge },
    validate: judge,
    async zod(input, context) {
      const result = await judge(input);
      if (!result.issues) return result.value;
      for (const params of result.issues)
        context.issues.push({ code: 'custom', message: params.message, input, params });
      // zod drops the value of a step that has raised an issue.
      return undefined as Output;
    },
  };
}

async function issuesOf(
  chosen: readonly unknown[],
  plan: Plan,
  { required = true, multiple = false }: FileSchemaOptions = {},
): Promise<Issue[]> {
  if (chosen.length === 0) return required ? [fileRequired(undefined, plan.messages)] : [];
  if (!chosen.every(isBlob) || (chosen.length > 1 && !multiple)) return [notAFile(undefined, plan.messages)];
  const issues: Issue[] = [];
  for (const file of chosen) issues.push(...(await validate(file, plan)).issues);
  return issues;
}

function itemsOf(value: unknown): unknown[] {
  const isList = Array.isArray(value) || Object.prototype.toString.call(value) === '[object FileList]';
  return isList ? Array.from(value as ArrayLike<unknown>) : [value];
}

/** A browser sends an empty file input as a file with no bytes and no name. On its way to a server action it gets one. */
const NAMES_OF_NO_FILE = ['', 'undefined', 'blob'];

function isLeftEmpty(item: unknown): boolean {
  if (!isBlob(item)) return item === undefined || item === null || item === '';
  return item.size === 0 && NAMES_OF_NO_FILE.includes((item as File).name);
}
