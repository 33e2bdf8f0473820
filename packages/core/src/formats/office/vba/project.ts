// [MS-OVBA] 2.2 and 2.3.4

import { COST, spend } from '../../../io/budget.js';
import { hasText, latin1, u16le } from '../../../io/bytes.js';
import type { Parser } from '../../../io/parser.js';
import { inBytes } from '../../../io/slice.js';
import { FileSubject, HEAD_SIZE, type Subject } from '../../../io/subject.js';
import { COMPOUND_SIGNATURE, readCfbRoot } from '../../cfb/reader.js';
import { CompoundContents, type Storage } from '../../cfb/streams.js';
import { isCompiledEmpty } from './compiled.js';
import { decompress } from './compression.js';
import { type Module, readModules } from './directory.js';
import { isSourceEmpty } from './source.js';

/** Whether there is code. It is `none` only when both the source and the compiled code were shown to be empty. */
export type Code = 'none' | 'some' | 'unknown';

const VERSION_STREAM = '_vba_project';
/** Its header. What follows is compiled. */
const VERSION_HEADER_SIZE = 7;
const NOT_COMPILED = 0xffff;
/** Caches that are made from the compiled code. */
const DERIVED_STREAM = /^__srp_[\da-f]+$/;

function isProject({ name: own, entries }: Storage): boolean {
  // Excel 5 has a storage of this name, with a stream for each module beside its directory.
  if (own === VERSION_STREAM && entries.some(({ name }) => name !== 'dir')) return true;
  // LibreOffice needs only the directory, and Office ends a name at its stated length.
  return entries.some(
    ({ name, isStream }) =>
      (isStream && name.startsWith(VERSION_STREAM)) || (own.startsWith('vba') && name.startsWith('dir')),
  );
}

/** In a project that is a compound file of its own. */
export function codeInBytes(bytes: Uint8Array): Parser<Code> {
  return inBytes(bytes, codeInFile(new FileSubject(bytes.subarray(0, HEAD_SIZE), bytes.length, '')));
}

function* codeInFile(subject: Subject): Parser<Code> {
  if (!hasText(subject.head, 0, COMPOUND_SIGNATURE)) return 'unknown';
  const { file, root } = yield* readCfbRoot(subject);
  const contents = root && (yield* CompoundContents.list(subject, file, root));
  return contents?.storages.some(isProject) ? yield* codeIn(contents) : 'unknown';
}

/** In all the projects of a compound file. Excel leaves an empty project behind when macros are deleted. */
export function* codeIn(contents: CompoundContents): Parser<Code> {
  for (const storage of contents.storages) {
    const code = isProject(storage) ? yield* codeInProject(contents, storage) : 'none';
    if (code !== 'none') return code;
  }
  return 'none';
}

function* codeInProject(contents: CompoundContents, { entries }: Storage): Parser<Code> {
  const unread = new Map(entries.map((entry) => [entry.name, entry]));
  if (contents.isAmbiguous || unread.size < entries.length) return 'unknown';
  if (entries.every(({ isStream, size }) => isStream && size === 0)) return 'none';
  function* take(name: string): Parser<Uint8Array | undefined> {
    const stream = unread.get(name);
    unread.delete(name);
    return stream?.isStream ? yield* contents.readWhole(stream) : undefined;
  }
  const versions = yield* take(VERSION_STREAM);
  const packed = yield* take('dir');
  const directory = packed && (yield* decompress(packed));
  const modules = directory && readModules(directory);
  if (!versions || !modules) return 'unknown';
  const version = versions.length > VERSION_HEADER_SIZE ? u16le(versions, 2) : NOT_COMPILED;
  for (const module of modules) {
    const stream = yield* take(module.stream);
    const code = stream ? yield* codeInModule(stream, module, version) : 'unknown';
    if (code !== 'none') return code;
  }
  // A compiled project has a list of its own, which may name a module that the directory leaves out.
  return [...unread.keys()].every((name) => DERIVED_STREAM.test(name)) ? 'none' : 'unknown';
}

function* codeInModule(stream: Uint8Array, { sourceOffset }: Module, version: number): Parser<Code> {
  const source = yield* decompress(stream.subarray(sourceOffset));
  if (!source) return 'unknown';
  if (!(yield* isSourceEmpty(latin1(source)))) return 'some';
  if (sourceOffset === 0) return version === NOT_COMPILED ? 'none' : 'unknown';
  spend(COST.scannedByte * stream.length);
  const isEmpty = isCompiledEmpty(stream.subarray(0, sourceOffset), version);
  if (isEmpty === undefined) return 'unknown';
  return isEmpty ? 'none' : 'some';
}
