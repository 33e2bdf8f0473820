import { type FileType, format } from './file-type.js';

/** Bytes that no other type claims. */
export const Unknown: FileType = format({
  name: 'file of an unknown type',
  label: 'unknown binary',
  mime: 'application/octet-stream',
  extensions: ['bin'],
});
