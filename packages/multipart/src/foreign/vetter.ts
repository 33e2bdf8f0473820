import { type Issue, isVettedFile, UploadError } from '@filevet/core';
import { notAFile, oversize, type Plan, validateAs } from '@filevet/core/internal';
import { fromFile } from '@filevet/core/node';
import { serverFault } from '../errors.js';
import { FieldPlan } from '../field-plan.js';
import type { FieldOptions } from '../options.js';
import { bytesOf, isLeftEmpty, pathOf, removeForeign } from './content.js';
import { type ForeignFile, foreignFiles, nameOf, statedPath } from './files.js';
import { vouchForLiveFiles } from './live-requests.js';
import { isFromParser, type ParsedRequest, vouchForFilesOf } from './origin.js';

/**
 * Vets every file that another parser put in a value. If one is refused or cannot be checked, all are removed.
 * Without the request as its context, it finds files on disk among those that `watchRequests` follows.
 */
export function foreignVetter<Context extends ParsedRequest | undefined>(
  options: FieldOptions<Context>,
): (value: unknown, context: Context) => Promise<void> {
  const field = new FieldPlan({}, options as FieldOptions);
  return async (value, context) => {
    const all = foreignFiles(value);
    if (context) vouchForFilesOf(context);
    else if (all.some(({ upload }) => statedPath(upload) && !isFromParser(upload))) vouchForLiveFiles();
    const files = all.filter((file) => !isLeftEmpty(file));
    try {
      field.assertEnough(files.length);
      for (const file of files) {
        const issues = await vet(file, await field.planFor(context, file.field));
        if (issues.length > 0) throw new UploadError(issues);
      }
    } catch (error) {
      await removeForeign(all);
      throw error;
    }
  };
}

/** Judges a file, and gives it the fields of a vetted one if it passes. */
async function vet(foreign: ForeignFile, plan: Plan): Promise<readonly Issue[]> {
  const { field, upload } = foreign;
  const name = nameOf(foreign);
  const path = await pathOf(foreign);
  const content = path ? fromFile(path) : await bytesOf(foreign);
  if (!content) {
    if (isVettedFile(upload)) throw new TypeError('A storage engine has this file. Give its rules to upload().');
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
  const { ok, file, issues } = await validateAs(content, claims, plan).catch((error) => {
    throw serverFault('CHECK_ERROR', error, field);
  });
  if (!ok) return issues;
  // A handler may trust the `path` of a vetted file.
  if (!isFromParser(upload)) Reflect.deleteProperty(upload, 'path');
  Object.defineProperties(upload, Object.getOwnPropertyDescriptors(file));
  return [];
}
