import { UploadError } from '@filevet/core';
import type { JsonParser } from '@filevet/core/internal';
import { refused } from '../errors/errors.js';
import type { RequestLimits } from '../options/limits.js';

/** JSON may hold this many values for each field that the form may have. */
const VALUES_A_FIELD = 100;
const BYTES_A_VALUE = 64;
/** An object with no prototype is a dictionary, which is larger. */
const BYTES_AN_OBJECT = 192;

/** How many values a JSON text holds, and how deep. Known before parsing, since `{},` takes the heap 20 times its size. */
function measureJson(text: string): { values: number; objects: number; depth: number } {
  let [values, objects, depth, open, isInString] = [1, 0, 0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') isInString = !isInString;
    else if (isInString) at += character === '\\' ? 1 : 0;
    else if (character === ',') values++;
    else if (character === '}' || character === ']') open--;
    else if (character === '{' || character === '[') {
      values++;
      objects++;
      depth = Math.max(depth, ++open);
    }
  }
  return { values, objects, depth };
}

/** The value of a JSON text. Like the rest of a body, its objects have no prototype and no key `__proto__`. */
function parseJson(field: string, text: string): unknown {
  const bare = (key: string, value: unknown): unknown => {
    if (key === '__proto__') throw refused('INVALID_FIELD_NAME', { field });
    const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
    return isObject ? Object.setPrototypeOf(value, null) : value;
  };
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''), bare);
  } catch (error) {
    if (error instanceof UploadError) throw error;
    return undefined;
  }
}

/** Parses the JSON of one request, all of it together within the limits. `reserve` is told what it takes of the heap. */
export function jsonParser(
  { fields, fieldNestingDepth }: RequestLimits,
  reserve?: (bytes: number) => void,
): JsonParser {
  const limit = fields * VALUES_A_FIELD;
  let total = 0;
  return (field, text) => {
    const { values, objects, depth } = measureJson(text);
    if (depth > fieldNestingDepth) throw refused('LIMIT_FIELD_NESTING', { field, limit: fieldNestingDepth });
    total += values;
    if (total > limit) throw refused('LIMIT_FIELD_COUNT', { field, limit });
    reserve?.(values * BYTES_A_VALUE + objects * BYTES_AN_OBJECT);
    return parseJson(field, text);
  };
}
