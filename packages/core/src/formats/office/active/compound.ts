// Word, Excel and PowerPoint from 97 to 2003.
// biome-ignore-all lint/suspicious/noControlCharactersInRegex: the names of streams begin with them.
import type { Parser } from '../../../io/parser.js';
import type { Subject } from '../../../io/subject.js';
import { type CfbEntry, readCfbRoot } from '../../cfb/reader.js';
import { CompoundContents } from '../../cfb/streams.js';
import type { Scanner } from '../../inspector.js';
import { documentScanner, type Search } from '../../search.js';
import { readPresentationUser } from '../presentation.js';
import { vetObject } from './objects.js';
import { vetOwnObject } from './package.js';
import { scanPresentationStream } from './presentation.js';
import { scanWordStreams } from './word.js';
import { scanWorkbookStream } from './workbook.js';

// By how they begin, since Office ends a name at its stated length.
const MAIN_STREAM = /^(?:worddocument|(?:work)?book|powerpoint document)/;
/** Word keeps its objects in a pool, and Excel beside the workbook. */
const OBJECT_STORAGE = /^(?:_-?\d+|(?:mbd|lnk)[\da-f]{8})/;
/** Whatever a storage is called, these make it an object. */
const OBJECT_STREAM = /^(?:\x01ole10native|package|\x03ocxname)/;

export const scanCompound: Scanner = /* @__PURE__ */ documentScanner(scanStorages);

function* scanStorages(subject: Subject, search: Search): Parser<void> {
  const { file, root } = yield* subject.shared(readCfbRoot);
  const contents = root && (yield* CompoundContents.list(subject, file, root));
  if (!contents || contents.isAmbiguous) return search.note('unreadable', 'a damaged list of streams');
  const [{ entries }, ...others] = contents.storages;
  const streams = entries.filter(({ isStream }) => isStream);
  if (new Set(streams.map(({ name }) => name)).size < streams.length)
    search.note('unreadable', 'two streams of one name');
  const mains = streams.filter(({ name }) => MAIN_STREAM.test(name));
  if (mains.length === 0 || entries.some(({ name }) => name === 'pp97_dualstorage' || name === 'encryptedpackage')) {
    return search.note('unreadable', 'a layout that is not known');
  }
  for (const main of mains) if (!search.isDone) yield* scanMain(contents, main, streams, search);

  if (streams.some(({ name, size }) => name === 'ctls' && size > 0)) search.note('embedded-file', 'an ActiveX control');
  if (streams.some(({ name }) => OBJECT_STREAM.test(name))) search.note('embedded-file', 'an embedded file');
  const pooled = new Set(others.flatMap((storage) => (storage.name.startsWith('objectpool') ? storage.entries : [])));
  for (const storage of others) {
    const isObject =
      pooled.has(storage.entry) ||
      OBJECT_STORAGE.test(storage.name) ||
      storage.entries.some(({ name }) => OBJECT_STREAM.test(name));
    if (isObject && !search.isDone) yield* vetObject(contents, storage, search, { vetOwnObject });
  }
}

function* scanMain(contents: CompoundContents, main: CfbEntry, streams: CfbEntry[], search: Search): Parser<void> {
  const size = contents.sizeOf(main);
  if (main.name.startsWith('word')) return yield* scanWordStreams(contents, main, streams, search);
  if (!main.name.startsWith('power')) return yield* contents.parse(main, scanWorkbookStream(size, search));
  const stream = streams.find(({ name }) => name.startsWith('current user'));
  const user = stream && (yield* contents.parse(stream, readPresentationUser()));
  if (!user || user.isEncrypted) return search.note('unreadable', 'slides that cannot be found');
  yield* contents.parse(main, scanPresentationStream(size, user.lastEdit, search));
}
