// [MS-OVBA] 2.2 and 2.3.4

import { hasText, latin1, u16le } from '../../../io/bytes.js';
import type { Parser } from '../../../io/parser.js';
import { inBytes } from '../../../io/slice.js';
import { FileSubject, HEAD_SIZE } from '../../../io/subject.js';
import { type CfbEntry, readCfbRoot } from '../../cfb/reader.js';
import { CompoundContents, type Storage } from '../../cfb/streams.js';
import { isCompiledEmpty } from './compiled.js';
import { decompress } from './compression.js';
import { type Module, readModules } from './directory.js';
import { isSourceEmpty } from './source.js';

/** Whether there is code. It is `none` only when both the source and the compiled code were shown to be empty. */
export type Code = 'none' | 'some' | 'unknown';

const COMPOUND_SIGNATURE = '\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1';
/** A project with no code takes about a kilobyte a sheet. */
const LONGEST_PROJECT = 4 * 1024 * 1024;
const LONGEST_STREAM = 256 * 1024;
/** How much is read and unpacked for all the projects of one file. */
const MAX_WORK = 16 * 1024 * 1024;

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

/** Looks for code in the VBA projects of one document. Excel leaves an empty project behind when macros are deleted. */
export class VbaScan {
  private workLeft = MAX_WORK;

  /** Whether a project of this size may be read, which counts against the work that is left. */
  mayUnpack(size: number): boolean {
    return size <= LONGEST_PROJECT && this.spend(size);
  }

  /** In a project that is a compound file of its own. */
  *codeInFile(bytes: Uint8Array): Parser<Code> {
    if (!hasText(bytes, 0, COMPOUND_SIGNATURE)) return 'unknown';
    return yield* inBytes(bytes, this.codeInOwnFile(new FileSubject(bytes.subarray(0, HEAD_SIZE), bytes.length, '')));
  }

  /** In all the projects of a compound file. */
  *codeIn(contents: CompoundContents): Parser<Code> {
    for (const storage of contents.storages) {
      const code = isProject(storage) ? yield* this.codeInProject(contents, storage) : 'none';
      if (code !== 'none') return code;
    }
    return 'none';
  }

  private *codeInOwnFile(subject: FileSubject): Parser<Code> {
    const { file, root } = yield* readCfbRoot(subject);
    const contents = root && (yield* CompoundContents.list(subject, file, root));
    return contents?.storages.some(isProject) ? yield* this.codeIn(contents) : 'unknown';
  }

  private *codeInProject(contents: CompoundContents, { entries }: Storage): Parser<Code> {
    const unread = new Map(entries.map((entry) => [entry.name, entry]));
    if (contents.isAmbiguous || unread.size < entries.length) return 'unknown';
    if (entries.every(({ isStream, size }) => isStream && size === 0)) return 'none';
    const take = (name: string): Parser<Uint8Array | undefined> => {
      const stream = unread.get(name);
      unread.delete(name);
      return this.read(contents, stream);
    };
    const versions = yield* take(VERSION_STREAM);
    const directory = this.unpack(yield* take('dir'));
    const modules = directory && readModules(directory);
    if (!versions || !modules) return 'unknown';
    const version = versions.length > VERSION_HEADER_SIZE ? u16le(versions, 2) : NOT_COMPILED;
    for (const module of modules) {
      const stream = yield* take(module.stream);
      const code = stream ? this.codeInModule(stream, module, version) : 'unknown';
      if (code !== 'none') return code;
    }
    // A compiled project has a list of its own, which may name a module that the directory leaves out.
    return [...unread.keys()].every((name) => DERIVED_STREAM.test(name)) ? 'none' : 'unknown';
  }

  private codeInModule(stream: Uint8Array, { sourceOffset }: Module, version: number): Code {
    const source = this.unpack(stream.subarray(sourceOffset));
    if (!source) return 'unknown';
    if (!isSourceEmpty(latin1(source))) return 'some';
    if (sourceOffset === 0) return version === NOT_COMPILED ? 'none' : 'unknown';
    const isEmpty = isCompiledEmpty(stream.subarray(0, sourceOffset), version);
    if (isEmpty === undefined) return 'unknown';
    return isEmpty ? 'none' : 'some';
  }

  private *read(contents: CompoundContents, stream: CfbEntry | undefined): Parser<Uint8Array | undefined> {
    const mayRead = stream?.isStream && stream.size <= LONGEST_STREAM && this.spend(stream.size);
    return mayRead ? yield* contents.readWhole(stream) : undefined;
  }

  private unpack(packed: Uint8Array | undefined): Uint8Array | undefined {
    const bytes = packed && decompress(packed, LONGEST_STREAM);
    return this.spend(bytes?.length ?? LONGEST_STREAM) ? bytes : undefined;
  }

  private spend(work: number): boolean {
    this.workLeft -= work;
    return this.workLeft >= 0;
  }
}
