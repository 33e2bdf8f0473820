// ITU-T T.81, sections B.2.2 and B.2.3
import { u16be } from '../../io/bytes.js';
import { Marker } from './reader.js';

/** By the number of components, from one. */
export const COLOR_SPACES = ['gray', 'other', 'rgb', 'cmyk'] as const;

export interface Component {
  readonly id: number;
  /** Blocks across and down in one minimum coded unit. */
  readonly across: number;
  readonly down: number;
  readonly quantTable: number;
}

export interface Frame {
  readonly marker: number;
  readonly precision: number;
  readonly width: number;
  readonly height: number;
  readonly components: readonly Component[];
}

export interface ScanPart {
  readonly component: Component;
  readonly dcTable: number;
  readonly acTable: number;
}

export interface Scan {
  readonly parts: readonly ScanPart[];
  /** The band of coefficients, and the bit that the last scan and this one reach. Progressive frames only. */
  readonly first: number;
  readonly last: number;
  readonly previousBit: number;
  readonly bit: number;
}

export const isProgressive = ({ marker }: Frame): boolean => marker === Marker.SOF_PROGRESSIVE;

export const isLossless = ({ marker }: Frame): boolean => (marker & 3) === 3;

/** Baseline, extended and progressive: all that browsers show. */
export const isHuffmanDct = ({ marker }: Frame): boolean => marker <= Marker.SOF_PROGRESSIVE;

export function parseFrame(marker: number, body: Uint8Array): Frame | undefined {
  const count = body[5];
  if (!(count >= 1 && count <= 4) || body.length !== 6 + 3 * count) return undefined;
  const components: Component[] = [];
  for (let at = 6; at < body.length; at += 3) {
    const [across, down] = [body[at + 1] >> 4, body[at + 1] & 15];
    if (across < 1 || across > 4 || down < 1 || down > 4) return undefined;
    components.push({ id: body[at], across, down, quantTable: body[at + 2] });
  }
  const frame = { marker, precision: body[0], height: u16be(body, 1), width: u16be(body, 3), components };
  const precisionFits = isLossless(frame) ? frame.precision <= 16 : frame.precision === 8 || frame.precision === 12;
  return frame.width > 0 && frame.height > 0 && precisionFits ? frame : undefined;
}

export function parseScan(frame: Frame, body: Uint8Array): Scan | undefined {
  const count = body[0];
  if (!(count >= 1 && count <= 4) || body.length !== 4 + 2 * count) return undefined;
  const parts: ScanPart[] = [];
  const end = 1 + 2 * count;
  for (let at = 1; at < end; at += 2) {
    // Some writers give every component the same id.
    const component = frame.components.find(
      (one) => one.id === body[at] && !parts.some((part) => part.component === one),
    );
    if (!component) return undefined;
    parts.push({ component, dcTable: body[at + 1] >> 4, acTable: body[at + 1] & 15 });
  }
  const scan = {
    parts,
    first: body[end],
    last: body[end + 1],
    previousBit: body[end + 2] >> 4,
    bit: body[end + 2] & 15,
  };
  // Phones write nonsense in these fields for a baseline frame, where decoders ignore them.
  if (!isProgressive(frame)) return scan;
  const bandFits = scan.first === 0 ? scan.last === 0 : scan.first <= scan.last && scan.last < 64 && count === 1;
  return bandFits && scan.bit <= 13 && (scan.previousBit === 0 || scan.previousBit === scan.bit + 1) ? scan : undefined;
}
