import type { Parser } from '../io/parser.js';
import type { Subject } from '../io/subject.js';
import {
  type ActiveContentKind,
  type Facts,
  type Finding,
  type ImageFacts,
  type Integrity,
  type TableReading,
  unchecked,
} from './facts.js';
import type { FileType } from './file-type.js';

/** How closely to check a file for corruption: not at all, its structure, or also its compressed data. */
export type IntegrityLevel = 'none' | 'structure' | 'deep';

export const INTEGRITY_LEVELS: readonly IntegrityLevel[] = ['none', 'structure', 'deep'];

export const DEFAULT_MAX_PIXELS = 268_402_689; // 16,383 squared, as in sharp
export const DEFAULT_MAX_ENTRIES = 100_000;
export const DEFAULT_MAX_UNPACKED_SIZE = 4_294_967_296;

/** The facts that are wanted. An inspector skips the work for the rest, and stops at the limits. */
export interface Wants {
  readonly integrity: IntegrityLevel;
  readonly image: boolean;
  readonly archive: boolean;
  readonly media: boolean;
  /** A rule rests on the duration, so what a header states is held against the samples. */
  readonly sampledDuration: boolean;
  /** A rule rests on the size of a video, so changes of it within the stream are followed. */
  readonly sampledSize: boolean;
  /** A rule rests on the frame rate, so it is measured from the samples. */
  readonly sampledFrameRate: boolean;
  readonly pdf: boolean;
  readonly pageSize: boolean;
  readonly svgSize: boolean;
  readonly table: TableWants | undefined;
  readonly text: boolean;
  readonly entryTypes: boolean;
  readonly activeContent: boolean;
  /** The further kinds of active content to look for. */
  readonly activeKinds: readonly ActiveContentKind[];
  readonly encryption: boolean;
  readonly trailingData: boolean;
  /** A larger image is not decoded. */
  readonly maxPixels: number;
  readonly maxEntries: number;
  readonly maxUnpackedSize: number;
}

/** What a table reader has to know of the rule. It stops as soon as a maximum is passed. */
export interface TableWants {
  /** The names by which the header is found, if any are given. */
  readonly columns: readonly string[];
  readonly maxRows: number;
  readonly maxColumns: number;
  readonly maxSheets: number;
}

const NO_KINDS: readonly ActiveContentKind[] = [];

/** Wants no fact, within the default limits. */
export function noWants(): { -readonly [Key in keyof Wants]: Wants[Key] } {
  return {
    integrity: 'none',
    image: false,
    archive: false,
    media: false,
    sampledDuration: false,
    sampledSize: false,
    sampledFrameRate: false,
    pdf: false,
    pageSize: false,
    svgSize: false,
    table: undefined,
    text: false,
    entryTypes: false,
    activeContent: false,
    activeKinds: NO_KINDS,
    encryption: false,
    trailingData: false,
    maxPixels: DEFAULT_MAX_PIXELS,
    maxEntries: DEFAULT_MAX_ENTRIES,
    maxUnpackedSize: DEFAULT_MAX_UNPACKED_SIZE,
  };
}

/** Wants each fact that `inspect` gives unasked. */
export function usualWants(): Wants {
  const facts = { image: true, archive: true, media: true, pdf: true };
  const findings = { activeContent: true, encryption: true, trailingData: true };
  return { ...noWants(), integrity: 'structure', ...facts, ...findings };
}

/** States facts about one format. It never judges them, and never throws at any bytes. */
export type Inspector = (subject: Subject, wants: Wants, type: FileType, detectEntry: EntryDetector) => Parser<Facts>;

/** Looks for the kinds in `wants.activeKinds`. Only a route that asks for them loads one. */
export type Scanner = (
  subject: Subject,
  wants: Wants,
  type: FileType,
  detectEntry: EntryDetector,
) => Parser<readonly Finding[]>;

/** Reads the shape of a table. It gives undefined for a file that is not one. */
export type TableReader = (subject: Subject, wants: TableWants, type: FileType) => Parser<TableReading | undefined>;

/** Names a file inside another. Given only its start, it returns undefined if the rest could change the answer. */
export type EntryDetector = (bytes: Uint8Array, name: string, isWhole: boolean) => FileType | undefined;

/** Whether the file has to be read past its headers. */
export const needsWalk = ({ integrity, trailingData }: Wants): boolean => integrity !== 'none' || trailingData;

/** The reason not to decode an image, when it is too large. */
export function pastPixelLimit(size: { width: number; height: number }, { maxPixels }: Wants): Integrity | undefined {
  return size.width * size.height > maxPixels ? unchecked('it has too many pixels to decode') : undefined;
}

/** The file that a decoder is given. */
export interface DecoderInput {
  readonly type: FileType;
  readonly size: number;
  readonly image: ImageFacts | undefined;
  /** The decoder must not start to decode an image with more pixels than this. */
  readonly maxPixels: number;
  /** Where the file is on disk, if it is. */
  readonly path: string | undefined;
  readonly signal: AbortSignal | undefined;
  bytes(): Promise<Uint8Array>;
}

/** Checks a file by decoding it. `sharpDecoder()` returns one. */
export interface Decoder {
  /** Decodes the file. It gives `undefined` for a type that it does not handle, and `unchecked` for a missing codec. */
  decode(file: DecoderInput): Promise<Integrity | undefined>;
}
