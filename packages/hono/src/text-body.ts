// Bodies and fields that hold no files, on their way from Hono's parsers and back to them.
import { isObject } from '@filevet/core/internal';
import { refused, type Settings } from '@filevet/multipart/internal';
import type { Context } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { HTTPException } from 'hono/http-exception';

const JSON_TYPE = /^\s*application\/(?:[\w.-]+\+)?json\s*(?:;|$)/i;
const URL_ENCODED_TYPE = /^\s*application\/x-www-form-urlencoded\s*(?:;|$)/i;

/** Whether a body is one that Hono parses, and that has no files. */
export const isTextBody = (type = ''): boolean => JSON_TYPE.test(type) || URL_ENCODED_TYPE.test(type);

/** Hono has no parser that runs before a route, and no limit on a body unless it is given one. It keeps what it read. */
export async function readTextBody(c: Context, type: string, settings: Settings): Promise<unknown> {
  const { textSize: limit } = await settings.limitsFor(c);
  const onError = (): never => {
    throw refused('LIMIT_TOTAL_SIZE.text', { limit });
  };
  if (!c.req.raw.bodyUsed) await bodyLimit({ maxSize: limit, onError })(c, async () => {});
  if (!JSON_TYPE.test(type)) return c.req.parseBody({ all: true });
  return c.req.json().catch((cause) => {
    throw new HTTPException(400, { message: 'Malformed JSON in request body', cause });
  });
}

/** Lets `validator('form')`, `parseBody` and `formData` see the text fields of a form that has been read. */
export function shareFields({ req }: Context, fields: unknown): void {
  let form: Promise<FormData> | undefined;
  // Made on demand, since most routes never ask.
  Object.defineProperty(req.bodyCache, 'formData', {
    configurable: true,
    enumerable: true,
    get: () => (form ??= Promise.resolve(append(new FormData(), '', fields))),
    set(given) {
      form = given;
    },
  });
}

function append(form: FormData, name: string, value: unknown): FormData {
  if (!isObject(value)) form.append(name, String(value));
  for (const [key, inner] of isObject(value) ? Object.entries(value) : []) {
    const isRepeated = Array.isArray(value) && !isObject(inner);
    append(form, isRepeated ? name : name ? `${name}[${key}]` : key, inner);
  }
  return form;
}
