// ISO/IEC 14496-12, section 8.11, and ISO/IEC 23008-12, sections 6.5 and 9.3
import { latin1, u16be, u32be } from '../../bytes/read.js';
import { type Box, findBox, readBoxes } from '../../formats/containers/iso-media.js';
import type { Parser } from '../../source/parser.js';
import type { ImageFacts } from '../facts.js';

const LONGEST_TABLE = 1024 * 1024;

/** Reads big-endian numbers of any width in turn. */
class Fields {
  private at = 0;

  constructor(private readonly bytes: Uint8Array) {}

  get isOverrun(): boolean {
    return this.at > this.bytes.length;
  }

  next(width: number): number {
    let value = 0;
    for (const end = this.at + width; this.at < end; this.at++) value = value * 256 + (this.bytes[this.at] ?? 0);
    return value;
  }
}

function* bodyOf(box: Box | undefined, limit: number = LONGEST_TABLE): Parser<Uint8Array> {
  return yield { offset: box?.body ?? 0, length: box ? Math.min(box.end - box.body, limit) : 0 };
}

/** A `meta` box has a version and flags before its children. */
const inside = (meta: Box): Box => ({ ...meta, body: meta.body + 4 });

/** Where the last of the items ends in the file; undefined when their table is missing or invalid. */
export function* endOfItems(meta: Box): Parser<number | undefined> {
  const fields = new Fields(yield* bodyOf(yield* findBox(inside(meta), 'iloc')));
  const version = fields.next(4) >>> 24;
  const widths = fields.next(2);
  const [offsetWidth, lengthWidth, baseWidth] = [widths >> 12, (widths >> 8) & 15, (widths >> 4) & 15];
  const idWidth = version < 2 ? 2 : 4;
  let end = 0;
  for (let items = fields.next(idWidth); items > 0 && !fields.isOverrun; items--) {
    fields.next(idWidth);
    const method = version > 0 ? fields.next(2) & 15 : 0;
    const isInFile = fields.next(2) === 0 && method === 0;
    const base = fields.next(baseWidth);
    // Extents that take no bytes are all alike, so one stands for any number of them.
    const extents = Math.min(fields.next(2), offsetWidth + lengthWidth > 0 ? 0xffff : 1);
    for (let extent = 0; extent < extents && !fields.isOverrun; extent++) {
      fields.next(version > 0 ? widths & 15 : 0);
      const extentEnd = base + fields.next(offsetWidth) + fields.next(lengthWidth);
      if (isInFile) end = Math.max(end, extentEnd);
    }
  }
  return fields.isOverrun ? undefined : end;
}

/** The primary item, cropped and turned as its properties say. */
export function* describePrimaryItem(meta: Box): Parser<ImageFacts | undefined> {
  const pitm = yield* bodyOf(yield* findBox(inside(meta), 'pitm'));
  const container = yield* findBox(inside(meta), 'iprp', 'ipco');
  const properties = container ? yield* readBoxes(container.body, container.end) : [];
  const table = yield* bodyOf(yield* findBox(inside(meta), 'iprp', 'ipma'));
  const image = {
    width: 0,
    height: 0,
    frames: 1,
    bitDepth: 8,
    alpha: false,
    colorSpace: 'rgb' as ImageFacts['colorSpace'],
  };
  let turns = 0;

  for (const index of propertiesOf(pitm[0] === 0 ? u16be(pitm, 4) : u32be(pitm, 4), table)) {
    const property = properties[index - 1];
    const body = yield* bodyOf(property, 32);
    if (property?.type === 'ispe') [image.width, image.height] = [u32be(body, 4), u32be(body, 8)];
    else if (property?.type === 'irot') turns = body[0] & 3;
    else if (property?.type === 'pixi')
      [image.colorSpace, image.bitDepth] = [body[4] === 1 ? 'gray' : 'rgb', body[5] ?? 8];
    else if (property?.type === 'clap') {
      // A crop trims the padding of a codec's blocks. One that cut more could hide a huge image from the pixel limit.
      const [width, height] = [u32be(body, 0) / u32be(body, 4), u32be(body, 8) / u32be(body, 12)].map(Math.round);
      const trims = (cropped: number, coded: number): boolean =>
        cropped > 0 && cropped <= coded && coded <= 2 * cropped + 64;
      if (trims(width, image.width) && trims(height, image.height)) [image.width, image.height] = [width, height];
    }
  }
  for (const property of properties.filter(({ type }) => type === 'auxC')) {
    image.alpha ||= /auxiliary:alpha|auxid:1\0/.test(latin1(yield* bodyOf(property, 64)));
  }
  if (turns & 1) [image.width, image.height] = [image.height, image.width];
  return image.width > 0 && image.height > 0 ? image : undefined;
}

/** The one-based indexes of an item's properties. */
function propertiesOf(item: number, table: Uint8Array): number[] {
  const fields = new Fields(table);
  const [version, flags] = [fields.next(1), fields.next(3)];
  const nextIndex = (): number => (flags & 1 ? fields.next(2) & 0x7fff : fields.next(1) & 0x7f);
  for (let items = fields.next(4); items > 0 && !fields.isOverrun; items--) {
    const id = fields.next(version === 0 ? 2 : 4);
    const indexes = Array.from({ length: fields.next(1) }, nextIndex);
    if (id === item) return indexes;
  }
  return [];
}
