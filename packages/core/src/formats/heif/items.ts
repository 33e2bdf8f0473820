// ISO/IEC 14496-12, section 8.11, and ISO/IEC 23008-12, section 9.3

import { COST, ITEM_SIZE, isPauseDue, spend, tooComplex } from '../../io/budget.js';
import { hasText, latin1, u16be, u32be } from '../../io/bytes.js';
import { append, BudgetedMap } from '../../io/collections.js';
import { ByteCursor } from '../../io/cursor.js';
import { type ByteRange, PAUSE, type Parser } from '../../io/parser.js';
import { type Box, boxesIn, FULL_BOX, type LoadedBox, readBody, readBoxes } from '../isobmff/boxes.js';
import { APPLE_GAIN_MAP } from '../xmp/properties.js';

/** What an item or a reference takes of the heap, with its lists once each has begun to grow. */
const [ITEM_MEMORY, REFERENCE_MEMORY] = [640, 256];
/** An object of two fields, in a list. */
const PAIR_MEMORY = 56;
/** A box and its view of the table. */
const PROPERTY_MEMORY = 2 * ITEM_SIZE;
/** By construction method. */
const PLACES = ['file', 'idat'] as const;
/** After the type of an item: its name, its media type, and no encoding. */
const XMP_ENTRY = /^[^\0]*\0application\/rdf\+xml\0*$/;
const LONGEST_ENTRY = 512;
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
  /** Whether it is XMP that is not compressed. */
  isXmp: boolean;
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
  readonly items = new BudgetedMap<number, Item>(ITEM_MEMORY);
  readonly properties: LoadedBox[] = [];
  primary: Item | undefined = undefined;
  /** The body of the box of entity groups. */
  groups: Uint8Array | undefined = undefined;
  /** False when the table of locations is missing or cut. */
  hasLocations = false;

  *read(meta: Box): Parser<void> {
    const boxes = yield* readBoxes(meta.body + FULL_BOX, meta.end);
    const idat = boxes.find(({ type }) => type === 'idat');
    const seen = new Set<string>();
    for (const box of boxes) {
      if (!TABLES.test(box.type) || seen.has(box.type)) continue;
      seen.add(box.type);
      const body = yield* readBody(box);
      if (!body) tooComplex('its tables are too large');
      if (box.type === 'pitm') this.primary = this.item((body[0] === 0 ? u16be : u32be)(body, FULL_BOX));
      else if (box.type === 'iinf') yield* this.readInfo(body);
      else if (box.type === 'iloc') yield* this.readLocations(body, idat);
      else if (box.type === 'iprp') yield* this.readProperties(body);
      else if (box.type === 'iref') yield* this.readReferences(body);
      else this.groups = body;
      yield PAUSE;
    }
  }

  private item(id: number): Item {
    spend(COST.record);
    let item = this.items.get(id);
    if (!item) {
      item = {
        id,
        type: '',
        isHidden: false,
        isXmp: false,
        place: 'file',
        extents: [],
        associations: [],
        references: [],
      };
      this.items.set(id, item);
    }
    return item;
  }

  private *readInfo(table: Uint8Array): Parser<void> {
    for (const { type, body } of boxesIn(table, FULL_BOX + (table[0] === 0 ? 2 : 4))) {
      if (isPauseDue()) yield PAUSE;
      // Before version 2 an entry has no type, and is no image.
      if (type !== 'infe' || body[0] < 2) continue;
      const idWidth = body[0] === 2 ? 2 : 4;
      const item = this.item((idWidth === 2 ? u16be : u32be)(body, FULL_BOX));
      const typeAt = FULL_BOX + idWidth + 2;
      item.type = latin1(body, typeAt, typeAt + 4);
      item.isXmp = item.type === 'mime' && XMP_ENTRY.test(latin1(body, typeAt + 4, typeAt + LONGEST_ENTRY));
      item.isHidden = (body[3] & 1) === 1;
    }
  }

  private *readLocations(table: Uint8Array, idat: Box | undefined): Parser<void> {
    const fields = new ByteCursor(table);
    const version = fields.uint(FULL_BOX) >>> 24;
    const widths = fields.uint(2);
    const [offsetWidth, lengthWidth, baseWidth] = [widths >> 12, (widths >> 8) & 15, (widths >> 4) & 15];
    const idWidth = version < 2 ? 2 : 4;
    for (let items = fields.uint(idWidth); items > 0 && !fields.isOverrun; items--) {
      if (isPauseDue()) yield PAUSE;
      const item = this.item(fields.uint(idWidth));
      const place = PLACES[version > 0 ? fields.uint(2) & 15 : 0];
      const isInThisFile = fields.uint(2) === 0;
      item.place = isInThisFile && place && (place === 'file' || idat) ? place : 'elsewhere';
      const base = fields.uint(baseWidth) + (place === 'idat' && idat ? idat.body : 0);
      // Extents that take no bytes are all alike, so one stands for any number of them.
      const extents = Math.min(fields.uint(2), offsetWidth + lengthWidth > 0 ? 0xffff : 1);
      for (let extent = 0; extent < extents && !fields.isOverrun; extent++) {
        spend(COST.record);
        fields.skip(version > 0 ? widths & 15 : 0);
        const range = { offset: base + fields.uint(offsetWidth), length: fields.uint(lengthWidth) };
        if (item.place !== 'elsewhere') append(item.extents, range, PAIR_MEMORY);
      }
    }
    this.hasLocations = !fields.isOverrun;
  }

  private *readProperties(table: Uint8Array): Parser<void> {
    for (const { type, body } of boxesIn(table)) {
      if (type !== 'ipco') continue;
      for (const property of boxesIn(body)) {
        append(this.properties, property, PROPERTY_MEMORY);
        if (isPauseDue()) yield PAUSE;
      }
    }
    for (const { type, body } of boxesIn(table)) if (type === 'ipma') yield* this.readAssociations(body);
  }

  private *readAssociations(table: Uint8Array): Parser<void> {
    const fields = new ByteCursor(table);
    const [version, flags] = [fields.uint(1), fields.uint(3)];
    const [width, essential] = flags & 1 ? [2, 0x8000] : [1, 0x80];
    for (let items = fields.uint(4); items > 0 && !fields.isOverrun; items--) {
      if (isPauseDue()) yield PAUSE;
      const { associations } = this.item(fields.uint(version === 0 ? 2 : 4));
      for (let left = fields.uint(1); left > 0; left--) {
        spend(COST.record);
        const entry = fields.uint(width);
        const property = this.properties[(entry & ~essential) - 1];
        if (property) append(associations, { property, isEssential: entry >= essential }, PAIR_MEMORY);
      }
    }
  }

  private *readReferences(table: Uint8Array): Parser<void> {
    const idWidth = table[0] === 0 ? 2 : 4;
    for (const { type, body } of boxesIn(table, FULL_BOX)) {
      if (isPauseDue()) yield PAUSE;
      const fields = new ByteCursor(body);
      const to: number[] = [];
      append(this.item(fields.uint(idWidth)).references, { type, to }, REFERENCE_MEMORY);
      for (let left = fields.uint(2); left > 0 && !fields.isOverrun; left--) {
        append(to, fields.uint(idWidth), 12);
      }
    }
  }
}

const ALPHA_KINDS = /auxiliary:alpha|auxid:1\0/;

export const marksAlpha = ({ type, body }: LoadedBox): boolean =>
  type === 'auxC' && ALPHA_KINDS.test(latin1(body, 0, 64));

/** Apple's gain map is an auxiliary picture. The standard one is an input of a `tmap` item. */
export const isGainMapPlane = ({ associations }: Item): boolean =>
  associations.some(({ property }) => property.type === 'auxC' && hasText(property.body, FULL_BOX, APPLE_GAIN_MAP));
