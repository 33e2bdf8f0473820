import type { Issue } from '../errors/issue.js';
import { isBlob } from '../source/source.js';
import { type CompiledRules, planOf } from './compile.js';
import { fileRequired, notAFile } from './presence.js';
import type { Rules } from './rules.js';
import { validate } from './validate.js';

/** A Standard Schema (https://standardschema.dev, version 1) whose input and output are a `File`. */
export interface FileSchema {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (
      value: unknown,
    ) => Promise<{ readonly value: File; readonly issues?: undefined } | { readonly issues: readonly Issue[] }>;
    readonly types?: { readonly input: File; readonly output: File };
  };
}

/**
 * Rules as a Standard Schema for a `File`, for any form or router library that takes one.
 * @example
 * const avatar = fileSchema({ allow: [Jpeg, Png], maxSize: '5MB' });
 */
export function fileSchema(rules: Rules | CompiledRules): FileSchema {
  const plan = planOf(rules);
  return {
    '~standard': {
      version: 1,
      vendor: 'filevet',
      async validate(value) {
        const file = value as File | null | undefined;
        // A browser sends a file input that was left empty as a file with no name and no bytes.
        if (file === undefined || file === null || (file.name === '' && file.size === 0)) {
          return { issues: [fileRequired(undefined, plan.messages)] };
        }
        if (!isBlob(file)) {
          return { issues: [notAFile(undefined, plan.messages)] };
        }
        const { ok, issues } = await validate(file, plan);
        return ok ? { value: file } : { issues };
      },
    },
  };
}
