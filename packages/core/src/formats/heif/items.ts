// ISO/IEC 14496-12, section 8.11, and ISO/IEC 23008-12, section 9.3

import { latin1, u16be, u32be } from '../../io/bytes.js';
import { ByteCursor } from '../../io/cursor.js';
import { type ByteRange, PAUSE, type Parser } from '../../io/parser.js';
import { type Box, boxesIn, FULL_BOX, type LoadedBox, readBody, readBoxes } from '../isobmff/boxes.js';

/** Of items, extents, properties, associations and references together. The largest grid has 65,536 tiles. */
const MAX_ENTRIES = 500_000;
const MAX_ITEMS = 70_000;
/** By construction method. */
const PLACES = ['file', 'idat'] as const;
const TABLES = /^(?:pitm|iinf|iloc|iprp|iref|grpl)$/;

export interface Association {
  readonly property: LoadedBox;
  /** A reader that does not know an essential property must not show the item. */
  readonly isEssential: boolean;
}

export interface Item {
  readonly id: number;
  /** Such as `hvc1`, `grid` or `Exif`. */
  type: string;
  isHidden: boolean;
  /** `elsewhere` is another file, or another item. */
  place: 'file' | 'idat' | 'elsewhere';
  /** Counted from the start of the file, for data in the `idat` box too. */
  readonly extents: ByteRange[];
  readonly associations: Association[];
  readonly references: Reference[];
}

export interface Reference {
  /** Such as `dimg`, from a grid to its tiles. */
  readonly type: string;
  readonly to: readonly number[];
}

/** What a `meta` box says of its items. */
export class ItemTable {
  readonly items = new Map<number, Item>();
  readonly properties: LoadedBox[] = [];
  primary: Item | undefined = undefined;
  /** The body of the box of entity groups. */
  groups: Uint8Array | undefined = undefined;
  /** False when the table of locations is missing or cut. */
  hasLocations = false;
  private entriesLeft = MAX_ENTRIES;

  /** Whether reading stopped at a limit. */
  get isTooLarge(): boolean {
    return this.entriesLeft < 0 || this.items.size > MAX_ITEMS;
  }

  *read(meta: Box): Parser<void> {
    const boxes = yield* readBoxes(meta.body + FULL_BOX, meta.end);
    const idat = boxes.find(({ type }) => type === 'idat');
    const seen = new Set<string>();
    for (const box of boxes) {
      if (!TABLES.test(box.type) || seen.has(box.type)) continue;
      seen.add(box.type);
      const body = yield* readBody(box);
      if (!body) this.entriesLeft = -1;
      else if (box.type === 'pitm') this.primary = this.item((body[0] === 0 ? u16be : u32be)(body, FULL_BOX));
      else if (box.type === 'iinf') this.readInfo(body);
      else if (box.type === 'iloc') this.readLocations(body, idat);
      else if (box.type === 'iprp') this.readProperties(body);
      else if (box.type === 'iref') this.readReferences(body);
      else this.groups = body;
      yield PAUSE;
    }
  }

  private hasRoom(): boolean {
    this.entriesLeft--;
    return !this.isTooLarge;
  }

  private item(id: number): Item {
    let item = this.items.get(id);
    if (!item) {
      item = { id, type: '', isHidden: false, place: 'file', extents: [], associations: [], references: [] };
      this.items.set(id, item);
    }
    return item;
  }

  private readInfo(table: Uint8Array): void {
    for (const { type, body } of boxesIn(table, FULL_BOX + (table[0] === 0 ? 2 : 4))) {
      if (!this.hasRoom()) return;
      // Before version 2 an entry has no type, and is no image.
      if (type !== 'infe' || body[0] < 2) continue;
      const idWidth = body[0] === 2 ? 2 : 4;
      const item = this.item((idWidth === 2 ? u16be : u32be)(body, FULL_BOX));
      const typeAt = FULL_BOX + idWidth + 2;
      item.type = latin1(body, typeAt, typeAt + 4);
      item.isHidden = (body[3] & 1) === 1;
    }
  }

  private readLocations(table: Uint8Array, idat: Box | undefined): void {
    const fields = new ByteCursor(table);
    const version = fields.uint(FULL_BOX) >>> 24;
    const widths = fields.uint(2);
    const [offsetWidth, lengthWidth, baseWidth] = [widths >> 12, (widths >> 8) & 15, (widths >> 4) & 15];
    const idWidth = version < 2 ? 2 : 4;
    for (let items = fields.uint(idWidth); items > 0 && !fields.isOverrun && this.hasRoom(); items--) {
      const item = this.item(fields.uint(idWidth));
      const place = PLACES[version > 0 ? fields.uint(2) & 15 : 0];
      const isInThisFile = fields.uint(2) === 0;
      item.place = isInThisFile && place && (place === 'file' || idat) ? place : 'elsewhere';
      const base = fields.uint(baseWidth) + (place === 'idat' && idat ? idat.body : 0);
      // Extents that take no bytes are all alike, so one stands for any number of them.
      const extents = Math.min(fields.uint(2), offsetWidth + lengthWidth > 0 ? 0xffff : 1);
      for (let extent = 0; extent < extents && !fields.isOverrun && this.hasRoom(); extent++) {
        fields.skip(version > 0 ? widths & 15 : 0);
        const range = { offset: base + fields.uint(offsetWidth), length: fields.uint(lengthWidth) };
        if (item.place !== 'elsewhere') item.extents.push(range);
      }
    }
    this.hasLocations = !fields.isOverrun;
  }

  private readProperties(table: Uint8Array): void {
    for (const { type, body } of boxesIn(table)) {
      if (type !== 'ipco') continue;
      for (const property of boxesIn(body)) if (this.hasRoom()) this.properties.push(property);
    }
    for (const { type, body } of boxesIn(table)) if (type === 'ipma') this.readAssociations(body);
  }

  private readAssociations(table: Uint8Array): void {
    const fields = new ByteCursor(table);
    const [version, flags] = [fields.uint(1), fields.uint(3)];
    const [width, essential] = flags & 1 ? [2, 0x8000] : [1, 0x80];
    for (let items = fields.uint(4); items > 0 && !fields.isOverrun && this.hasRoom(); items--) {
      const { associations } = this.item(fields.uint(version === 0 ? 2 : 4));
      for (let left = fields.uint(1); left > 0 && this.hasRoom(); left--) {
        const entry = fields.uint(width);
        const property = this.properties[(entry & ~essential) - 1];
        if (property) associations.push({ property, isEssential: entry >= essential });
      }
    }
  }

  private readReferences(table: Uint8Array): void {
    const idWidth = table[0] === 0 ? 2 : 4;
    for (const { type, body } of boxesIn(table, FULL_BOX)) {
      if (!this.hasRoom()) return;
      const fields = new ByteCursor(body);
      const to: number[] = [];
      this.item(fields.uint(idWidth)).references.push({ type, to });
      for (let left = fields.uint(2); left > 0 && !fields.isOverrun && this.hasRoom(); left--) {
        to.push(fields.uint(idWidth));
      }
    }
  }
}

const ALPHA_KINDS = /auxiliary:alpha|auxid:1\0/;

export const marksAlpha = ({ type, body }: LoadedBox): boolean =>
  type === 'auxC' && ALPHA_KINDS.test(latin1(body, 0, 64));
