import type { Parser } from '../../io/parser.js';
import { asking, type Subject } from '../../io/subject.js';
import { holds, IWORK_DOCUMENT, IWORK_INDEX, readPart, readZipPackage } from './package.js';

const SLIDE = /\nindex\/(?:master|template)?slide/;
/** A Pages document may hold tables too, but its first message is of type 10,000, which Snappy leaves as it is. */
const PAGES_MESSAGE = '\x08\x90\x4e';
/** iWork '09 has one XML file, whose root is `sl:document` in Pages and `ls:document` in Numbers. */
const ROOT_OF_09 = /<(sl|ls):document\s[^>]*developer\.apple\.com\/namespaces/;
/** A package is a folder, which is zipped as it is or from inside. Its index is packed again, or encrypted. */
const PACKAGE_INDEX = /\n(?:[^\n/]{1,255}\/)?index(?:\.zip|\/document\.iwa|\.(?:xml|apxl)(?:\.gz)?)\n/;
const PACKAGE_MARK = /[\n/](?:buildversionhistory\.plist|metadata\/documentidentifier|quicklook\/thumbnail\.\w+)\n/;
const PACKAGE_FOLDER = /\n[^\n/]{1,255}\.(key|pages|numbers)\//;

/** The extension of the iWork application that wrote a ZIP, or anything else. */
function* readIworkKind(subject: Subject): Parser<string> {
  const zip = yield* subject.shared(readZipPackage);
  const { listing, parts } = zip;
  const document = parts.get(IWORK_DOCUMENT);
  if ((document && SLIDE.test(listing)) || holds(zip, 'index.apxl')) return 'key';
  if (document) {
    const isPages =
      !holds(zip, 'index/tables/') || (yield* readPart(document, 32)).slice(0, 32).includes(PAGES_MESSAGE);
    return isPages ? 'pages' : 'numbers';
  }
  const { extension } = subject;
  if (extension === 'zip') return '';
  const index = yield* readPart(parts.get(IWORK_INDEX), 1024);
  const root = ROOT_OF_09.exec(index.slice(0, 1024))?.[1];
  if (root) return root === 'sl' ? 'pages' : 'numbers';
  const isPackage = !index.startsWith('<') && PACKAGE_MARK.test(listing) && PACKAGE_INDEX.test(listing);
  return isPackage ? (PACKAGE_FOLDER.exec(listing)?.[1] ?? extension) : '';
}

export function isIwork(extension: string): (subject: Subject) => Parser<boolean> {
  return asking(readIworkKind, (kind) => kind === extension);
}
