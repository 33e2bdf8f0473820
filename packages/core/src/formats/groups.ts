import type { Category, FileType, TypeGroup } from './file-type.js';

const PLAIN_DOCUMENTS = ['text/plain', 'text/csv', 'text/tab-separated-values', 'text/markdown'];

function inertOf(category: Category, label: string): TypeGroup {
  return { label, includes: (type) => type.category === category && !type.active };
}

/** Every image type but SVG, which can carry scripts. */
export const Images: TypeGroup = inertOf('image', 'images');

/** PDF, office documents and e-books, with plain text, CSV, TSV and Markdown. Not HTML. */
export const Documents: TypeGroup = {
  label: 'documents',
  includes: (type) => !type.active && (type.category === 'document' || PLAIN_DOCUMENTS.includes(type.mime)),
};

/** Archives and compressed files, but not the documents and programs that are built on them. */
export const Archives: TypeGroup = inertOf('archive', 'archives');

/** Every audio type. */
export const Audio: TypeGroup = inertOf('audio', 'audio');

/** Every video type. */
export const Video: TypeGroup = inertOf('video', 'video');

/** Every font type. */
export const Fonts: TypeGroup = inertOf('font', 'fonts');

/** Programs, libraries, installers, shortcuts and scripts. */
export const Executables: TypeGroup = {
  label: 'programs',
  includes: (type: FileType) => type.category === 'executable',
};
