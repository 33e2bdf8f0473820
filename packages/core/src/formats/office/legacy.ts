import type { Parser } from '../../io/parser.js';
import type { CfbEntry } from '../cfb/reader.js';
import type { CompoundContents, Storage } from '../cfb/streams.js';
import type { Finding } from '../facts.js';
import type { Wants } from '../inspector.js';
import { BUILT_IN_PASSWORD, findingsOf, MACROS, PASSWORD, UNSEEN_MACROS } from './findings.js';
import { hasPresentationMacros, opensWithoutPassword, readPresentationUser } from './presentation.js';
import { codeIn } from './vba/project.js';
import { readWordFlags } from './word.js';
import { scanWorkbook } from './workbook.js';

// By how they begin, since Office ends a name at its stated length and takes the first of two alike.
const WORKBOOK_STREAM = /^(?:work)?book/;
const PRESENTATION_STREAM = /^powerpoint document/;
const USER_STREAM = /^current user/;

/** Macros and passwords in Office files from before 2007. Macros count in embedded objects too. */
export function* findInLegacyOffice(contents: CompoundContents, fileSize: number, wants: Wants): Parser<Finding[]> {
  const scan = new LegacyScan(contents, fileSize);
  const [root, ...others] = contents.storages;
  const encryption = yield* scan.scanStorage(root);
  if (wants.activeContent) {
    for (const storage of others) yield* scan.scanStorage(storage);
    if (!scan.macros && (yield* codeIn(contents)) !== 'none') scan.macros = MACROS;
  }
  return findingsOf(scan.macros, encryption);
}

class LegacyScan {
  macros: Finding | undefined = undefined;

  /** Streams that add up to more than the file share their sectors, so `bytesLeft` is counted down. */
  constructor(
    private readonly contents: CompoundContents,
    private bytesLeft: number,
  ) {}

  /** Notes macros in the main streams of a storage, and says how it is encrypted. */
  *scanStorage({ entries }: Storage): Parser<Finding | undefined> {
    const { contents } = this;
    const streams = entries.filter(({ isStream }) => isStream);
    const users = streams.filter(({ name }) => USER_STREAM.test(name));
    const user = users.length > 0 ? yield* contents.parse(users[0], readPresentationUser()) : undefined;
    const found = [entries.some(({ name }) => name === 'encryptedpackage') ? PASSWORD : undefined];
    if (user?.isEncrypted) found.push(yield* this.presentationPassword(streams, user.lastEdit));
    for (const stream of streams) {
      const { name } = stream;
      if (name === 'worddocument' && (yield* contents.parse(stream, readWordFlags())).isEncrypted) found.push(PASSWORD);
      const isWorkbook = WORKBOOK_STREAM.test(name);
      if (!isWorkbook && (user?.isEncrypted || !PRESENTATION_STREAM.test(name))) continue;
      const size = contents.sizeOf(stream);
      this.bytesLeft -= size;
      if (this.bytesLeft < 0 || users.length > 1) this.macros ??= UNSEEN_MACROS;
      else if (isWorkbook) {
        const workbook = yield* contents.parse(stream, scanWorkbook('globals'));
        found.push(workbook.encryption);
        if (workbook.hasMacros) this.macros = MACROS;
      } else if (yield* contents.parse(stream, hasPresentationMacros(size, user?.lastEdit))) this.macros = MACROS;
    }
    return found.includes(PASSWORD) ? PASSWORD : found.find(Boolean);
  }

  private *presentationPassword(streams: readonly CfbEntry[], lastEdit: number): Parser<Finding> {
    const { contents } = this;
    const stream = streams.find(({ name }) => PRESENTATION_STREAM.test(name));
    const opens = stream && (yield* contents.parse(stream, opensWithoutPassword(contents.sizeOf(stream), lastEdit)));
    return opens ? BUILT_IN_PASSWORD : PASSWORD;
  }
}
