import { noteTooComplex } from '../../io/budget.js';
import { latin1, u16le, u32le } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { type FileType, format } from '../file-type.js';
import { isTarHeader } from '../tar/reader.js';
import { notText } from '../text/charset.js';

/** The PKWARE application note: an entry, the end of an empty archive, or the mark of a split one. */
export const Zip: FileType = format({
  name: 'ZIP archive',
  mime: 'application/zip',
  aliases: ['application/x-zip-compressed', 'application/x-zip'],
  extensions: ['zip'],
  category: 'archive',
  magic: ['"PK" 03 04', '"PK" 05 06', '"PK" 07 08 "PK"', '"PK00PK" 03 04'],
});

/** POSIX, GNU and V7 tar. It opens with a file name that could look like any signature, so it is tried first. */
export const Tar: FileType = format({
  name: 'tar archive',
  label: 'tar',
  mime: 'application/x-tar',
  aliases: ['application/tar'],
  extensions: ['tar'],
  category: 'archive',
  rank: -1,
  // The headers of other formats often have zeros where the checksum would be.
  test: (head) => (u32le(head, 148) | u32le(head, 152)) !== 0 && isTarHeader(head),
});

/** RFC 1952 */
export const Gzip: FileType = format({
  name: 'gzip file',
  label: 'gzip',
  mime: 'application/gzip',
  aliases: ['application/x-gzip'],
  extensions: ['gz', 'tgz', 'tar.gz', 'gzip'],
  category: 'archive',
  magic: '1F 8B 08',
});

/** A block size, then the mark of a block or of the end. */
export const Bzip2: FileType = format({
  name: 'bzip2 file',
  label: 'bzip2',
  mime: 'application/x-bzip2',
  extensions: ['bz2', 'tbz2', 'tbz'],
  category: 'archive',
  magic: ['"BZh" ?? "1AY&SY"', '"BZh" ?? 17 72 45 38 50 90'],
});

/** https://tukaani.org/xz/xz-file-format.txt */
export const Xz: FileType = format({
  name: 'XZ file',
  mime: 'application/x-xz',
  extensions: ['xz', 'txz'],
  category: 'archive',
  magic: 'FD "7zXZ" 00',
});

/** RFC 8878 */
export const Zstd: FileType = format({
  name: 'Zstandard file',
  label: 'Zstandard',
  mime: 'application/zstd',
  extensions: ['zst', 'tzst'],
  category: 'archive',
  magic: ['28 B5 2F FD', { bytes: '50 2A 4D 18', mask: 'F0 FF FF FF' }],
  probe: firstFrameIs(0xfd2fb528),
});

/** The LZ4 frame format, and its legacy form. */
export const Lz4: FileType = format({
  name: 'LZ4 file',
  mime: 'application/x-lz4',
  extensions: ['lz4'],
  category: 'archive',
  magic: ['04 22 4D 18', '02 21 4C 18', { bytes: '50 2A 4D 18', mask: 'F0 FF FF FF' }],
  probe: firstFrameIs(0x184d2204, 0x184c2102),
});

/** An lzip member. */
export const Lzip: FileType = format({
  name: 'lzip file',
  label: 'lzip',
  mime: 'application/x-lzip',
  aliases: ['application/lzip'],
  extensions: ['lz'],
  category: 'archive',
  magic: '"LZIP"',
  test: notText,
});

/** The output of Unix `compress`. */
export const Compress: FileType = format({
  name: 'compressed Unix file',
  mime: 'application/x-compress',
  extensions: ['Z'],
  category: 'archive',
  magic: ['1F 9D', '1F A0'],
});

/** 7-Zip. */
export const SevenZip: FileType = format({
  name: '7-Zip archive',
  label: '7z',
  mime: 'application/x-7z-compressed',
  extensions: ['7z'],
  category: 'archive',
  magic: '"7z" BC AF 27 1C',
});

/** RAR 4 and 5. */
export const Rar: FileType = format({
  name: 'RAR archive',
  mime: 'application/vnd.rar',
  aliases: ['application/x-rar-compressed', 'application/x-rar'],
  extensions: ['rar'],
  category: 'archive',
  magic: '"Rar!" 1A 07',
});

/** Microsoft and InstallShield cabinets. */
export const Cab: FileType = format({
  name: 'cabinet archive',
  mime: 'application/vnd.ms-cab-compressed',
  extensions: ['cab'],
  category: 'archive',
  magic: ['"MSCF"', '"ISc("'],
  test: notText,
});

/** A Unix archive or static library. */
export const Ar: FileType = format({
  name: 'ar archive',
  mime: 'application/x-archive',
  aliases: ['application/x-unix-archive'],
  extensions: ['ar', 'a', 'lib'],
  category: 'archive',
  magic: '"!<arch>" 0A',
});

/** A Debian package. */
export const Deb: FileType = format({
  name: 'Debian package',
  mime: 'application/vnd.debian.binary-package',
  aliases: ['application/x-deb'],
  extensions: ['deb', 'udeb'],
  category: 'executable',
  parent: Ar,
  magic: { offset: 8, bytes: '"debian-binary"' },
});

/** An RPM package. */
export const Rpm: FileType = format({
  name: 'RPM package',
  mime: 'application/x-rpm',
  extensions: ['rpm'],
  category: 'executable',
  magic: 'ED AB EE DB',
});

/** cpio, in its ASCII and binary forms. */
export const Cpio: FileType = format({
  name: 'cpio archive',
  label: 'cpio',
  mime: 'application/x-cpio',
  extensions: ['cpio'],
  category: 'archive',
  magic: ['"070707"', '"070701"', '"070702"', 'C7 71', '71 C7'],
  test: notText,
});

/** LHA: a method such as `-lh5-` after the size and checksum of the header. */
export const Lzh: FileType = format({
  name: 'LHA archive',
  mime: 'application/x-lzh-compressed',
  aliases: ['application/x-lha'],
  extensions: ['lzh', 'lha'],
  category: 'archive',
  magic: [
    { offset: 2, bytes: '"-lh" ?? "-"' },
    { offset: 2, bytes: '"-lz" ?? "-"' },
  ],
  test: notText,
});

/** ARJ. Its first header is at most 2,600 bytes. */
export const Arj: FileType = format({
  name: 'ARJ archive',
  mime: 'application/x-arj',
  extensions: ['arj'],
  category: 'archive',
  magic: '60 EA',
  test: (head) => u16le(head, 2) <= 2600 && head[10] === 2,
});

/** ACE. */
export const Ace: FileType = format({
  name: 'ACE archive',
  mime: 'application/x-ace-compressed',
  extensions: ['ace'],
  category: 'archive',
  magic: { offset: 7, bytes: '"**ACE**"' },
  test: notText,
});

/** XAR, as in macOS installers. */
export const Xar: FileType = format({
  name: 'XAR archive',
  mime: 'application/x-xar',
  extensions: ['xar', 'pkg'],
  category: 'archive',
  magic: '"xar!" 00',
});

/** Electron's archive: a JSON index behind four lengths. */
export const Asar: FileType = format({
  name: 'Electron archive',
  mime: 'application/x-asar',
  extensions: ['asar'],
  category: 'archive',
  magic: '04 00 00 00',
  test: (head) => /^\{\s*"files"/.test(latin1(head, 16, 48)),
});

const MAX_SKIPPED_FRAMES = 64;

/** Zstandard and LZ4 share one kind of skippable frame, so the first real frame decides. */
function firstFrameIs(...magics: number[]): (subject: Subject) => Parser<boolean> {
  return function* ({ head }) {
    let frame = head;
    for (let offset = 0, skipped = 0; u32le(frame, 0) >>> 4 === 0x184d2a5; skipped++) {
      if (skipped === MAX_SKIPPED_FRAMES) {
        noteTooComplex('it opens with too many skippable frames');
        break;
      }
      offset += 8 + u32le(frame, 4);
      frame = yield { offset, length: 8 };
    }
    return magics.includes(u32le(frame, 0));
  };
}
