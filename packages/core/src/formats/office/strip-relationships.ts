// ECMA-376 part 2, sections 6.5 and 7.2.3
import { COST, spend } from '../../io/budget.js';
import { BudgetedSet } from '../../io/collections.js';
import type { Parser } from '../../io/parser.js';
import type { LocatedEntry } from '../zip/entry-data.js';
import { partName } from './parts.js';
import { cannotClean } from './strip-embedded.js';
import { withoutFolders } from './strip-neutral.js';
import { visitXml } from './strip-part.js';
import { unescaped, type XmlElement } from './strip-xml.js';

/** By the last step of their type, which is the same in the transitional and the strict form. */
const DROPPED_TYPE =
  /^(?:thumbnail|custom-?properties|printersettings|attachedtemplate|people|documenttasks|mailmerge(?:header)?source|recipientdata|changesinfo|revisioninfo|classificationlabels)$/;
/** These go even when nothing refers to them. Office leaves old data in `[trash]`. */
const USUAL_NAME = /^docprops\/(?:thumbnail\.|custom\.xml$)|\/printersettings\/|^word\/people\.xml$|^\[trash\]\//;
const RELATIONSHIPS_NAME = /(^|\/)_rels\/([^/]*)\.rels$/;

function typeOf(relationship: XmlElement): string {
  const type = unescaped(relationship.get('Type') ?? '');
  return type.slice(type.lastIndexOf('/') + 1).toLowerCase();
}

const isExternal = (relationship: XmlElement): boolean => relationship.get('TargetMode') === 'External';

/** The name of the part whose relationships a part holds, which is empty for the package's own. */
const sourceOf = (name: string): string | undefined =>
  RELATIONSHIPS_NAME.test(name) ? name.replace(RELATIONSHIPS_NAME, '$1$2') : undefined;

/** The part that a relationship leads to, or `''`. */
function targetOf(relationship: XmlElement, source: string): string {
  const [type, written] = [typeOf(relationship), unescaped(relationship.get('Target') ?? '')];
  if (type === 'signature') cannotClean('it is signed');
  if (isExternal(relationship) || written === '') return '';
  spend(COST.scannedByte * (source.length + written.length));
  const target = partName(written.startsWith('/') ? written : source.slice(0, source.lastIndexOf('/') + 1) + written);
  return type === 'officedocument' && target.endsWith('.bin') ? cannotClean('it is a binary workbook') : target;
}

/** The names of the parts that are left out. One that is also put to another use stays. */
export function* findDroppedParts(parts: ReadonlyMap<string, LocatedEntry>): Parser<ReadonlySet<string>> {
  const [dropped, used] = [new BudgetedSet<string>(), new BudgetedSet<string>()];
  for (const [name, part] of parts) {
    if (USUAL_NAME.test(name)) dropped.add(name);
    const source = sourceOf(name);
    if (source === undefined || part.entry.size === 0) continue;
    yield* visitXml(part, () => (element) => {
      const target = targetOf(element, source);
      if (parts.has(target)) (DROPPED_TYPE.test(typeOf(element)) ? dropped : used).add(` ${target}`.slice(1));
    });
  }
  for (const name of used) dropped.delete(name);
  for (const name of parts.keys()) if (dropped.has(sourceOf(name) ?? '/')) dropped.add(name);
  return dropped;
}

/** A hyperlink is part of the text, and stays as it is. */
export function cleanRelationship(element: XmlElement): void {
  const type = typeOf(element);
  element.isRemoved = DROPPED_TYPE.test(type);
  if (isExternal(element) && type !== 'hyperlink') {
    element.editAttributes((name, value) => (name === 'Target' ? withoutFolders(value) : value));
  }
}
