import { type Issue, isVettedFile, UploadError } from '@filevet/core';
import { hasUnreadForm, notAFile, oversize, type Plan, validateAs } from '@filevet/core/internal';
import { fromFile } from '@filevet/core/node';
import { serverFault } from '../errors/errors.js';
import type { Localizer } from '../errors/localizer.js';
import { withHeaders } from '../errors/problem.js';
import { Refusals } from '../errors/refusals.js';
import type { FieldPlan } from '../options/field-plan.js';
import type { RefusedFile } from '../options/options.js';
import { FieldCounter } from '../pipeline/field-counter.js';
import { bytesOf, isLeftEmpty, pathOf, removeForeign } from './content.js';
import { type ForeignFile, foreignFiles, nameOf, without } from './files.js';
import { isFromParser, type ParsedRequest, trustFilesOf } from './origin.js';

const BEFORE_PARSER =
  'validateFiles ran before any parser had read the form, so it had no files to check. ' +
  'Mount it after the parser, such as multer, or replace both with upload().';
const BYTES_TAKEN =
  "The parser's storage engine has taken the file, and left no buffer or local path to check. " +
  'Give the engine and the rules to upload({ storage, allow }), which checks a file before it is stored.';

export interface Vetted {
  /** Without the files that were skipped. */
  readonly value: unknown;
  /** Undefined unless `onRefusal` is `'skip'`. */
  readonly refusedFiles: RefusedFile[] | undefined;
}

export async function vetValue(
  value: unknown,
  context: ParsedRequest | undefined,
  field: FieldPlan,
  localizer: Localizer,
): Promise<Vetted> {
  const acceptLanguage = context?.headers?.['accept-language'];
  const all = foreignFiles(value);
  if (context && all.length === 0 && hasUnreadForm(context))
    throw localizer.error(serverFault('CHECK_ERROR', new TypeError(BEFORE_PARSER)), acceptLanguage);
  if (context) trustFilesOf(context);
  const refusals = new Refusals();
  const skipped = await vetAll(all, field, context, refusals).catch(async (error) => {
    await removeForeign(all);
    throw withHeaders(localizer.error(refusals.addedTo(error), acceptLanguage));
  });
  if (field.onRefusal !== 'skip') return { value, refusedFiles: undefined };
  await removeForeign(skipped);
  return {
    value: without(value, new Set(skipped.map(({ upload }) => upload))),
    refusedFiles: refusals.files.map((file) => ({
      ...file,
      issues: localizer.issues(file.issues, acceptLanguage).issues,
    })),
  };
}

/** Gives the files to skip. `minCount` and `totalSize` count those of all fields together, as under `any()`. */
async function vetAll(
  all: readonly ForeignFile[],
  field: FieldPlan,
  context: unknown,
  refusals: Refusals,
): Promise<ForeignFile[]> {
  const files = all.filter((file) => !isLeftEmpty(file));
  const counter = new FieldCounter({ field, fieldname: '', list: '' });
  const skipped: ForeignFile[] = [];
  for (const file of files) {
    const issues = await vet(file, await field.planFor(context, file.field));
    if (issues.length === 0) counter.add(file.upload.size ?? 0);
    // What is no file at all is the request's fault, and cannot be skipped.
    else if (issues[0].code === 'NOT_A_FILE') throw new UploadError(issues);
    else {
      refusals.note(field, { fieldname: file.field, originalname: nameOf(file) }, issues);
      skipped.push(file);
    }
  }
  refusals.throwIfCollected();
  field.assertEnough(files.length - skipped.length);
  return skipped;
}

/** Judges a file, and gives it the fields of a vetted one if it passes. */
async function vet(foreign: ForeignFile, plan: Plan): Promise<readonly Issue[]> {
  const { field, upload } = foreign;
  const name = nameOf(foreign);
  const path = await pathOf(foreign);
  const content = path ? fromFile(path) : await bytesOf(foreign);
  if (!content) {
    if (isVettedFile(upload)) throw new TypeError('A storage engine has this file. Give its rules to upload().');
    if (isFromParser(upload) && typeof upload.originalname === 'string')
      throw serverFault('CHECK_ERROR', new TypeError(BYTES_TAKEN), field);
    return [notAFile(field, plan.messages)];
  }
  // express-fileupload cuts a file at its limit and passes it on.
  if (upload.truncated === true) return [oversize(upload.size ?? 0, { name, field }, plan)];

  const { encoding = '7bit', mimetype = '', declaredMimetype = mimetype } = upload;
  const claims = {
    name,
    field,
    mimetype: declaredMimetype,
    fields: path ? { encoding, path } : { encoding, buffer: content },
  };
  const { ok, file, issues } = await validateAs(content, claims, plan, undefined, true).catch((error) => {
    throw serverFault('CHECK_ERROR', error, field);
  });
  if (!ok) return issues;
  // A handler may trust the `path` of a vetted file.
  if (!isFromParser(upload)) Reflect.deleteProperty(upload, 'path');
  Object.defineProperties(upload, Object.getOwnPropertyDescriptors(file));
  return [];
}
