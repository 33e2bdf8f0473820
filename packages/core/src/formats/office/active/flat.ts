// Office documents that are one XML file. Flat OpenDocument is looked into. Microsoft's kinds hold their macros and
// objects packed and encoded, and are not.

import type { Parser } from '../../../io/parser.js';
import { eachPiece } from '../../../io/pieces.js';
import type { Subject } from '../../../io/subject.js';
import type { FileType } from '../../file-type.js';
import type { Scanner } from '../../inspector.js';
import { documentScanner, type Search } from '../../search.js';
import { localName, readProlog } from '../../xml/prolog.js';
import { type MarkupHandler, MarkupReader } from './markup.js';
import { OpenDocumentContent } from './open-document.js';

const MICROSOFT_NAMESPACE = /schemas\.microsoft\.com\/office\/|urn:schemas-microsoft-com:office:/;
const MICROSOFT_ROOTS = ['wordDocument', 'Workbook', 'package'];
const OPEN_NAMESPACE = /opendocument:xmlns:office|openoffice\.org\/2000\/office/;

export const scanFlatOffice: Scanner = /* @__PURE__ */ documentScanner(function* (
  subject: Subject,
  search: Search,
  type: FileType,
): Parser<void> {
  const content = new OpenDocumentContent('', false, search, []);
  let isOpenDocument: boolean | undefined;
  const handler: MarkupHandler = {
    open(name, tag) {
      // A reference could spell a namespace.
      const isIn = (namespace: RegExp): boolean => namespace.test(tag.source) || tag.source.includes('&');
      if (isOpenDocument === undefined && MICROSOFT_ROOTS.includes(name) && isIn(MICROSOFT_NAMESPACE)) {
        search.giveUp(type);
      }
      isOpenDocument ??= name === 'document' && isIn(OPEN_NAMESPACE);
      if (isOpenDocument) content.open(name, tag);
    },
    close: (name) => content.close(name),
    get wantsText() {
      return content.wantsText;
    },
    text: (text) => content.text(text),
    finish() {},
  };
  const reader = new MarkupReader([handler]);
  yield* eachPiece({ offset: 0, length: subject.size }, (piece) => {
    reader.write(piece);
    return isOpenDocument !== false && !search.isDone;
  });
  if (isOpenDocument !== false) reader.end();
  const mayBeOffice =
    isOpenDocument || ['document', ...MICROSOFT_ROOTS].includes(localName((yield* subject.shared(readProlog)).root));
  if (reader.isOpaque && mayBeOffice) search.note('unreadable', 'markup that cannot be read');
});
