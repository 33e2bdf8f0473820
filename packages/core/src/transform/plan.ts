// An upload's rules together with its transforms, which an entry of `byType` may replace.
import { warn } from '../errors/warning.js';
import { type Plan, planFor, planOf } from '../rules/compile.js';
import type { Rules, TypeRules } from '../rules/rules.js';
import { transformsOf } from './option.js';
import { typesSanitizedBy } from './sanitizer.js';
import { stripsByDefault } from './strip-metadata.js';
import type { Transform } from './transform.js';

/** An entry of an upload's `byType`. */
export interface UploadTypeRules extends TypeRules {
  /** Replaces the field's transforms for these types. */
  readonly transform?: Transform | readonly Transform[];
}

const NONE: readonly Transform[] = [];

/** The transforms for the files that a plan judges. */
export const transformsIn = (plan: Plan): readonly Transform[] =>
  (plan as { transforms?: Transform[] }).transforms ?? NONE;

export function planWithTransforms(rules: Rules, transforms: readonly Transform[]): Plan {
  const typeRules: readonly UploadTypeRules[] = Array.isArray(rules.byType) ? rules.byType : [];
  const own = typeRules.map((entry) =>
    entry && 'transform' in entry ? transformsOf(entry.transform ?? transforms) : undefined,
  );
  const byType = typeRules.map((entry, at) => (own[at] ? withoutTransform(entry) : entry));
  const plain = planOf(own.some(Boolean) ? { ...rules, byType } : rules);
  if (transforms.length === 0 && !own.some(Boolean)) return plain;
  const plan = attach(plain, transforms);
  const entries = plain.byType?.entries.map((entry, at) => ({
    ...entry,
    plan: attach(entry.plan, own[at] ?? transforms),
  }));
  const whole =
    plain.byType && entries ? { ...plan, byType: { entries, others: attach(plain.byType.others, transforms) } } : plan;
  warnOfUnstrippedVideo(
    whole,
    [transforms, ...own].flatMap((list) => list ?? []),
  );
  return whole;
}

/** The rules that a sanitizer's result has to pass. Undefined if nothing was left to be judged on it. */
export function planForSanitized({ sanitized, activeContent, rules }: Plan): Plan | undefined {
  if (!sanitized?.length || !activeContent) return undefined;
  return planOf({
    activeContent: rules.activeContent ?? 'refuse',
    pdf: rules.pdf,
    messages: rules.messages,
    detector: rules.detector,
  });
}

const withoutTransform = ({ transform: _, ...rules }: UploadTypeRules): TypeRules => rules;

const attach = (plan: Plan, transforms: readonly Transform[]): Plan =>
  Object.assign({}, plan, { transforms, sanitized: typesSanitizedBy(transforms) });

/** One declaration is planned for each of its fields. */
const reported = /* @__PURE__ */ new WeakSet<Transform>();

function warnOfUnstrippedVideo(plan: Plan, transforms: readonly Transform[]): void {
  for (const transform of transforms.filter((one) => stripsByDefault(one) && !reported.has(one))) {
    const leavesVideo = plan.tree.listed.some((type) => {
      const own = type.category === 'video' ? planFor(plan, type) : undefined;
      return own?.allow?.has(type) && !own.forbid?.has(type) && transformsIn(own).includes(transform);
    });
    if (!leavesVideo || reported.has(transform)) continue;
    reported.add(transform);
    warn(
      'FILEVET_VIDEO_NOT_STRIPPED',
      "This field allows video, but stripMetadata() cleans only images, so a video keeps its location. Give from: ['images', 'video'], or from: ['images'] if that is meant.",
    );
  }
}
