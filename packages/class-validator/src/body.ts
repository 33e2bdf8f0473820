// Where a DTO's files stand in a request body, and the field names that lead there.

import { UploadError, type VettedFile } from '@filevet/core';
import { isObject, listOf, notAFile, refusal } from '@filevet/core/internal';
import type { FileField, Layout } from './fields.js';
import { hasPassed, markPassed } from './judgement.js';

type Container = Record<string, unknown>;

const FIELD_NAME = /^[^[\]]+(?:\[[^[\]]+\])*(?:\[\])?$/;
/** Deeply nested JSON would otherwise make many long names out of few bytes. */
const LONGEST_NAME = 4096;
const isIndex = (step: string): boolean => /^\d+$/.test(step);
const isBlank = (value: unknown): boolean => value === undefined || value === null || value === '';

export const nameAt = (path: string, property: string): string => (path ? `${path}[${property}]` : property);

interface Location {
  /** Of the DTO that has the property. */
  readonly layout: Layout;
  /** They lead to that DTO. */
  readonly steps: string[];
  readonly property: string;
  /** Whether the name ends in `[]` or an index. */
  readonly isItem: boolean;
}

/** Follows a name such as `items[0][photo]` to its last property. */
function locate(root: Layout, name: string): Location | undefined {
  if (name.length > LONGEST_NAME || !FIELD_NAME.test(name)) return undefined;
  // `split` is slow even where it finds nothing, and most names are not nested.
  const steps = name.includes('[') ? name.replaceAll(']', '').split('[') : [name];
  let layout: Layout | undefined = root;
  for (let at = 0; layout; at++) {
    const property = steps[at];
    const isItem = at === steps.length - 2 && /^\d*$/.test(steps[at + 1]);
    if (isItem || at === steps.length - 1) return { layout, steps: steps.slice(0, at), property, isItem };
    layout = layout.nested.get(property);
    if (isIndex(steps[at + 1])) at++;
  }
  return undefined;
}

export function fieldFor(root: Layout, name: string): FileField | undefined {
  return fieldAt(locate(root, name));
}

function fieldAt(found: Location | undefined): FileField | undefined {
  const field = found?.layout.files.get(found.property);
  return field?.isList || !found?.isItem ? field : undefined;
}

export function takesJson(root: Layout, name: string): boolean {
  const found = locate(root, name);
  return found?.layout.structured.has(found.property) ?? false;
}

/** A file property of one of the objects in a body. */
interface Slot {
  readonly container: Container;
  readonly field: FileField;
  readonly name: string;
}

function slotsIn(body: unknown, root: Layout): Slot[] {
  const slots: Slot[] = [];
  const pending: [value: unknown, layout: Layout, path: string][] = [[body, root, '']];
  for (const [value, layout, path] of pending) {
    if (Array.isArray(value)) {
      for (const [index, item] of Object.entries(value)) pending.push([item, layout, nameAt(path, index)]);
    } else if (isObject(value) && !ArrayBuffer.isView(value)) {
      for (const [property, field] of layout.files)
        slots.push({ container: value, field, name: nameAt(path, property) });
      for (const [property, inner] of layout.nested) pending.push([value[property], inner, nameAt(path, property)]);
    }
  }
  return slots;
}

export function takeDataUrls(body: unknown, root: Layout): { field: string; text: string }[] {
  return slotsIn(body, root).flatMap(({ container, field, name }) => {
    const texts = field.takesDataUrl ? listOf(container[field.property]).filter((one) => !isBlank(one)) : [];
    if (texts.length === 0 || !texts.every((text) => typeof text === 'string') || !fieldFor(root, name)) return [];
    Reflect.deleteProperty(container, field.property);
    return texts.map((text) => ({ field: name, text }));
  });
}

/** Anything in a file's place but an upload that was put there came from text or JSON. Empty text is an absent file. */
export function clearFileFields(body: unknown, root: Layout): void {
  for (const { container, field, name } of slotsIn(body, root)) {
    const value = container[field.property];
    if (!listOf(value).every((one) => isBlank(one) || hasPassed(one, field.specs)))
      throw new UploadError(notAFile(name, field.rules.messages));
    if (value !== null) Reflect.deleteProperty(container, field.property);
  }
}

/** Whether a property with no `@IsOptional()` or `@ValidateIf()` is empty. */
export function mayLackFile(body: unknown, root: Layout): boolean {
  return slotsIn(body, root).some(({ container, field }) => !field.isOptional && isBlank(container[field.property]));
}

export function place(body: unknown, root: Layout, file: VettedFile): void {
  const location = locate(root, file.fieldname) as Location;
  const { steps } = location;
  const field = fieldAt(location) as FileField;
  const misplaced = (): UploadError => new UploadError(refusal('INVALID_FIELD_NAME.clash', { field: file.fieldname }));
  let container = body as Container;
  for (const [at, step] of steps.entries()) {
    container[step] ??= isIndex(steps[at + 1] ?? '') ? [] : Object.create(null);
    const next = container[step];
    if (!isObject(next) || Array.isArray(next) !== isIndex(steps[at + 1] ?? '')) throw misplaced();
    container = next;
  }
  const earlier = container[field.property] as VettedFile[] | undefined;
  if (earlier && !field.isList) throw misplaced();
  container[field.property] = field.isList ? [...(earlier ?? []), file] : file;
  markPassed(file, field.specs);
}
