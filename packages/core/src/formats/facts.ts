import type { FileType } from './file-type.js';

/** Whether a file is whole. `unchecked` is not `intact`: nothing looked, or nothing could. */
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
  /** As displayed, after its orientation is applied. */
  readonly width: number;
  /** As displayed, after its orientation is applied. */
  readonly height: number;
  /** Frames of an animation, pages of a TIFF, sizes in an icon. */
  readonly frames: number;
  /** Bits a channel, or bits a palette index. */
  readonly bitDepth: number;
  readonly alpha: boolean;
  readonly colorSpace: ColorSpace;
  /** Only where the file states it. */
  readonly dpi?: { readonly x: number; readonly y: number };
  /** The EXIF orientation, 1 to 8, where the file has one. */
  readonly orientation?: number;
}

/** What an archive holds. Counting stops soon after a limit is passed. */
export interface ArchiveFacts {
  readonly entries: number;
  /** Bytes, as the archive states them; measured under a deep check. */
  readonly unpackedSize: number;
  /** `unpackedSize` over the size of the file. */
  readonly ratio: number;
  /** Whether entries share bytes, as in a zip bomb. */
  readonly overlapping: boolean;
  /** The first entry whose path, or link target, leaves the folder that it is unpacked in. */
  readonly unsafePath?: string;
  /** The first entry that is a symbolic or hard link. */
  readonly link?: string;
  /** Each type found among a ZIP's entries, with the first entry of it. Only when asked for. */
  readonly entryTypes?: readonly { readonly name: string; readonly type: FileType }[];
}

/** What a recording holds. A figure is absent where it does not apply, or cannot be read. */
export interface MediaFacts {
  /** In seconds. */
  readonly duration?: number;
  /** As displayed, after rotation and the shape of its pixels are applied. */
  readonly width?: number;
  /** As displayed, after rotation and the shape of its pixels are applied. */
  readonly height?: number;
  /** Of the first video track, by ffprobe's name, or `'unknown'`. Cover art is no video track. */
  readonly videoCodec?: string;
  /** Of the first audio track, by ffprobe's name, or `'unknown'`. All linear PCM is `'pcm'`. */
  readonly audioCodec?: string;
  /** Frames a second of the first video track, on average. */
  readonly frameRate?: number;
  readonly sampleRate?: number;
  readonly channels?: number;
  /** The further audio and video tracks, where there is more than one of a kind. */
  readonly otherTracks?: readonly Omit<MediaFacts, 'duration' | 'otherTracks'>[];
}

/** What a PDF holds. A fact is absent where the objects that give it cannot be read. */
export interface PdfFacts {
  /** Such as `'1.7'`. */
  readonly version: string;
  /** Whether a viewer asks for a password before it shows anything. */
  readonly needsPassword: boolean;
  /** Counted in the page tree. */
  readonly pages?: number;
  /** Of the widest page as displayed, in points. Only under a rule on the size of pages. */
  readonly pageWidth?: number;
  /** Of the highest page, likewise. */
  readonly pageHeight?: number;
  /** Whether there is JavaScript anywhere that a viewer would run it. */
  readonly scripts?: boolean;
  /** Whether an action starts a program or opens a file. */
  readonly launchActions?: boolean;
  /** Embedded files. */
  readonly attachments?: number;
  /** Why a fact is absent, where a password is not the cause. A clause in lower case. */
  readonly unreadable?: string;
}

/** What a reading of a whole text shows. */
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
  /** The rows below the header that hold any value. */
  readonly rows: number;
}

/** The shape of a CSV file, or of the first visible sheet of a workbook. Counting stops once a maximum is passed. */
export interface TableFacts {
  /** The header's names, as written and trimmed. */
  readonly columns: readonly string[];
  /** The rows below the header that hold any value. */
  readonly rows: number;
  /** Where the header is, from 1. */
  readonly headerRow: number;
  /** Of a text file. */
  readonly delimiter?: string;
  /** Of a workbook. */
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

/** Something in a file that a rule may object to. */
export interface Finding {
  /** `'unreadable'` is a part that had to be searched for active content, and could not be. */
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
