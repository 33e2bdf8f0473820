import { mergeRules, type Rules, type Transform, UploadError } from '@filevet/core';
import {
  amount,
  assertKnownKeys,
  fileRequired,
  oneOf,
  type Plan,
  parseSize,
  planWithTransforms,
  refusal,
  reworded,
  transformsOf,
} from '@filevet/core/internal';
import { warnOfMissingRules } from './mistakes.js';
import type { FieldOptions, RulesFor } from './options.js';
import { FIELD_KEYS, rulesIn } from './settings.js';

const ON_REFUSAL = ['stop', 'collect', 'skip'] as const;

/** What one field allows: the rules of its upload with its own laid over them. */
export class FieldPlan {
  /** At least 1 for a field that is required. */
  readonly minCount: number;
  readonly totalSize: number;
  readonly onRefusal: (typeof ON_REFUSAL)[number];
  private readonly transforms: readonly Transform[];
  /** The rules that do not depend on the request. */
  readonly fixed: Plan;
  readonly isFixed: boolean;
  private readonly layers: readonly (RulesFor<unknown> | undefined)[];

  constructor(
    upload: FieldOptions,
    own: FieldOptions = {},
    readonly maxCount: number = Number.POSITIVE_INFINITY,
  ) {
    assertKnownKeys(own, FIELD_KEYS, 'field option');
    if (amount(own.minCount, 0, 'minCount') > maxCount)
      throw new TypeError('minCount is above maxCount, so no request could pass.');
    const minCount = own.minCount ?? Math.min(amount(upload.minCount, 0, 'minCount'), maxCount);
    this.minCount = Math.max(minCount, (own.required ?? upload.required) ? 1 : 0);
    this.totalSize = parseSize(own.totalSize ?? upload.totalSize, Number.POSITIVE_INFINITY, 'totalSize');
    this.onRefusal = oneOf(own.onRefusal ?? upload.onRefusal, ON_REFUSAL, 'stop', 'onRefusal');
    this.transforms = transformsOf(own.transform ?? upload.transform);
    this.layers = [rulesIn(upload), upload.rules, rulesIn(own), own.rules];
    const fixedLayers = this.layers.filter((layer): layer is Rules | undefined => typeof layer !== 'function');
    this.fixed = planWithTransforms(mergeRules(...fixedLayers), this.transforms);
    this.isFixed = fixedLayers.length === this.layers.length;
    const isMisspelt = [upload, own].some((options) => 'rules' in options && options.rules === undefined);
    if (isMisspelt && this.isFixed && !limitsTypes(this.fixed)) warnOfMissingRules('rules is undefined');
  }

  assertEnough(count: number, field?: string): void {
    const { minCount: limit, fixed } = this;
    if (count >= limit) return;
    if (limit <= 1) throw new UploadError(fileRequired(field, fixed.messages));
    const tooFew = refusal('FILE_REQUIRED.minCount', { ...(field && { field }), limit, found: count });
    throw new UploadError(reworded(tooFew, fixed.messages));
  }

  async planFor(context: unknown, field: string): Promise<Plan> {
    if (this.isFixed) return this.fixed;
    const layers = this.layers.map((layer) => (typeof layer === 'function' ? layer(context, field) : layer));
    const given = await Promise.all(layers);
    const plan = planWithTransforms(mergeRules(...given), this.transforms);
    const gaveNothing = this.layers.some((layer, at) => typeof layer === 'function' && !given[at]);
    if (gaveNothing && !limitsTypes(plan)) warnOfMissingRules('The rules function returned nothing');
    return plan;
  }
}

const limitsTypes = ({ rules }: Plan): boolean => rules.allow !== undefined || rules.forbid !== undefined;
