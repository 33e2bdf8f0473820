import type { Rules } from 'filevet';

/** What the page lets one set. It is plain JSON, so the same value is the rules in the browser and on the server. */
export interface Choices
  extends Pick<Rules, 'integrity' | 'extension' | 'activeContent' | 'image' | 'media' | 'pdf' | 'table'> {
  readonly allow?: string[];
  readonly maxSize?: string;
}

export const CHOICE_KEYS: readonly (keyof Choices)[] = [
  'allow',
  'maxSize',
  'integrity',
  'extension',
  'activeContent',
  'image',
  'media',
  'pdf',
  'table',
];

/** The server's own limit, which no choice lifts. */
export const LARGEST_FILE = '100MB';
