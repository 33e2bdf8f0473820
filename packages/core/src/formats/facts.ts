import type { FileType } from './file-type.js';

/** Whether a file is corrupt. `unchecked` does not mean `intact`: the check did not run, or was not possible. */
export interface Integrity {
  readonly status: 'intact' | 'truncated' | 'corrupt' | 'unchecked';
  /** A clause in lower case, such as "it ends inside the image data". Absent when intact. */
  readonly reason?: string;
  /** The byte at which the damage was noticed. */
  readonly offset?: number;
}

/** The colours that an image holds. YCbCr and palettes count as `rgb`, YCCK as `cmyk`. */
export type ColorSpace = 'rgb' | 'gray' | 'cmyk' | 'lab' | 'other';

/** What an image's headers say. */
export interface ImageFacts {
  /** The width in pixels as displayed, after the orientation is applied. */
  readonly width: number;
  /** The height in pixels as displayed, after the orientation is applied. */
  readonly height: number;
  /** The number of frames in an animation, pages in a TIFF, or sizes in an icon. */
  readonly frames: number;
  /** The number of bits per channel, or per palette index. */
  readonly bitDepth: number;
  /** Whether the image has transparency. */
  readonly alpha: boolean;
  readonly colorSpace: ColorSpace;
  /** The resolution in dots per inch, if the file states it. */
  readonly dpi?: { readonly x: number; readonly y: number };
  /** The EXIF orientation, 1 to 8, where the file has one. */
  readonly orientation?: number;
}

/** What an archive holds. Counting stops soon after a limit is passed. */
export interface ArchiveFacts {
  /** The number of entries. */
  readonly entries: number;
  /** The uncompressed size in bytes that the archive states. A `'deep'` check measures it. */
  readonly unpackedSize: number;
  /** The compression ratio: `unpackedSize` divided by the file's size. */
  readonly ratio: number;
  /** Whether entries share bytes, as in a zip bomb. */
  readonly overlapping: boolean;
  /** The first entry whose path, or link target, leaves the folder that it is unpacked in. */
  readonly unsafePath?: string;
  /** The first entry that is a symbolic or hard link. */
  readonly link?: string;
  /** Each type found in a ZIP, with the first entry of that type. It is set only if you ask for it. */
  readonly entryTypes?: readonly { readonly name: string; readonly type: FileType }[];
}

/** Information about audio or video. A value is missing if it does not apply or cannot be read. */
export interface MediaFacts {
  /** The duration in seconds. */
  readonly duration?: number;
  /** The width as displayed, after rotation and the pixel aspect ratio are applied. */
  readonly width?: number;
  /** The height as displayed, after rotation and the pixel aspect ratio are applied. */
  readonly height?: number;
  /** The codec of the first video track, as ffprobe names it, or `'unknown'`. Cover art does not count as video. */
  readonly videoCodec?: string;
  /** The codec of the first audio track, as ffprobe names it, or `'unknown'`. All linear PCM is `'pcm'`. */
  readonly audioCodec?: string;
  /** The average frames per second of the first video track. */
  readonly frameRate?: number;
  /** The audio sample rate, in hertz. */
  readonly sampleRate?: number;
  readonly channels?: number;
  /** The further audio and video tracks, where there is more than one of a kind. */
  readonly otherTracks?: readonly Omit<MediaFacts, 'duration' | 'otherTracks'>[];
}

/** Information about a PDF. A value is missing if that part of the PDF cannot be read. */
export interface PdfFacts {
  /** The PDF version, such as `'1.7'`. */
  readonly version: string;
  /** Whether a viewer asks for a password before it shows anything. */
  readonly needsPassword: boolean;
  /** The number of pages, counted in the page tree. */
  readonly pages?: number;
  /** The width of the widest page as displayed, in points. It is set only if a rule limits the page size. */
  readonly pageWidth?: number;
  /** The height of the tallest page as displayed, in points. It is set only if a rule limits the page size. */
  readonly pageHeight?: number;
  /** Whether there is JavaScript anywhere that a viewer would run it. */
  readonly scripts?: boolean;
  /** Whether an action starts a program or opens a file. */
  readonly launchActions?: boolean;
  /** The number of embedded files. */
  readonly attachments?: number;
  /** Why a value is missing, if the cause is not a password. It is a phrase in lower case. */
  readonly unreadable?: string;
}

/** The result of checking a whole text file. */
export interface TextFacts {
  readonly isAscii: boolean;
  /** The first byte that is not valid: in UTF-8, or in the wide encoding that the text begins in. */
  readonly invalid?: { readonly offset: number; readonly line: number };
}

/** One sheet of a workbook. */
export interface SheetFacts {
  readonly name: string;
  /** The header's names, as written and trimmed. */
  readonly columns: readonly string[];
  /** The number of non-empty rows below the header. */
  readonly rows: number;
}

/** The columns and rows of a CSV file, or of a workbook's first visible sheet. Counting stops above a maximum. */
export interface TableFacts {
  /** The header's names, as written and trimmed. */
  readonly columns: readonly string[];
  /** The number of non-empty rows below the header. */
  readonly rows: number;
  /** The row number of the header, starting at 1. */
  readonly headerRow: number;
  /** The delimiter, if the table is a text file. */
  readonly delimiter?: string;
  /** The sheets, if the table is a workbook. */
  readonly sheets?: readonly SheetFacts[];
}

/** Why a table cannot be read to its end. Each kind is a variant of `TABLE_MALFORMED`. */
export type TableFault =
  | { readonly kind: 'quote'; readonly line: number }
  | { readonly kind: 'row'; readonly line: number; readonly found: number; readonly limit: number }
  | { readonly kind: 'encrypted' | 'unsupported' }
  | { readonly kind: 'damaged'; readonly reason: string };

/** What a table reader found. */
export interface TableReading {
  readonly table?: TableFacts;
  /** The most columns that any row of any sheet has. */
  readonly width?: number;
  /** The wanted columns that the header lacks. */
  readonly missingColumns?: readonly string[];
  /** The header's names that are not wanted, if any are. */
  readonly otherColumns?: readonly string[];
  readonly fault?: TableFault;
}

/** The kinds of active content that are looked for only when `activeContent` is `'strict'` or names them. */
export type ActiveContentKind = 'dde' | 'remote-content' | 'embedded-file' | 'formula' | 'nested-archive';

/** Something found in a file that a rule may refuse. */
export interface Finding {
  /** The kind of finding. `'unreadable'` means that a part could not be searched for active content. */
  readonly kind:
    | 'script'
    | 'external-entity'
    | 'macro'
    | 'encrypted'
    | 'trailing-data'
    | ActiveContentKind
    | 'unreadable';
  /** A noun phrase, such as "an onload attribute". */
  readonly detail: string;
  readonly offset?: number;
  /** For trailing data: what those bytes are, or the archive or program found among them. */
  readonly type?: FileType;
  /** For encryption: set when programs open the file without asking for a password. */
  readonly opensWithoutPassword?: true;
}

/** What one inspector found. */
export interface Facts {
  readonly integrity: Integrity;
  readonly image?: ImageFacts;
  readonly archive?: ArchiveFacts;
  readonly media?: MediaFacts;
  readonly pdf?: PdfFacts;
  readonly findings?: readonly Finding[];
  /** Where the format's own bytes end, when other bytes may follow them. */
  readonly end?: number;
}

export const INTACT: Integrity = { status: 'intact' };

export const truncated = (reason: string, offset: number): Integrity => ({ status: 'truncated', reason, offset });

export const corrupt = (reason: string, offset: number): Integrity => ({ status: 'corrupt', reason, offset });

export const unchecked = (reason: string): Integrity => ({ status: 'unchecked', reason });

export const NOT_ASKED: Integrity = { status: 'unchecked', reason: 'no check was asked for' };

export const isDamaged = ({ status }: Integrity): boolean => status === 'truncated' || status === 'corrupt';

/** Whether trailing data of this type could be unpacked or run. */
export function isPayload(type: FileType | undefined): boolean {
  return (
    type !== undefined && (type.category === 'archive' || type.category === 'executable' || isPayload(type.parent))
  );
}
