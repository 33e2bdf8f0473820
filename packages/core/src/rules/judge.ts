import type { Issue } from '../errors/issue.js';
import type { FileType } from '../formats/file-type.js';
import { noWants, type Wants } from '../formats/inspector.js';
import type { Report } from '../inspect/gather.js';
import { refusal } from '../messages/refusal.js';
import { type Plan, planFor } from './compile.js';
import { allowRule } from './modules/allow.js';
import { forbidRule } from './modules/forbid.js';
import { because } from './modules/integrity.js';
import type { DetectedFile } from './rule.js';

/** The first refusal that takes no inspection. */
export function admit(file: DetectedFile, { inForce }: Plan): Issue | undefined {
  for (const { rule, setting } of inForce) {
    const found = rule.admit?.(file, setting);
    if (found) return found;
  }
  return undefined;
}

export function admits(plan: Plan, type: FileType): boolean {
  const { allow, forbid } = planFor(plan, type);
  return !forbid?.has(type) && (allow?.has(type) ?? true);
}

export function judgeType(file: DetectedFile, { allow, forbid }: Plan): Issue | undefined {
  return (allow && allowRule.admit?.(file, allow)) ?? (forbid && forbidRule.admit?.(file, forbid));
}

/** The facts that these rules need about a file. */
export function wantsOf({ inForce }: Plan, file: DetectedFile): Wants {
  const wants = noWants();
  for (const { rule, setting } of inForce) if (rule.wants) Object.assign(wants, rule.wants(setting, file));
  return wants;
}

export const tooComplexIssue = (reason: string, name: string): Issue =>
  refusal('TOO_COMPLEX', { name }, because(reason));

/** One issue for each code that the facts give cause for. */
export function judgeFacts(report: Report, { inForce }: Plan, name: string): Issue[] {
  if (report.tooComplex !== undefined) {
    const isNeeded = inForce.some(({ rule, setting }) => rule.needsReading?.(setting) ?? rule.judge !== undefined);
    return isNeeded ? [tooComplexIssue(report.tooComplex, name)] : [];
  }
  const issues: Issue[] = [];
  for (const { rule, setting } of inForce) {
    const found = rule.judge?.(report, setting, name);
    if (found === undefined) continue;
    for (const one of 'code' in found ? [found] : found) {
      if (!issues.some(({ code }) => code === one.code)) issues.push(one);
    }
  }
  // The other facts of a damaged file are not to be trusted. A bomb is named as one, though it is malformed too.
  const damage = issues.find(({ code }) => code === 'FILE_TRUNCATED' || code === 'FILE_CORRUPT');
  return damage ? [issues.find(({ code }) => code === 'ARCHIVE_LIMIT') ?? damage] : issues;
}
