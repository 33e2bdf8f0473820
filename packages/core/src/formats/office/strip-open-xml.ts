// ECMA-376 part 1 (sections 17.13, 18.7, 18.11, 19.4 and 22.2) and part 2 (section 8), with MS-DOCX, MS-XLSX, MS-PPTX
// and MS-VSDX for what Office has added since
import { partName } from './parts.js';
import { cannotClean } from './strip-embedded.js';
import { type Authors, NEUTRAL_DATE, withoutFolders } from './strip-neutral.js';
import { cleanRelationship } from './strip-relationships.js';
import { unescaped, type XmlElement, type XmlRule } from './strip-xml.js';

const NAMESPACE = /^http:\/\/(?:schemas\.openxmlformats\.org|purl\.oclc\.org\/ooxml|schemas\.microsoft\.com\/office)\//;
/** Programs lay a document out, and choose whether to calculate it again, by which of them wrote it. */
const KEPT_PROPERTIES = ['Application', 'AppVersion', 'DocSecurity'];
const DROPPED_ELEMENTS = ['attachedTemplate', 'printerSettings', 'mailMerge', 'absPath', 'revisionPtr'];
/** These can be very long, and hold nothing but cells. */
const DATA_PARTS = ['pivotCacheRecords', 'calcChain'];
/** A threaded comment is tied to its plain twin by an author of this form. */
const THREAD_AUTHOR = /^tc=\{[\dA-F-]{36}\}$/i;

type Treatment = 'name' | 'date' | 'path' | 'empty' | 'provider' | 'remove';

/** By an attribute's name, or by `element@attribute`. Dates that the schemas require are replaced, and others removed. */
// biome-ignore format: one line a treatment.
const ATTRIBUTES: Record<Treatment, string> = {
  name: 'author userName userId refreshedBy permStart@ed person@displayName userInfo@name customWorkbookView@name scenario@user cmAuthor@name author@name AuthorEntry@Name chgData@name',
  date: 'header@dateTime userInfo@dateTime cm@created reply@created Evnt@time instance@time CommentEntry@Date',
  path: 'docPr@descr docPr@name docPr@title cNvPr@descr cNvPr@name cNvPr@title imagedata@title imagedata@href shape@alt odcFile sourceFile',
  empty: 'cmAuthor@initials author@initials AuthorEntry@Initials',
  provider: 'providerId userProvider',
  remove: 'date dateUtc comment@initials threadedComment@dT refreshedDate refreshedDateIso scenario@comment pageSetup@id cm@dt cm@startDate cm@dueDate AuthorEntry@ResolutionID CommentEntry@EditDate alternateUrls@driveId alternateUrls@itemId',
};

let treatments: Map<string, Treatment> | undefined;

function treatmentOf(element: string, attribute: string): Treatment | undefined {
  treatments ??= new Map(
    Object.entries(ATTRIBUTES).flatMap(([treatment, keys]) =>
      keys.split(' ').map((key) => [key, treatment as Treatment] as const),
    ),
  );
  return treatments.get(attribute) ?? treatments.get(`${element}@${attribute}`);
}

export function openXmlRule(root: XmlElement, authors: Authors, dropped: ReadonlySet<string>): XmlRule | undefined {
  const { name, namespace } = root;
  if (name === 'Signature' && namespace.includes('xmldsig')) cannotClean('it is signed');
  if (name === 'Relationships') return cleanRelationship;
  if (name === 'Types') {
    return (element) => {
      element.isRemoved = dropped.has(partName(unescaped(element.get('PartName') ?? '')));
    };
  }
  if (name === 'coreProperties') return cleanProperties;
  if (!NAMESPACE.test(namespace) || DATA_PARTS.includes(name)) return undefined;
  // The second holds the columns of the SharePoint library that the document was in.
  if (name === 'Properties' || namespace.endsWith('/metadata/properties')) return cleanProperties;
  return (element) => {
    element.isRemoved = DROPPED_ELEMENTS.includes(element.name);
    if (element.isRemoved) return;
    cleanAttributes(element, authors);
    if (name === 'comments') cleanSheetComment(element, authors);
  };
}

function cleanProperties(element: XmlElement): void {
  element.isRemoved = element.parent !== '' && !KEPT_PROPERTIES.includes(element.name);
}

function cleanAttributes(element: XmlElement, authors: Authors): void {
  element.editAttributes((name, value) => {
    switch (treatmentOf(element.name, name)) {
      case 'name':
        return authors.neutral(value);
      case 'date':
        return NEUTRAL_DATE;
      case 'path':
        return withoutFolders(value);
      case 'empty':
        return '';
      case 'provider':
        return 'None';
      case 'remove':
        return undefined;
      default:
        return value;
    }
  });
}

/** Excel begins the text of a comment with its author's name and a colon. */
function cleanSheetComment(element: XmlElement, authors: Authors): void {
  if (element.name === 'author') {
    element.editContent = (name) => (THREAD_AUTHOR.test(name) ? name : authors.neutral(name));
  } else if (element.name === 't') {
    element.editContent = (text) => {
      const [name] = text.split(':', 1);
      return authors.has(name) ? authors.neutral(name) + text.slice(name.length) : text;
    };
  }
}
