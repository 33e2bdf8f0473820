import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import type { TypeDefinition } from '../file-type.js';
import { type FileType, format } from '../file-type.js';
import { isIwork } from '../zip/iwork.js';
import { holds, inZip, JAR_MANIFEST, LONGEST_MANIFEST, readPart, readZipPackage } from '../zip/package.js';
import { Zip } from './archive.js';

const OPEN_DOCUMENT = 'application/vnd.oasis.opendocument.';

/** A document whose `mimetype` entry holds its MIME type. */
function selfNamed(definition: TypeDefinition): FileType {
  const probe = inZip(({ mimetype }) => mimetype === definition.mime);
  return format({ category: 'document', parent: Zip, probe, ...definition });
}

/** OASIS OpenDocument: a text document. */
export const Odt: FileType = selfNamed({
  name: 'OpenDocument text document',
  mime: `${OPEN_DOCUMENT}text`,
  extensions: ['odt'],
});

/** OASIS OpenDocument: a text template. */
export const Ott: FileType = selfNamed({
  name: 'OpenDocument text template',
  mime: `${OPEN_DOCUMENT}text-template`,
  extensions: ['ott'],
});

/** OASIS OpenDocument: a spreadsheet. */
export const Ods: FileType = selfNamed({
  name: 'OpenDocument spreadsheet',
  mime: `${OPEN_DOCUMENT}spreadsheet`,
  extensions: ['ods'],
});

/** OASIS OpenDocument: a spreadsheet template. */
export const Ots: FileType = selfNamed({
  name: 'OpenDocument spreadsheet template',
  mime: `${OPEN_DOCUMENT}spreadsheet-template`,
  extensions: ['ots'],
});

/** OASIS OpenDocument: a presentation. */
export const Odp: FileType = selfNamed({
  name: 'OpenDocument presentation',
  mime: `${OPEN_DOCUMENT}presentation`,
  extensions: ['odp'],
});

/** OASIS OpenDocument: a presentation template. */
export const Otp: FileType = selfNamed({
  name: 'OpenDocument presentation template',
  mime: `${OPEN_DOCUMENT}presentation-template`,
  extensions: ['otp'],
});

/** OASIS OpenDocument: a drawing. */
export const Odg: FileType = selfNamed({
  name: 'OpenDocument drawing',
  mime: `${OPEN_DOCUMENT}graphics`,
  extensions: ['odg'],
});

/** OASIS OpenDocument: a drawing template. */
export const Otg: FileType = selfNamed({
  name: 'OpenDocument drawing template',
  mime: `${OPEN_DOCUMENT}graphics-template`,
  extensions: ['otg'],
});

/** OASIS OpenDocument: a formula. */
export const Odf: FileType = selfNamed({
  name: 'OpenDocument formula',
  mime: `${OPEN_DOCUMENT}formula`,
  extensions: ['odf'],
});

/** https://www.w3.org/TR/epub-33/#sec-zip-container-mime */
export const Epub: FileType = selfNamed({
  name: 'EPUB e-book',
  mime: 'application/epub+zip',
  extensions: ['epub'],
  byName: inZip((zip) => holds(zip, 'meta-inf/container.xml')),
});

/** An Apple Keynote presentation. */
export const Keynote: FileType = format({
  name: 'Keynote presentation',
  label: 'Keynote',
  mime: 'application/vnd.apple.keynote',
  aliases: ['application/x-iwork-keynote-sffkey'],
  extensions: ['key'],
  category: 'document',
  parent: Zip,
  rank: 1,
  probe: isIwork('key'),
});

/** An Apple Pages document. */
export const Pages: FileType = format({
  name: 'Pages document',
  label: 'Pages',
  mime: 'application/vnd.apple.pages',
  aliases: ['application/x-iwork-pages-sffpages'],
  extensions: ['pages'],
  category: 'document',
  parent: Zip,
  rank: 2,
  probe: isIwork('pages'),
});

/** An Apple Numbers spreadsheet. */
export const Numbers: FileType = format({
  name: 'Numbers spreadsheet',
  label: 'Numbers',
  mime: 'application/vnd.apple.numbers',
  aliases: ['application/x-iwork-numbers-sffnumbers'],
  extensions: ['numbers'],
  category: 'document',
  parent: Zip,
  rank: 3,
  probe: isIwork('numbers'),
});

/** An Android application. */
export const Apk: FileType = format({
  name: 'Android app',
  mime: 'application/vnd.android.package-archive',
  extensions: ['apk'],
  category: 'executable',
  parent: Zip,
  rank: 2,
  probe: inZip((zip) =>
    holds(zip, 'androidmanifest.xml')
      ? holds(zip, 'classes.dex') || holds(zip, 'resources.arsc')
      : !zip.isWhole && (holds(zip, 'classes.dex') || holds(zip, 'meta-inf/com/android/')),
  ),
});

/** An Android library. */
export const Aar: FileType = format({
  name: 'Android library',
  mime: 'application/x-android-aar',
  extensions: ['aar'],
  category: 'executable',
  parent: Zip,
  rank: 1,
  probe: inZip((zip) => holds(zip, 'androidmanifest.xml') && holds(zip, 'classes.jar')),
});

/** An iOS application. */
export const Ipa: FileType = format({
  name: 'iOS app',
  mime: 'application/x-ios-app',
  extensions: ['ipa'],
  category: 'executable',
  parent: Zip,
  rank: 1,
  probe: inZip(({ listing }) => /\npayload\/[^\n/]{1,255}\.app\//.test(listing)),
});

/** A Firefox extension. */
export const Xpi: FileType = format({
  name: 'Firefox extension',
  mime: 'application/x-xpinstall',
  extensions: ['xpi'],
  category: 'executable',
  parent: Zip,
  rank: 1,
  probe: inZip((zip) => holds(zip, 'meta-inf/mozilla.rsa') || holds(zip, 'install.rdf')),
});

/** A Java web application. */
export const War: FileType = format({
  name: 'Java web archive',
  mime: 'application/x-java-web-archive',
  extensions: ['war'],
  category: 'executable',
  parent: Zip,
  rank: 3,
  probe: inZip((zip) => holds(zip, 'web-inf/')),
});

/** A Java archive. Other packages are signed with the same manifest, so it is tried last. */
export const Jar: FileType = format({
  name: 'Java archive',
  mime: 'application/java-archive',
  aliases: ['application/x-java-archive'],
  extensions: ['jar', 'ear'],
  category: 'executable',
  parent: Zip,
  rank: 4,
  probe: isJar,
  byName: inZip(({ listing }) => listing.includes('.class\n')),
});

/** OGC KML, zipped: `doc.kml`, or any KML file as the first entry. */
export const Kmz: FileType = format({
  name: 'KMZ map',
  mime: 'application/vnd.google-earth.kmz',
  extensions: ['kmz'],
  category: 'data',
  parent: Zip,
  rank: 3,
  probe: inZip(
    (zip, { extension }) => holds(zip, 'doc.kml') || (extension !== 'zip' && /^\n[^\n/]+\.kml\n/.test(zip.listing)),
  ),
  byName: inZip(({ listing }) => listing.includes('.kml\n')),
});

const CLASS_FILE = /\.class\/?\n/;
const RUNS_SOMETHING = /^(?:main-class|class-path|launcher-agent-class):/im;

/** Build tools put a manifest in plain archives too. One that is called a ZIP is one, unless Java has something to run. */
function* isJar(subject: Subject): Parser<boolean> {
  const zip = yield* subject.shared(readZipPackage);
  if (!holds(zip, 'meta-inf/')) return false;
  if (CLASS_FILE.test(zip.listing)) return true;
  const manifest = zip.parts.get(JAR_MANIFEST);
  if (!manifest || subject.extension !== 'zip') return manifest !== undefined;
  const text = yield* readPart(manifest, LONGEST_MANIFEST);
  const isAllRead = text.length === manifest.size && text.length < LONGEST_MANIFEST;
  return !isAllRead || RUNS_SOMETHING.test(text);
}
