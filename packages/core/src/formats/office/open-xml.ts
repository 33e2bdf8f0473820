// ECMA-376 part 2, sections 6.5 and 7.2.3; [MS-OFFMACRO2] 2.2.1

import { PAUSE, type Parser } from '../../io/parser.js';
import { PIECE } from '../../io/pieces.js';
import type { Finding } from '../facts.js';
import { CONTENT_TYPES } from '../zip/package.js';
import type { ZipEntry } from '../zip/reader.js';
import { MACROS, UNSEEN_MACROS } from './findings.js';
import { type Parts, partName, readWholePart, readXmlPart } from './parts.js';
import { VbaScan } from './vba/project.js';

const LONGEST_LIST = 4 * 1024 * 1024;
/** Of lists of content types and relationships, and of the parts that these mark as macros. Honest files have one. */
const MAX_OF_A_KIND = 16;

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
  if (names.size > MAX_OF_A_KIND) return MACROS;
  const vba = new VbaScan();
  for (const name of names) {
    // A macro sheet is no compound file, and so is never taken for an empty project.
    if (!(yield* isEmptyProject(parts.get(name) ?? [], vba))) return MACROS;
  }
  return typed && related ? undefined : UNSEEN_MACROS;
}

function* isEmptyProject(entries: readonly ZipEntry[], vba: VbaScan): Parser<boolean> {
  if (entries.length !== 1 || !vba.mayUnpack(entries[0].size)) return false;
  const bytes = yield* readWholePart(entries[0], entries[0].size);
  return bytes !== undefined && (yield* vba.codeInFile(bytes)) === 'none';
}

/** A name with other characters may stand for a part that is spelt otherwise, so its absence shows nothing. */
const isPlainName = (name: string): boolean => /^[\w./-]+$/.test(name);

function* findByContentType(parts: Parts): Parser<string[] | undefined> {
  const tags = yield* findTags(parts, CONTENT_TYPES, MACRO_TYPE);
  if (!tags) return undefined;
  const named = tags.flatMap((tag) => valuesOf(tag, 'partname').map(partName));
  // Some writers declare the type for an extension that no part has.
  const endings = tags.flatMap((tag) => valuesOf(tag, 'extension').map((extension) => `.${partName(extension)}`));
  if (endings.length > MAX_OF_A_KIND || !endings.every(isPlainName)) return undefined;
  if (endings.length > 0)
    for (const name of parts.keys()) if (endings.some((end) => name.endsWith(end))) named.push(name);
  return named;
}

function* findByRelationship(parts: Parts): Parser<string[] | undefined> {
  const mains = yield* findTargets(parts, '', MAIN_RELATIONSHIP);
  if (!mains || mains.length > MAX_OF_A_KIND) return undefined;
  let found: string[] = [];
  for (const main of new Set(mains)) {
    const targets = yield* findTargets(parts, main, MACRO_RELATIONSHIP);
    if (!targets?.every(isPlainName)) return undefined;
    // Libraries that drop a project tend to leave its relationship.
    found = found.concat(targets.filter((name) => parts.has(name)));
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

const REFERENCE = /&#(x[\da-f]+|\d+);/g;
const LONGEST_TAG = 2048;

/**
 * The tags of a part that match, lower case. Those in comments count too. Undefined when it cannot be read, or has a
 * DOCTYPE, which the format forbids and whose entities could spell anything.
 */
function* findTags(parts: Parts, name: string, pattern: RegExp): Parser<string[] | undefined> {
  const entries = parts.get(name) ?? [];
  if (entries.length > MAX_OF_A_KIND) return undefined;
  let tags: string[] = [];
  for (const entry of entries) {
    const text = (yield* readXmlPart(entry, LONGEST_LIST))?.toLowerCase();
    if (text === undefined || text.includes('<!doctype')) return undefined;
    for (let start = 0; start < text.length; yield PAUSE) {
      const next = text.indexOf('<', start + PIECE);
      const piece = text.slice(start, next === -1 ? text.length : next);
      start += piece.length;
      tags = tags.concat(matchingTags(piece, pattern));
      if (tags.length > MAX_OF_A_KIND || tags.some((tag) => tag.length > LONGEST_TAG)) return undefined;
    }
  }
  return tags;
}

function matchingTags(text: string, pattern: RegExp): string[] {
  const mayMatch = text.includes('&#') || pattern.test(text);
  return mayMatch ? text.split('<').filter((tag) => pattern.test(withoutReferences(tag))) : [];
}

function withoutReferences(text: string): string {
  return text
    .replace(REFERENCE, (_reference, digits: string) => String.fromCharCode(Number(`0${digits}`)))
    .toLowerCase();
}

const ATTRIBUTE = /[\s:]([^\s=:]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

/** Of the attributes with this name, under any prefix. */
function valuesOf(tag: string, attribute: string): string[] {
  return [...tag.matchAll(ATTRIBUTE)]
    .filter(([, name]) => name === attribute)
    .map(([, , double, single]) => withoutReferences(double ?? single).trim());
}
