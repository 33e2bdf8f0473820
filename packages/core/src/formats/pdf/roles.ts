// ISO 32000-2, sections 7.7, 7.11, 12.3 to 12.7 and 13. What a viewer is known to take each object for.
// Scripts and files are found by their shape wherever they are. A role tells them where they lack that shape.

/** What an object is taken for, by the way it was reached. An array passes its role to its items. */
export type Role =
  | 'catalog'
  | 'names'
  | 'scriptTree'
  | 'fileTree'
  | 'pageTree'
  | 'page'
  | 'annotation'
  | 'form'
  | 'outline'
  | 'triggers'
  | 'action'
  | 'media'
  | 'file'
  | 'embedded'
  | 'platforms'
  | 'other'
  | Leaf;

/** The roles of the values that are looked for. */
export type Leaf = 'script' | 'actionType' | 'address' | 'xfa' | 'attachment' | 'scriptType';

/** Stands for every key. */
export const ANY = '*';

const WITH_ACTIONS = { A: 'action', AA: 'triggers', AF: 'file' } as const;

const LINKS: Record<Exclude<Role, Leaf>, Record<string, Role>> = {
  catalog: {
    OpenAction: 'action',
    AA: 'triggers',
    AF: 'file',
    Names: 'names',
    Pages: 'page',
    AcroForm: 'form',
    Outlines: 'outline',
  },
  names: {
    JavaScript: 'scriptTree',
    EmbeddedFiles: 'fileTree',
    Pages: 'pageTree',
    Templates: 'pageTree',
    Renditions: 'media',
  },
  scriptTree: { Kids: 'scriptTree', Names: 'action' },
  fileTree: { Kids: 'fileTree', Names: 'file' },
  pageTree: { Kids: 'pageTree', Names: 'page' },
  // pdf.js lets a page inherit actions and annotations from whatever it calls its parent.
  page: { ...WITH_ACTIONS, Kids: 'page', Parent: 'page', Annots: 'annotation', PresSteps: 'outline' },
  // A field and its widget are often one dictionary.
  annotation: {
    ...WITH_ACTIONS,
    PA: 'action',
    Kids: 'annotation',
    Parent: 'annotation',
    Popup: 'annotation',
    FS: 'file',
    Movie: 'media',
    '3DD': 'media',
    RichMediaContent: 'media',
    RichMediaSettings: 'media',
  },
  form: { Fields: 'annotation', CO: 'annotation', XFA: 'xfa' },
  // Bookmarks, and the steps of a presentation.
  outline: {
    A: 'action',
    NA: 'action',
    PA: 'action',
    First: 'outline',
    Last: 'outline',
    Next: 'outline',
    Prev: 'outline',
  },
  triggers: { [ANY]: 'action' },
  // PDFium runs the /JS of a field whatever type the action claims.
  action: { S: 'actionType', JS: 'script', URI: 'address', Next: 'action', F: 'file', R: 'media' },
  // Renditions and their clips, 3D artwork and rich media.
  media: {
    OnInstantiate: 'script',
    Scripts: 'script',
    EF: 'embedded',
    ...Object.fromEntries(
      ['3DD', 'Activation', 'Assets', 'Kids', 'Names', 'R', 'C', 'D', 'F'].map((key) => [key, 'media']),
    ),
  },
  file: { EF: 'embedded', RF: 'embedded' },
  embedded: { [ANY]: 'attachment' },
  // What may be the /EF of a file, or a font or an image of that name.
  platforms: Object.fromEntries(['F', 'UF', 'DOS', 'Mac', 'Unix'].map((key) => [key, 'attachment'])),
  other: {},
};

/** The roles that keys give wherever they stand. */
export const ROLES_ANYWHERE: ReadonlyMap<string, Role> = new Map<string, Role>([
  ['AcroForm', 'form'],
  ['OpenAction', 'action'],
  ['OnInstantiate', 'script'],
  ['URI', 'address'],
  ['EF', 'platforms'],
]);

/** For each role but the leaves, the role that each key gives to its value. */
export const ROLES_BY_KEY: ReadonlyMap<Role, ReadonlyMap<string, Role>> = new Map(
  Object.entries(LINKS).map(([role, links]) => [role as Role, new Map(Object.entries(links))]),
);

export const ROLES: readonly Role[] = [
  ...ROLES_BY_KEY.keys(),
  'script',
  'actionType',
  'address',
  'xfa',
  'attachment',
  'scriptType',
];
