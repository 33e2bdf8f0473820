import type { Parser } from '../../../io/parser.js';
import { Dictionary, PdfFault, type Value } from './values.js';

/** Follows references to the value that they stand for. */
export type Resolve = (value: Value) => Parser<Value>;

const MAX_SETTINGS = 64;
/** Bounds what settings can keep in memory, though each may be a reference to a huge object. */
const MAX_WEIGHT = 1000;

/** A copy of a small dictionary with its values made direct. It is empty for anything but a dictionary. */
export function* readSettings(value: Value, resolve: Resolve): Parser<Dictionary> {
  const stated = yield* resolve(value);
  const copy = new Dictionary();
  if (!(stated instanceof Dictionary)) return copy;
  if (stated.keys.length > MAX_SETTINGS) throw tooMany();
  for (const [at, key] of stated.keys.entries()) {
    const setting = yield* resolve(stated.values[at]);
    if (weightOf(setting) > MAX_WEIGHT) throw tooMany();
    copy.keys.push(key);
    copy.values.push(setting);
  }
  return copy;
}

const tooMany = (): PdfFault => new PdfFault('a filter or its encryption has too many settings', 'limit');

function weightOf(value: Value): number {
  const parts = value instanceof Dictionary ? value.values : Array.isArray(value) ? value : [];
  return parts.reduce((sum: number, part) => sum + weightOf(part), 1);
}
