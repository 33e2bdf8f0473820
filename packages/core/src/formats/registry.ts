// The one list of what filevet can do with each type. The steps find a format's code here, and nowhere else.
import * as types from './catalogue/index.js';
import type { Integrity } from './facts.js';
import type { FileType } from './file-type.js';
import type { Inspector, Scanner, TableReader } from './inspector.js';
import type { Rewriter } from './rewriter.js';
import { excuseFirstVolume } from './seven-zip/volumes.js';

/** Code is imported with the first file that needs it, so that a cold start pays for no other format. */
export interface Capabilities {
  readonly inspect?: () => Promise<Inspector>;
  /** Removes metadata. `null` keeps a type from inheriting this from its parent. */
  readonly strip?: (() => Promise<Rewriter>) | null;
  /** Finds the active content that only `'strict'` refuses. */
  readonly scan?: (() => Promise<Scanner>) | null;
  readonly table?: (() => Promise<TableReader>) | null;
  /** The facts that its inspector always gives for a readable file. A rule refuses the file if they are missing. */
  readonly facts?: 'pdf' | 'archive';
  /** Withdraws a report of damage that the file's name explains. */
  readonly excuse?: (integrity: Integrity, name: string) => Integrity;
}

type Entry = readonly [types: readonly FileType[], can: Capabilities];

// biome-ignore format: one line a format.
const entries = (): readonly Entry[] => [
  // Images
  [[types.Jpeg], { inspect: async () => (await import('./jpeg/inspect.js')).inspectJpeg, strip: async () => (await import('./jpeg/strip.js')).rewriteJpeg }],
  [[types.Jls], { inspect: async () => (await import('./jpeg/inspect-ls.js')).inspectJpegLs, strip: null }],
  [[types.Png], { inspect: async () => (await import('./png/inspect.js')).inspectPng, strip: async () => (await import('./png/strip.js')).rewritePng }],
  [[types.Gif], { inspect: async () => (await import('./gif/inspect.js')).inspectGif, strip: async () => (await import('./gif/strip.js')).rewriteGif }],
  [[types.Webp], { inspect: async () => (await import('./webp/inspect.js')).inspectWebp, strip: async () => (await import('./webp/strip.js')).rewriteWebp }],
  [[types.Heif, types.Avif], { inspect: async () => (await import('./heif/inspect.js')).inspectHeif, strip: async () => (await import('./heif/strip.js')).rewriteHeif }],
  [[types.Cr3], { inspect: async () => (await import('./heif/inspect.js')).inspectCr3, strip: null }],
  [[types.Bmp], { inspect: async () => (await import('./bmp/inspect.js')).inspectBmp }],
  [[types.Ico, types.Cur], { inspect: async () => (await import('./ico/inspect.js')).inspectIco }],
  [[types.Tiff], { inspect: async () => (await import('./tiff/inspect.js')).inspectTiff }],
  [[types.Dng, types.Cr2, types.Nef, types.Arw, types.Pef, types.Orf], { inspect: async () => (await import('./tiff/inspect.js')).inspectRaw }],
  [[types.Jxl], { inspect: async () => (await import('./jxl/inspect.js')).inspectJxl }],
  [[types.Psd], { inspect: async () => (await import('./psd/inspect.js')).inspectPsd }],
  // Video
  [[types.IsoMedia], { inspect: async () => (await import('./mp4/inspect.js')).inspectMovie, strip: async () => (await import('./mp4/strip.js')).rewriteMovie }],
  [[types.Mkv], { inspect: async () => (await import('./matroska/inspect.js')).inspectMatroska, strip: async () => (await import('./matroska/strip.js')).rewriteMatroska }],
  [[types.Avi], { inspect: async () => (await import('./avi/inspect.js')).inspectAvi }],
  [[types.Asf], { inspect: async () => (await import('./asf/inspect.js')).inspectAsf }],
  [[types.Flv], { inspect: async () => (await import('./flv/inspect.js')).inspectFlv }],
  // Audio
  [[types.Mp3, types.Mp2, types.Mp1, types.Aac], { inspect: async () => (await import('./mpeg-audio/inspect.js')).inspectFrames }],
  [[types.Flac], { inspect: async () => (await import('./flac/inspect.js')).inspectFlac }],
  [[types.Ogx], { inspect: async () => (await import('./ogg/inspect.js')).inspectOgg }],
  [[types.Wav], { inspect: async () => (await import('./wav/inspect.js')).inspectWav }],
  [[types.Aiff], { inspect: async () => (await import('./aiff/inspect.js')).inspectAiff }],
  [[types.Amr], { inspect: async () => (await import('./amr/inspect.js')).inspectAmr }],
  [[types.Caf], { inspect: async () => (await import('./caf/inspect.js')).inspectCaf }],
  [[types.Au], { inspect: async () => (await import('./au/inspect.js')).inspectAu }],
  // Archives, and the documents that are built on ZIP
  [[types.Zip], { inspect: async () => (await import('./zip/inspect.js')).inspectZip, scan: async () => (await import('./zip/scan.js')).scanZip, facts: 'archive' }],
  [[types.Tar], { inspect: async () => (await import('./tar/inspect.js')).inspectTar, scan: async () => (await import('./tar/scan.js')).scanTar, facts: 'archive' }],
  [[types.Gzip], { inspect: async () => (await import('./gzip/inspect.js')).inspectGzip, scan: async () => (await import('./gzip/scan.js')).scanGzip, facts: 'archive' }],
  [[types.SevenZip], { inspect: async () => (await import('./seven-zip/inspect.js')).inspectSevenZip, excuse: excuseFirstVolume }],
  [[types.Rar], { inspect: async () => (await import('./rar/inspect.js')).inspectRar }],
  // Documents and text
  [[types.Pdf], { inspect: async () => (await import('./pdf/inspect.js')).inspectPdf, facts: 'pdf' }],
  [[types.Cfb], { inspect: async () => (await import('./cfb/inspect.js')).inspectCompound, scan: async () => (await import('./office/active/compound.js')).scanCompound }],
  [[types.BareXls], { inspect: async () => (await import('./office/inspect.js')).inspectBareWorkbook, scan: async () => (await import('./office/active/workbook.js')).scanBareWorkbook }],
  [[types.EarlyDoc], { inspect: async () => (await import('./office/inspect.js')).inspectEarlyWord }],
  [[types.Rtf], { inspect: async () => (await import('./rtf/inspect.js')).inspectRtf, scan: async () => (await import('./rtf/scan.js')).scanRtf }],
  [[types.One], { scan: async () => (await import('./onenote/scan.js')).scanOneNote }],
  [[types.Msg, types.Pub, types.Vsd, types.Pst, types.Eml, types.Mbox, types.Html, types.Epub, types.Pages, types.Numbers, types.Keynote], { scan: async () => (await import('./search.js')).scanOpaque }],
  [[types.Xml], { inspect: async () => (await import('./xml/inspect.js')).inspectXml, scan: async () => (await import('./office/active/flat.js')).scanFlatOffice }],
  [[types.Json, types.Ndjson], { inspect: async () => (await import('./json/inspect.js')).inspectJson }],
  [[types.Pkcs7], { inspect: async () => (await import('./pkcs7/inspect.js')).inspectPkcs7 }],
  [[types.Pdf], { strip: async () => (await import('./pdf/strip.js')).rewritePdf }],
  [[types.Docx, types.Dotx, types.Docm, types.Dotm, types.Xlsx, types.Xltx, types.Xlsm, types.Xltm, types.Xlam, types.Pptx, types.Potx, types.Ppsx, types.Pptm, types.Potm, types.Ppsm, types.Ppam, types.Vsdx, types.Vsdm, types.Odt, types.Ott, types.Ods, types.Ots, types.Odp, types.Otp, types.Odg, types.Otg, types.Odf], { strip: async () => (await import('./office/strip.js')).rewritePackage }],
  // Tables
  [[types.Text], { table: async () => (await import('./csv/table.js')).readTextTable, scan: async () => (await import('./csv/scan.js')).scanForFormulas }],
  [[types.Xlsx, types.Xlsm, types.Xltx, types.Xltm], { table: async () => (await import('./spreadsheet/table.js')).readXlsxTable }],
  [[types.Ods, types.Ots], { table: async () => (await import('./spreadsheet/table.js')).readOdsTable }],
  [[types.Xls], { table: async () => (await import('./spreadsheet/table.js')).readXlsTable }],
  [[types.BareXls], { table: async () => (await import('./spreadsheet/table.js')).readBareXlsTable }],
  // Fonts
  [[types.Ttf, types.Otf, types.Ttc], { inspect: async () => (await import('./font/sfnt.js')).inspectSfnt }],
  [[types.Woff], { inspect: async () => (await import('./font/woff.js')).inspectWoff }],
  [[types.Woff2], { inspect: async () => (await import('./font/woff2.js')).inspectWoff2 }],
];

let byId: Map<string, Capabilities> | undefined;

/** A type may stand in several entries. */
function gatherEntries(): Map<string, Capabilities> {
  const gathered = new Map<string, Capabilities>();
  for (const [listed, can] of entries()) for (const { id } of listed) gathered.set(id, { ...gathered.get(id), ...can });
  return gathered;
}

/** What a type can do. A type inherits from its nearest ancestor whatever its own entry does not name. */
export function capabilityOf<Key extends keyof Capabilities>({ id, parent }: FileType, key: Key): Capabilities[Key] {
  byId ??= gatherEntries();
  const own = byId.get(id)?.[key];
  return own === undefined && parent ? capabilityOf(parent, key) : own;
}
