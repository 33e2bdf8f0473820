// ISO/IEC 23008-12, sections 6.2 to 6.6
import { tooComplex } from '../../io/budget.js';
import { type Item, type ItemTable, isGainMapPlane, marksAlpha } from './items.js';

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
 * leaves out metadata, thumbnails, depth maps, mattes and, unless they are to stay, gain maps. Undefined when one of
 * them cannot be cleaned.
 */
export function shownItems({ items, primary }: ItemTable, keepsGainMaps: boolean): Item[] | undefined {
  const all = [...items.values()];
  const inputs = new Set(all.flatMap((item) => targetsOf(item, INPUTS)));
  const standsAlone = (item: Item): boolean =>
    PICTURES.test(item.type) &&
    !item.isHidden &&
    !inputs.has(item.id) &&
    targetsOf(item, /^(?:thmb|auxl)$/).length === 0;
  /** The pictures that a picture goes with, where it is no input of theirs. */
  const ownersOf = (item: Item): number[] => {
    if (keepsGainMaps && item.type === 'tmap') return targetsOf(item, /^dimg$/).slice(0, 1);
    const isPlane =
      item.associations.some(({ property }) => marksAlpha(property)) || (keepsGainMaps && isGainMapPlane(item));
    return isPlane ? targetsOf(item, /^auxl$/) : [];
  };
  const companions = new Map<number, Item[]>();
  for (const item of all) {
    for (const id of ownersOf(item)) if (companions.get(id)?.push(item) === undefined) companions.set(id, [item]);
  }

  const shown = new Set(all.filter((item) => item === primary || standsAlone(item)));
  // A set is iterated into what is added to it meanwhile.
  for (const item of shown) {
    if (!canBeCopied(item)) return undefined;
    for (const id of targetsOf(item, INPUTS)) shown.add(items.get(id) ?? item);
    for (const companion of companions.get(item.id) ?? []) shown.add(companion);
  }
  return [...shown].sort((a, b) => a.id - b.id);
}

function canBeCopied({ type, place, extents, associations }: Item): boolean {
  // A length of 0 stands for the whole file, metadata and all.
  const hasOwnData = place !== 'elsewhere' && (type === 'iden' || extents.every(({ length }) => length > 0));
  if (extents.length > 0xffff || associations.length > 0xff) tooComplex('its tables are too large');
  return (PICTURES.test(type) || RENDERINGS.test(type)) && hasOwnData;
}
