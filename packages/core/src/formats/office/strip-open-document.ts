// OpenDocument 1.3, part 2 (sections 3.8, 4 and 5) and part 3 (sections 3.10, 4.3, 5.5 and 14.1)
import { partName } from './parts.js';
import { cannotClean } from './strip-embedded.js';
import { type Authors, NEUTRAL_DATE, withoutFolders } from './strip-neutral.js';
import { unescaped, type XmlElement, type XmlRule } from './strip-xml.js';

const NAMESPACE = /^urn:oasis:names:tc:opendocument:|^http:\/\/openoffice\.org\/200\d\//;
/** Thumbnails, and whole earlier versions of the document. */
const DROPPED_PART = /(?:^|\/)thumbnails\/|^versions\/|^versionlist\.xml$/;
/** Programs lay a document out by which of them wrote it. */
const KEPT_PROPERTIES = ['generator', 'document-statistic'];
const DROPPED_SETTING = /^(?:Printer(?:Name|Setup)|PrintFaxName|CurrentDatabase\w+|\w+TableURL)$/;
const SIGNED_BY_AUTHOR = ['annotation', 'change-info'];
const DROPPED_FROM_COMMENTS = ['date', 'date-string', 'creator-initials', 'sender-initials'];

export const isDroppedFromOpenDocument = (name: string): boolean => DROPPED_PART.test(name);

export function openDocumentRule(root: XmlElement, authors: Authors): XmlRule | undefined {
  if (!NAMESPACE.test(root.namespace)) return undefined;
  if (root.name === 'manifest') return cleanManifest;
  return (element) => {
    const { name, parent } = element;
    if (name === 'Signature') cannotClean('it is signed');
    if (parent === 'meta' && root.name !== 'document-content' && root.name !== 'document-styles') {
      element.isRemoved = !KEPT_PROPERTIES.includes(name);
    } else if (name === 'config-item') element.isRemoved = DROPPED_SETTING.test(unescaped(element.get('name') ?? ''));
    else if (SIGNED_BY_AUTHOR.includes(parent)) cleanAuthorship(element, authors);
    else if (name === 'title' || name === 'desc')
      element.editContent = (text) => (text.includes('<') ? text : withoutFolders(text));
    element.editAttributes((attribute, value) => {
      if (attribute === 'chg-author' || (attribute === 'author' && name === 'annotation'))
        return authors.neutral(value);
      if (attribute === 'chg-date-time') return NEUTRAL_DATE;
      if (attribute.startsWith('create-date')) return undefined;
      return attribute === 'href' && name !== 'a' ? withoutFolders(value) : value;
    });
  };
}

function cleanManifest(element: XmlElement): void {
  if (element.name === 'encryption-data') cannotClean('it is encrypted');
  element.isRemoved = isDroppedFromOpenDocument(partName(unescaped(element.get('full-path') ?? '')));
}

/** A tracked change has to have a date, and a comment need not. */
function cleanAuthorship(element: XmlElement, authors: Authors): void {
  const { name, parent } = element;
  if (name === 'creator') element.editContent = (author) => authors.neutral(author);
  else if (name === 'date' && parent === 'change-info') element.editContent = () => NEUTRAL_DATE;
  else element.isRemoved = DROPPED_FROM_COMMENTS.includes(name);
}
