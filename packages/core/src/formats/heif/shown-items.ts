// ISO/IEC 23008-12, sections 6.2 to 6.6
import { tooComplex } from '../../io/budget.js';
import { type Item, type ItemTable, marksAlpha } from './items.js';

/** Coded and derived images. JPEG and JPEG 2000 are not among them, since their data holds metadata of its own. */
const PICTURES = /^(?:hvc1|hev1|lhv1|hvt1|av01|avc1|vvc1|vvs1|unci|grid|iden|iovl)$/;
/** Derived too, as other renderings of the primary picture: with a gain map applied, or with more bits. */
const RENDERINGS = /^(?:tmap|sato)$/;
/** References to what a picture is made from. */
const INPUTS = /^(?:dimg|pred|tbas|exbl|dpnd|subp)$/;

const targetsOf = ({ references }: Item, types: RegExp): number[] =>
  references.flatMap(({ type, to }) => (types.test(type) ? to : []));

/**
 * The pictures that a viewer shows, what they are made from, and their alpha planes, in the order of their ids. That
 * leaves out metadata, thumbnails, depth maps, mattes and gain maps. Undefined when one of them cannot be cleaned.
 */
export function shownItems({ items, primary }: ItemTable): Item[] | undefined {
  const all = [...items.values()];
  const inputs = new Set(all.flatMap((item) => targetsOf(item, INPUTS)));
  const standsAlone = (item: Item): boolean =>
    PICTURES.test(item.type) &&
    !item.isHidden &&
    !inputs.has(item.id) &&
    targetsOf(item, /^(?:thmb|auxl)$/).length === 0;
  const alphaPlanes = new Map<number, Item[]>();
  for (const plane of all.filter(({ associations }) => associations.some(({ property }) => marksAlpha(property)))) {
    for (const id of targetsOf(plane, /^auxl$/)) {
      if (alphaPlanes.get(id)?.push(plane) === undefined) alphaPlanes.set(id, [plane]);
    }
  }

  const shown = new Set(all.filter((item) => item === primary || standsAlone(item)));
  // A set is iterated into what is added to it meanwhile.
  for (const item of shown) {
    if (!canBeCopied(item)) return undefined;
    for (const id of targetsOf(item, INPUTS)) shown.add(items.get(id) ?? item);
    for (const plane of alphaPlanes.get(item.id) ?? []) shown.add(plane);
  }
  return [...shown].sort((a, b) => a.id - b.id);
}

function canBeCopied({ type, place, extents, associations }: Item): boolean {
  // A length of 0 stands for the whole file, metadata and all.
  const hasOwnData = place !== 'elsewhere' && (type === 'iden' || extents.every(({ length }) => length > 0));
  if (extents.length > 0xffff || associations.length > 0xff) tooComplex('its tables are too large');
  return (PICTURES.test(type) || RENDERINGS.test(type)) && hasOwnData;
}
