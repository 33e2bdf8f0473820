import type { FileType } from '../formats/file-type.js';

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

/** Something in a file that a rule may object to. */
export interface Finding {
  readonly kind: 'script' | 'external-entity' | 'macro' | 'encrypted' | 'trailing-data';
  /** A noun phrase, such as "an onload attribute". */
  readonly detail: string;
  readonly offset?: number;
  /** For trailing data: what those bytes are, or the archive or program found among them. */
  readonly type?: FileType;
}

/** What one inspector found. */
export interface Facts {
  readonly integrity: Integrity;
  readonly image?: ImageFacts;
  readonly archive?: ArchiveFacts;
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
