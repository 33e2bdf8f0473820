import type { Parser } from '../../io/parser.js';
import type { CompoundContents, Storage } from '../cfb/streams.js';
import type { Finding } from '../facts.js';
import type { Wants } from '../inspector.js';
import { findingsOf, MACROS, UNSEEN_MACROS } from './findings.js';
import { hasPresentationMacros, readPresentationUser } from './presentation.js';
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
  const isEncrypted = yield* scan.scanStorage(root);
  if (wants.activeContent) {
    for (const storage of others) yield* scan.scanStorage(storage);
    if (!scan.macros && (yield* codeIn(contents)) !== 'none') scan.macros = MACROS;
  }
  return findingsOf(scan.macros, isEncrypted);
}

class LegacyScan {
  macros: Finding | undefined = undefined;

  /** Streams that add up to more than the file share their sectors, so `bytesLeft` is counted down. */
  constructor(
    private readonly contents: CompoundContents,
    private bytesLeft: number,
  ) {}

  /** Notes macros in the main streams of a storage, and says whether it is encrypted. */
  *scanStorage({ entries }: Storage): Parser<boolean> {
    const { contents } = this;
    const streams = entries.filter(({ isStream }) => isStream);
    const users = streams.filter(({ name }) => USER_STREAM.test(name));
    const user = users.length > 0 ? yield* contents.parse(users[0], readPresentationUser()) : undefined;
    let isEncrypted = user?.isEncrypted === true || entries.some(({ name }) => name === 'encryptedpackage');
    for (const stream of streams) {
      const { name } = stream;
      if (name === 'worddocument') isEncrypted ||= (yield* contents.parse(stream, readWordFlags())).isEncrypted;
      const isWorkbook = WORKBOOK_STREAM.test(name);
      if (!isWorkbook && (user?.isEncrypted || !PRESENTATION_STREAM.test(name))) continue;
      const size = contents.sizeOf(stream);
      this.bytesLeft -= size;
      if (this.bytesLeft < 0 || users.length > 1) this.macros ??= UNSEEN_MACROS;
      else if (isWorkbook) {
        const workbook = yield* contents.parse(stream, scanWorkbook('globals'));
        isEncrypted ||= workbook.isEncrypted;
        if (workbook.hasMacros) this.macros = MACROS;
      } else if (yield* contents.parse(stream, hasPresentationMacros(size, user?.lastEdit))) {
        this.macros = MACROS;
      }
    }
    return isEncrypted;
  }
}
