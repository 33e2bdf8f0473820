import { UploadError } from '@filevet/core';
import { refused } from '../errors.js';

/** How many values a JSON text holds, and how deep. Known before parsing, since `{},` takes the heap 20 times its size. */
export function measureJson(text: string): { values: number; depth: number } {
  let [values, depth, open, isInString] = [1, 0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') isInString = !isInString;
    else if (isInString) at += character === '\\' ? 1 : 0;
    else if (character === ',') values++;
    else if (character === '}' || character === ']') open--;
    else if (character === '{' || character === '[') {
      values++;
      depth = Math.max(depth, ++open);
    }
  }
  return { values, depth };
}

/** The value of a JSON part. Like the rest of a body, its objects have no prototype and no key `__proto__`. */
export function parseJsonField(field: string, text: string): unknown {
  const bare = (key: string, value: unknown): unknown => {
    if (key === '__proto__') throw refused('INVALID_FIELD_NAME', { field });
    const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
    return isObject ? Object.setPrototypeOf(value, null) : value;
  };
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''), bare);
  } catch (error) {
    throw error instanceof UploadError ? error : refused('INVALID_FIELD.json', { field });
  }
}
