import { u16le, u32le } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { inCfb } from '../cfb/reader.js';
import { type FileType, format } from '../file-type.js';
import { opensAsBiff } from '../office/biff.js';
import {
  Docm,
  Docx,
  Dotm,
  Dotx,
  Potm,
  Potx,
  Ppsm,
  Ppsx,
  Pptm,
  Pptx,
  Xlsb,
  Xlsm,
  Xlsx,
  Xltm,
  Xltx,
} from './open-xml.js';

type Probe = (subject: Subject) => Parser<boolean>;

/** `opensLike` sees the first sector, which in a file cut before its directory is all that there is to go by. */
function hasStream(wanted: string[], opensLike?: (head: Uint8Array) => boolean): Probe {
  return inCfb(
    ({ names, isWhole }, { head, isPrefix }) =>
      wanted.some((name) => names.has(name)) ||
      (!isWhole && !isPrefix && names.size === 0 && opensLike?.(head) === true),
  );
}

/** Lets a name say what a file was before it lost its directory, so that it is refused as truncated. */
const lacksDirectory: Probe = inCfb(({ isWhole, names }) => !isWhole && names.size === 0);

/** [MS-CFB]: the container of Office files before 2007. */
export const Cfb: FileType = format({
  name: 'compound file',
  mime: 'application/x-cfb',
  aliases: ['application/x-ole-storage'],
  extensions: ['cfb'],
  magic: 'D0 CF 11 E0 A1 B1 1A E1',
});

/** A Windows Installer package, patch or transform, by the class of its root or its table of strings. */
export const Msi: FileType = format({
  name: 'Windows installer',
  mime: 'application/x-msi',
  aliases: ['application/x-ms-installer'],
  extensions: ['msi', 'msp', 'mst'],
  category: 'executable',
  parent: Cfb,
  rank: -1,
  probe: inCfb(
    ({ root, names }) =>
      [0xc1082, 0xc1084, 0xc1086].includes(root?.classId ?? 0) ||
      names.has('\u4840\u3f3f\u4577\u446c\u3e6a\u44b2\u482f'),
  ),
});

/** [MS-DOC] */
export const Doc: FileType = format({
  name: 'Word 97–2003 document',
  mime: 'application/msword',
  aliases: ['application/vnd.ms-word'],
  extensions: ['doc', 'dot'],
  category: 'document',
  parent: Cfb,
  probe: hasStream(['worddocument'], (head) => u16le(head, 512) === 0xa5ec),
  byName: lacksDirectory,
});

/** Word 1 and 2 for Windows, from before the compound file. */
export const EarlyDoc: FileType = format({
  name: 'Word 2 document',
  mime: 'application/x-msword2',
  aliases: ['application/msword'],
  extensions: ['doc'],
  category: 'document',
  olderFormOf: Doc,
  magic: ['DB A5 2D 00', '9B A5 21 00'],
});

/** [MS-XLS] */
export const Xls: FileType = format({
  name: 'Excel 97–2003 workbook',
  mime: 'application/vnd.ms-excel',
  aliases: ['application/msexcel'],
  extensions: ['xls', 'xlt', 'xla'],
  category: 'document',
  parent: Cfb,
  rank: 1,
  probe: hasStream(['workbook', 'book'], (head) => u16le(head, 512) === 0x0809),
  byName: lacksDirectory,
});

/** Excel's records with no compound file around them, as Excel 2 to 4 and some exporters write them. */
export const BareXls: FileType = format({
  name: 'Excel 2–4 worksheet',
  mime: 'application/x-excel-biff',
  aliases: ['application/vnd.ms-excel'],
  extensions: ['xls'],
  category: 'document',
  olderFormOf: Xls,
  magic: '09 ?? ?? 00',
  test: opensAsBiff,
});

/** [MS-PPT], and PowerPoint 4 and 95. */
export const Ppt: FileType = format({
  name: 'PowerPoint 97–2003 presentation',
  mime: 'application/vnd.ms-powerpoint',
  aliases: ['application/mspowerpoint'],
  extensions: ['ppt', 'pps', 'pot'],
  category: 'document',
  parent: Cfb,
  probe: hasStream(['powerpoint document', 'pp40'], (head) => u32le(head, 512) === 0x03e8000f || head[515] === 0xf0),
  byName: lacksDirectory,
});

/** [MS-OXMSG] */
export const Msg: FileType = format({
  name: 'Outlook message',
  mime: 'application/vnd.ms-outlook',
  extensions: ['msg', 'oft'],
  category: 'document',
  parent: Cfb,
  probe: hasStream(['__properties_version1.0', '__nameid_version1.0']),
  byName: lacksDirectory,
});

/** A Visio drawing from before 2013. */
export const Vsd: FileType = format({
  name: 'Visio 2003 drawing',
  mime: 'application/vnd.visio',
  extensions: ['vsd', 'vss', 'vst'],
  category: 'document',
  parent: Cfb,
  probe: hasStream(['visiodocument']),
  byName: lacksDirectory,
});

/** A Microsoft Publisher document. */
export const Pub: FileType = format({
  name: 'Publisher document',
  mime: 'application/x-mspublisher',
  aliases: ['application/vnd.ms-publisher'],
  extensions: ['pub'],
  category: 'document',
  parent: Cfb,
  probe: inCfb(({ root, names }) => names.has('quill') || (root?.classId ?? 0) >>> 8 === 0x212),
  byName: lacksDirectory,
});

/** [MS-OFFCRYPTO]: an Office Open XML file under a password. Only its name can say which kind. */
export const EncryptedOffice: FileType = format({
  name: 'encrypted Office file',
  label: 'encrypted Office',
  mime: 'application/x-ooxml-encrypted',
  aliases: ['application/encrypted'],
  extensions: ['ooxml'],
  category: 'document',
  parent: Cfb,
  rank: -1,
  probe: hasStream(['encryptedpackage']),
  conceals: [Docx, Docm, Dotx, Dotm, Xlsx, Xlsm, Xlsb, Xltx, Xltm, Pptx, Pptm, Potx, Potm, Ppsx, Ppsm],
});
