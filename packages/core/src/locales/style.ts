import { inUnits, type Style } from '../messages/template.js';

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

/** Numbers, sizes, lists and plurals as a language writes them. */
export function styleOf(tag: string): Style {
  const numbers = new Intl.NumberFormat(tag);
  const sizes = UNITS.map(
    (unit) => new Intl.NumberFormat(tag, { style: 'unit', unit, unitDisplay: unit === 'byte' ? 'long' : 'short' }),
  );
  const seconds = new Intl.NumberFormat(tag, { style: 'unit', unit: 'second', unitDisplay: 'long' });
  const lists = new Intl.ListFormat(tag, { type: 'disjunction' });
  const plurals = new Intl.PluralRules(tag);
  return {
    number: (value) => numbers.format(value),
    size(bytes) {
      const { amount, power } = inUnits(bytes);
      return sizes[power].format(amount);
    },
    seconds: (value) => seconds.format(value),
    list: (items) => lists.format(items),
    plural(value, forms) {
      const [one, few, many = few, other = few] = forms;
      const byCategory: Partial<Record<Intl.LDMLPluralRule, string>> = { one, few, many };
      return (byCategory[plurals.select(value)] ?? other).replace('#', numbers.format(value));
    },
  };
}
