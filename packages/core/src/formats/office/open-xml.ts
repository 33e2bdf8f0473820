// ECMA-376 part 2, sections 6.5 and 7.2.3; [MS-OFFMACRO2] 2.2.1

import { COST, ITEM_SIZE, isPauseDue, release, reserve, spend } from '../../io/budget.js';
import { append } from '../../io/collections.js';
import { PAUSE, type Parser } from '../../io/parser.js';
import { replaceMatches } from '../../io/replace.js';
import { COMPOUND_SIGNATURE } from '../cfb/reader.js';
import type { Finding } from '../facts.js';
import { CONTENT_TYPES, readPart } from '../zip/package.js';
import type { ZipEntry } from '../zip/reader.js';
import { MACROS, UNSEEN_MACROS } from './findings.js';
import { eachStretch, type Parts, partName, readWholePart } from './parts.js';
import { codeInBytes } from './vba/project.js';

const MACRO_PART = /vbaproject\.bin$|^xl\/macrosheets\/./;
const MACRO_TYPE = /ms-office\.vbaproject|ms-excel\.(?:intl)?macrosheet/;
const MACRO_RELATIONSHIP = /\/(?:vbaproject|xl(?:intl)?macrosheet)\s*["']/;
const MAIN_RELATIONSHIP = /\/officedocument\s*["']/;

/** A part holds macros by its name, by its content type as Office goes, or by its relationship as LibreOffice does. */
export function* findOpenXmlMacros(parts: Parts): Parser<Finding | undefined> {
  const typed = yield* findByContentType(parts);
  const related = yield* findByRelationship(parts);
  const names = new Set([...(typed ?? []), ...(related ?? [])]);
  for (const name of parts.keys()) if (MACRO_PART.test(name)) names.add(name);
  for (const name of names) {
    if (!(yield* isEmptyProject(parts.get(name) ?? []))) return MACROS;
  }
  return typed && related ? undefined : UNSEEN_MACROS;
}

function* isEmptyProject(entries: readonly ZipEntry[]): Parser<boolean> {
  if (entries.length !== 1) return false;
  // A macro sheet is no compound file, and may be long.
  if (!(yield* readPart(entries[0], 8)).startsWith(COMPOUND_SIGNATURE)) return false;
  const bytes = yield* readWholePart(entries[0], entries[0].size);
  const isEmpty = bytes !== undefined && (yield* codeInBytes(bytes)) === 'none';
  release(bytes?.length ?? 0);
  return isEmpty;
}

/** A name with other characters may stand for a part that is spelt otherwise, so its absence shows nothing. */
const isPlainName = (name: string): boolean => /^[\w./-]+$/.test(name);

function* findByContentType(parts: Parts): Parser<string[] | undefined> {
  const tags = yield* findTags(parts, CONTENT_TYPES, MACRO_TYPE);
  if (!tags) return undefined;
  const named = tags.flatMap((tag) => valuesOf(tag, 'partname').map(partName));
  // Some writers declare the type for an extension that no part has.
  const endings = tags.flatMap((tag) => valuesOf(tag, 'extension').map((extension) => `.${partName(extension)}`));
  if (!endings.every(isPlainName)) return undefined;
  for (const ending of new Set(endings)) {
    spend(COST.record * parts.size);
    if (isPauseDue()) yield PAUSE;
    for (const name of parts.keys()) if (name.endsWith(ending)) append(named, name);
  }
  return named;
}

function* findByRelationship(parts: Parts): Parser<string[] | undefined> {
  const mains = yield* findTargets(parts, '', MAIN_RELATIONSHIP);
  if (!mains) return undefined;
  const found: string[] = [];
  for (const main of new Set(mains)) {
    const targets = yield* findTargets(parts, main, MACRO_RELATIONSHIP);
    if (!targets?.every(isPlainName)) return undefined;
    // Libraries that drop a project tend to leave its relationship.
    for (const name of targets) if (parts.has(name)) found.push(name);
  }
  return found;
}

/** The parts that a part, or with `''` the package, has a relationship of this type to. */
function* findTargets(parts: Parts, source: string, type: RegExp): Parser<string[] | undefined> {
  const folder = source.slice(0, source.lastIndexOf('/') + 1);
  const tags = yield* findTags(parts, `${folder}_rels/${source.slice(folder.length)}.rels`, type);
  const resolve = (target: string): string => partName(/^[/\\]/.test(target) ? target : folder + target);
  return tags?.flatMap((tag) => valuesOf(tag, 'target').map(resolve));
}

/** What the values in a tag may take of the heap, for each of its characters. */
const ATTRIBUTES_SIZE = 32;
const REFERENCE = /&#(x[\da-f]+|\d+);/g;

/**
 * The tags of a part that match, lower case. Those in comments count too. Undefined when it cannot be read, or has a
 * DOCTYPE, which the format forbids and whose entities could spell anything.
 */
function* findTags(parts: Parts, name: string, pattern: RegExp): Parser<string[] | undefined> {
  const tags: string[] = [];
  const visit = (stretch: string): boolean => {
    const text = stretch.toLowerCase();
    // A tag keeps the stretch that it is a slice of alive.
    const found = matchingTags(text, pattern);
    if (found.length > 0) reserve(text.length);
    for (const tag of found) append(tags, tag, ITEM_SIZE + ATTRIBUTES_SIZE * tag.length);
    return !text.includes('<!doctype');
  };
  for (const entry of parts.get(name) ?? []) if (!(yield* eachStretch(entry, visit))) return undefined;
  return tags;
}

function matchingTags(text: string, pattern: RegExp): string[] {
  const mayMatch = text.includes('&#') || pattern.test(text);
  if (!mayMatch) return [];
  spend(4 * COST.scannedByte * text.length);
  return text.split('<').filter((tag) => pattern.test(withoutReferences(tag)));
}

function withoutReferences(text: string): string {
  return replaceMatches(text, REFERENCE, (_reference, digits) =>
    String.fromCharCode(Number(`0${digits}`)),
  ).toLowerCase();
}

const ATTRIBUTE = /[\s:]([^\s=:]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

/** Of the attributes with this name, under any prefix. */
function valuesOf(tag: string, attribute: string): string[] {
  return [...tag.matchAll(ATTRIBUTE)]
    .filter(([, name]) => name === attribute)
    .map(([, , double, single]) => withoutReferences(double ?? single).trim());
}
