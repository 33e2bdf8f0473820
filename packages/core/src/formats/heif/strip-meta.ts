// ISO/IEC 14496-12, sections 8.11 and 8.18, and ISO/IEC 23008-12, section 9.3

import { ITEM_SIZE, tooComplex } from '../../io/budget.js';
import { append } from '../../io/collections.js';
import { ByteCursor } from '../../io/cursor.js';
import type { ByteRange } from '../../io/parser.js';
import { bigEndian, joined, type Part, zeros } from '../../io/write.js';
import { boxesIn, FULL_BOX, type LoadedBox } from '../isobmff/boxes.js';
import type { Association, Item, ItemTable } from './items.js';
import { bearsOnDisplay, boxOf, fullBoxOf, handlerBox, propertyBox } from './strip-boxes.js';

/** Descriptions and times, which some writers mark as essential. */
const DESCRIBING = /^(?:udes|altt|crtt|mdft)$/;
/** Alternatives of one another, and a stereo pair. */
const KEPT_GROUPS = /^(?:altr|ster)$/;
/** Four bytes for an offset and for a length, and none for a base or an index. */
const LOCATION_WIDTHS = [0x44, 0];

const isKept = ({ property, isEssential }: Association): boolean =>
  bearsOnDisplay(property) || (isEssential && !DESCRIBING.test(property.type));

/** Writes the tables of a `meta` box for some of the items of an old one. Names are left out, and ids stay. */
export class MetaWriter {
  private readonly ids: ReadonlySet<number>;
  /** Each table has a later version for ids of four bytes. */
  private readonly wide: number;

  constructor(
    private readonly table: ItemTable,
    private readonly items: readonly Item[],
  ) {
    this.ids = new Set(items.map(({ id }) => id));
    this.wide = items.some(({ id }) => id > 0xffff) ? 1 : 0;
  }

  /** All but the locations. */
  tables(): Uint8Array {
    const { table, items, wide } = this;
    const primary = table.primary ? fullBoxOf('pitm', wide, 0, [this.id(table.primary.id)]) : '';
    const entries = items.map(({ id, type, isHidden, isXmp }) =>
      fullBoxOf('infe', 2 + wide, isHidden ? 1 : 0, [
        this.id(id),
        zeros(2),
        type,
        zeros(1),
        isXmp ? 'application/rdf+xml\0' : '',
      ]),
    );
    const info = fullBoxOf('iinf', wide, 0, [this.id(items.length), joined(entries)]);
    return joined([handlerBox('pict'), primary, info, this.references(), this.properties(), this.groups()]);
  }

  locations(offsetOf: (extent: ByteRange, item: Item) => number): Uint8Array {
    const located = this.items.filter(({ extents }) => extents.length > 0);
    const entries = located.flatMap((item): Part[] => [
      this.id(item.id),
      bigEndian(item.place === 'idat' ? 1 : 0, 2),
      zeros(2),
      bigEndian(item.extents.length, 2),
      item.extents.flatMap((extent) => [...bigEndian(offsetOf(extent, item), 4), ...bigEndian(extent.length, 4)]),
    ]);
    return fullBoxOf('iloc', 1 + this.wide, 0, [LOCATION_WIDTHS, this.id(located.length), joined(entries)]);
  }

  private id(value: number): number[] {
    return bigEndian(value, this.wide ? 4 : 2);
  }

  private references(): Part {
    const boxes = this.items.flatMap(({ id, references }) =>
      references.flatMap(({ type, to }) => {
        const kept = to.filter((target) => this.ids.has(target));
        if (kept.length === 0) return [];
        return boxOf(type, [this.id(id), bigEndian(kept.length, 2), kept.flatMap((target) => this.id(target))]);
      }),
    );
    return boxes.length > 0 ? fullBoxOf('iref', this.wide, 0, boxes) : '';
  }

  private properties(): Part {
    const used = new Set(
      this.items.flatMap(({ associations }) => associations.filter(isKept).map(({ property }) => property)),
    );
    const indexes = new Map<LoadedBox, number>([...used].map((property, index) => [property, index + 1]));
    const [width, essential] = used.size > 0x7f ? [2, 0x8000] : [1, 0x80];
    const entries = this.items.flatMap(({ id, associations }): Part[] => {
      const kept = associations.filter(isKept);
      const values = kept.map(
        ({ property, isEssential }) => (indexes.get(property) ?? 0) + (isEssential ? essential : 0),
      );
      return [this.id(id), [kept.length], values.flatMap((value) => bigEndian(value, width))];
    });
    return boxOf('iprp', [
      boxOf('ipco', [...used].map(propertyBox)),
      fullBoxOf('ipma', this.wide, width - 1, [bigEndian(this.items.length, 4), joined(entries)]),
    ]);
  }

  private groups(): Part {
    const kept: Part[] = [];
    for (const { type, body } of boxesIn(this.table.groups ?? zeros(0))) {
      if (!KEPT_GROUPS.test(type) || !this.holdsAll(body)) continue;
      append(kept, boxOf(type, [body]), 3 * ITEM_SIZE + body.length);
      // A picture is in one group of each kind at most.
      if (kept.length > 2 * this.items.length) tooComplex('it has too many groups of pictures');
    }
    return kept.length > 0 ? boxOf('grpl', kept) : '';
  }

  private holdsAll(group: Uint8Array): boolean {
    const fields = new ByteCursor(group, FULL_BOX + 4);
    for (let left = fields.uint(4); left > 0; left--)
      if (!this.ids.has(fields.uint(4)) || fields.isOverrun) return false;
    return true;
  }
}
