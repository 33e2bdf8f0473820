import { mergeRules, type Rules, UploadError } from '@filevet/core';
import { assertKnownKeys, fileRequired, type Plan, planOf } from '@filevet/core/internal';
import type { FieldOptions, RulesFor } from './options.js';
import { FIELD_KEYS, rulesIn } from './settings.js';

/** What one field allows: the rules of its upload with its own laid over them. */
export class FieldPlan {
  readonly isRequired: boolean;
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
    this.isRequired = own.required ?? upload.required ?? false;
    this.layers = [rulesIn(upload), upload.rules, rulesIn(own), own.rules];
    const fixedLayers = this.layers.filter((layer): layer is Rules | undefined => typeof layer !== 'function');
    this.fixed = planOf(mergeRules(...fixedLayers));
    this.isFixed = fixedLayers.length === this.layers.length;
  }

  /** The refusal of a request that lacks a required file. */
  missing(field?: string): UploadError {
    return new UploadError(fileRequired(field, this.fixed.messages));
  }

  async planFor(context: unknown, field: string): Promise<Plan> {
    if (this.isFixed) return this.fixed;
    const layers = this.layers.map((layer) => (typeof layer === 'function' ? layer(context, field) : layer));
    return planOf(mergeRules(...(await Promise.all(layers))));
  }
}
