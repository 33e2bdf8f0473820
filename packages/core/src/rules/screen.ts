import { Prefix } from '../detect/prefix.js';
import type { Issue } from '../errors/issue.js';
import { viewOf } from '../io/views.js';
import { refusal } from '../messages/refusal.js';
import { displayName } from '../names/display.js';
import { extensionOf } from '../names/extension.js';
import { type Plan, planFor, plansIn } from './compile.js';
import { admits, judgeType } from './judge.js';
import { attributed } from './validate.js';

/** How much of a file `screen` looks at. It is fixed, so that the answer does not depend on the chunks. */
export const SCREEN_SIZE = 65_536;

/** A file that is still arriving. */
export interface Arriving {
  readonly name: string;
  readonly field: string;
}

/** Refuses a file that is longer than `SCREEN_SIZE` when no continuation of its first bytes could be allowed. */
export function screen(start: Uint8Array, file: Arriving, plan: Plan): Issue | undefined {
  if (!plan.allow && !plan.forbid && !plan.byType) return undefined;
  const extension = extensionOf(file.name);
  const prefix = prefixOf(start, file, plan);
  const detection = prefix.detect();
  const own = planFor(plan, detection.type);
  const wrongType = judgeType({ detection, size: SCREEN_SIZE, extension, name: displayName(file.name) }, own);
  if (!wrongType || prefix.couldBe((type) => admits(plan, type))) return undefined;
  return attributed(wrongType, file, own);
}

/** The plans that could still pass a file with these first bytes. The most that any of them takes is its limit. */
export function plansLeft(start: Uint8Array, file: Arriving, plan: Plan): Plan[] {
  if (!plan.byType) return [plan];
  const prefix = prefixOf(start, file, plan);
  return plansIn(plan).filter((own) => prefix.couldBe((type) => planFor(plan, type) === own && admits(own, type)));
}

function prefixOf(start: Uint8Array, { name }: Arriving, { tree }: Plan): Prefix {
  return new Prefix(tree, viewOf(start, SCREEN_SIZE), extensionOf(name));
}

/** The refusal of a file that has just passed `limit` bytes. */
export function oversize(limit: number, file: Arriving, plan: Plan): Issue {
  return attributed(refusal('LIMIT_FILE_SIZE', { name: displayName(file.name), limit }), file, plan);
}
