import { type Issue, issue } from '../../errors/issue.js';
import type { FileContent } from '../../inspect/open-file.js';
import { untilAborted } from '../../io/sources/stream.js';
import { refusal } from '../../messages/refusal.js';
import { displayName } from '../../names/display.js';
import type { Rule } from '../rule.js';
import type { VettedFile } from '../vetted-file.js';

/** Nothing or `true` passes the file. `false`, a message or an issue refuses it. */
// biome-ignore lint/suspicious/noConfusingVoidType: a check that passes need not return anything.
export type CheckResult = void | boolean | string | { message: string; code?: string; status?: number };

/** A custom check. It runs after every other rule has passed. If it throws, `validate` throws too. */
export type Check = (file: VettedFile, content: FileContent) => CheckResult | Promise<CheckResult>;

export const checksRule: Rule<'checks', readonly Check[], readonly Check[]> = {
  key: 'checks',
  merge: 'add',
  compile(given = []) {
    if (Array.isArray(given) && given.every((check) => typeof check === 'function')) return given;
    throw new TypeError('checks is a list of functions.');
  },
};

export async function runChecks(checks: readonly Check[], file: VettedFile, content: FileContent): Promise<Issue[]> {
  for (const check of checks) {
    const result = await untilAborted(Promise.resolve(check(file, content)), content.signal);
    if (result === undefined || result === null || result === true) continue;
    const own = (typeof result === 'object' ? result : { message: result }) as Partial<Issue>;
    const failed = own.message
      ? issue('CHECK_FAILED', own.message, { variant: 'own' })
      : refusal('CHECK_FAILED', { name: displayName(file.originalname) });
    return [Object.assign(failed, { code: own.code ?? failed.code, status: own.status ?? failed.status })];
  }
  return [];
}
