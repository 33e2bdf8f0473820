import type { Parser } from '../../../io/parser.js';
import { Dictionary, type Value } from './values.js';

/** Follows references to the value that they stand for. */
export type Resolve = (value: Value) => Parser<Value>;

/**
 * The simple values under some keys of a dictionary, made direct. No array or dictionary is copied, so the result is
 * small whatever the file holds. It is empty for anything but a dictionary.
 */
export function* readSettings(value: Value, keys: readonly string[], resolve: Resolve): Parser<Dictionary> {
  const stated = yield* resolve(value);
  const copy = new Dictionary();
  if (!(stated instanceof Dictionary)) return copy;
  for (const key of keys) {
    const setting = yield* resolve(stated.get(key));
    if (setting === null || setting instanceof Dictionary || Array.isArray(setting)) continue;
    copy.keys.push(key);
    copy.values.push(setting);
  }
  return copy;
}
