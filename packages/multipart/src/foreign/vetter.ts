import { plansIn, transformsIn } from '@filevet/core/internal';
import { type Locales, Localizer } from '../errors/localizer.js';
import { FieldPlan } from '../options/field-plan.js';
import type { FieldOptions } from '../options/options.js';
import { lazily } from '../util/lazily.js';
import type { ParsedRequest } from './origin.js';
import type { Vetted } from './vet-value.js';

const load = lazily(() => import('./vet-value.js'));

/** The options of a field without `transform`, because another parser has already stored the files. */
export interface ForeignOptions<Context = unknown> extends Omit<FieldOptions<Context>, 'transform'> {
  /** Translations of the error messages. The request's `Accept-Language` header chooses the language. */
  readonly locales?: Locales;
}

/**
 * Vets every file that another parser put in a value. If the value is refused or cannot be checked, all are removed.
 * Without the request as its context, it reads from disk only what `liveRequests` has found.
 */
export function foreignVetter<Context extends ParsedRequest | undefined>({
  locales,
  ...options
}: ForeignOptions<Context>): (value: unknown, context: Context) => Promise<Vetted> {
  const field = new FieldPlan({}, options as FieldOptions);
  if (plansIn(field.fixed).some((plan) => transformsIn(plan).length > 0))
    throw new TypeError('Only upload() can transform files. Use it as the parser.');
  const localizer = new Localizer(locales, options.messages);
  return async (value, context) => (await load()).vetValue(value, context, field, localizer);
}
