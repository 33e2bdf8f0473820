// ISO/IEC 23008-12, section 6.6.2

import { COST, ITEM_SIZE, spend, tooComplex } from '../../io/budget.js';
import { BudgetedMap, BudgetedSet } from '../../io/collections.js';
import { ByteCursor } from '../../io/cursor.js';
import { inExtents, lengthOf } from '../../io/extents.js';
import { type ByteRange, PAUSE, type Parser } from '../../io/parser.js';
import { corrupt, type Integrity } from '../facts.js';
import { measureEmbedded } from '../image/embedded.js';
import { larger, type Size } from '../image/sizes.js';
import { boxesIn, type LoadedBox } from '../isobmff/boxes.js';
import { av1Codec } from './av1.js';
import type { Codec } from './codec.js';
import { extentOf, sizeOfEntry } from './describe.js';
import { hevcCodec } from './hevc.js';
import type { Item, ItemTable } from './items.js';
import type { MiniImage } from './mini.js';
import { NalUnitWalk } from './nal-units.js';
import { FIRST_ENTRY, type SampleTable, VISUAL_ENTRY_SIZE } from './tracks.js';

/** By the type of the box that configures it. */
const CODECS = new Map([
  ['hvcC', hevcCodec],
  ['av1C', av1Codec],
]);
/** Not encrypted, and coded in one of those. */
const CODED = /^(?:hvc1|hev1|av01)$/;
const LONGEST_CANVAS = 18;
const OVERLAY_FILL_SIZE = 8;

/**
 * Goes through every picture of a file: tiles, thumbnails, alpha planes and frames. Boxes state their sizes, but a
 * decoder goes by the coded data, so that is measured too.
 */
export class PictureWalk {
  /** Damage in coded data. */
  fault: Integrity | undefined = undefined;
  private stated: Size | undefined = undefined;
  private readonly units: NalUnitWalk;
  private readonly codecs = new BudgetedMap<LoadedBox, Codec | undefined>(2 * ITEM_SIZE);
  private readonly walked = new BudgetedSet<string>();
  /** Items may share data, but not so often that the file is read over and over. */
  private bytesLeft: number;

  constructor(
    private readonly size: number,
    isDeep: boolean,
  ) {
    this.units = new NalUnitWalk(isDeep);
    this.bytesLeft = 4 * size;
  }

  get largest(): Size | undefined {
    return larger(this.stated, this.units.largest);
  }

  *items({ items, properties }: ItemTable): Parser<void> {
    for (const property of properties) if (property.type === 'ispe') this.note(extentOf(property));
    for (const item of items.values()) {
      const { type, extents, associations } = item;
      yield PAUSE;
      if (type === 'grid' || type === 'iovl') this.noteCanvas(item, yield* inExtents(extents, canvasBytes()), items);
      else if (type === 'jpeg' && this.mayRead(extents))
        this.note((yield* inExtents(extents, measureEmbedded(0))).size);
      else if (CODED.test(type)) {
        const codec = this.codecAmong(associations.map(({ property }) => property));
        const key = `${type} ${extents[0]?.offset} ${lengthOf(extents)}`;
        if (codec && (extents.length > 1 || !this.walked.has(key))) yield* this.walk(extents, codec);
        if (codec && extents.length === 1) this.walked.add(key);
      }
    }
  }

  *mini({ image, gainMapSize, parts, configuration }: MiniImage): Parser<void> {
    this.note(larger<Size>(image, gainMapSize));
    for (const picture of ['main', 'alpha', 'gainMap'] as const) {
      const [own, data] = [parts[`${picture}Configuration`], parts[`${picture}Data`]];
      if (data.length === 0) continue;
      const codec = this.readCodec({ type: configuration, body: yield own.length > 0 ? own : parts.mainConfiguration });
      if (codec) yield* this.walk([data], codec);
    }
  }

  /** Any sample may begin a sequence of larger pictures. */
  *track(table: SampleTable): Parser<void> {
    let codec: Codec | undefined;
    for (const entry of boxesIn(table.descriptions, FIRST_ENTRY)) {
      this.note(sizeOfEntry(entry));
      for (const box of CODED.test(entry.type) ? boxesIn(entry.body, VISUAL_ENTRY_SIZE) : []) {
        const own = this.readCodec(box);
        codec ??= own;
      }
      yield PAUSE;
    }
    if (!codec) return;
    for (const sample of table.samples()) {
      if (sample.offset + sample.length > this.size) {
        this.fault ??= corrupt('a frame lies outside the file', this.size);
        return;
      }
      yield PAUSE;
      yield* this.walk([sample], codec);
    }
  }

  private *walk(extents: readonly ByteRange[], codec: Codec): Parser<void> {
    if (!this.mayRead(extents)) return;
    const reason = yield* inExtents(extents, this.units.walk(lengthOf(extents), codec));
    if (reason) this.fault ??= corrupt(reason, extents[0].offset);
  }

  private mayRead(extents: readonly ByteRange[]): boolean {
    if (extents.some(({ offset, length }) => offset + length > this.size)) return false;
    this.bytesLeft -= lengthOf(extents);
    if (this.bytesLeft < 0) tooComplex('its pictures overlap');
    return true;
  }

  private codecAmong(properties: readonly LoadedBox[]): Codec | undefined {
    for (const box of properties) if (!this.codecs.has(box)) this.codecs.set(box, this.readCodec(box));
    return properties.map((box) => this.codecs.get(box)).find(Boolean);
  }

  private readCodec({ type, body }: LoadedBox): Codec | undefined {
    const codec = CODECS.get(type)?.(body);
    this.note(codec?.size);
    return codec;
  }

  /** A grid or an overlay states the canvas that it fills. Every tile of a grid is decoded, however little is shown. */
  private noteCanvas({ type, references }: Item, bytes: Uint8Array, items: ItemTable['items']): void {
    const fields = new ByteCursor(bytes);
    const width = fields.uint(2) & 1 ? 4 : 2;
    if (type === 'grid') {
      const [rows, columns] = [fields.uint(1) + 1, fields.uint(1) + 1];
      const first = items.get(references.find((reference) => reference.type === 'dimg')?.to[0] ?? -1);
      spend(COST.scannedByte * (first?.associations.length ?? 0));
      const extent = first?.associations.find(({ property }) => property.type === 'ispe');
      const tile = extent && extentOf(extent.property);
      this.note(tile && { width: columns * tile.width, height: rows * tile.height });
    } else fields.skip(OVERLAY_FILL_SIZE);
    this.note({ width: fields.uint(width), height: fields.uint(width) });
  }

  private note(size: Size | undefined): void {
    this.stated = larger(this.stated, size);
  }
}

function* canvasBytes(): Parser<Uint8Array> {
  return yield { offset: 0, length: LONGEST_CANVAS };
}
