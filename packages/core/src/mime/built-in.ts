import database from 'mime-db';
import { MimeType } from './constants.js';
import type { MimeEntry } from './entry.js';

const SOURCES = ['nginx', 'apache', undefined, 'iana'];

/** mime-db lists an old or rare extension first for these. */
const PREFERRED: Record<string, string> = {
  'audio/mpeg': 'mp3',
  'audio/ogg': 'ogg',
  'image/jpeg': 'jpg',
  'video/quicktime': 'mov',
  'application/postscript': 'ps',
};

/** mime-db's entries. Where several types claim an extension, the one that should have it comes last. */
export function builtInEntries(): [string, MimeEntry][] {
  const common: readonly string[] = Object.values(MimeType);
  const standing = (mime: string): number =>
    mime === MimeType.Binary
      ? -100
      : (common.includes(mime) ? 100 : 0) + (mime.includes('/x-') ? 0 : 10) + SOURCES.indexOf(database[mime].source);
  return Object.keys(database)
    .map((mime) => ({ mime, rank: standing(mime) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ mime }) => {
      const { extensions = [], charset } = database[mime];
      const preferred = PREFERRED[mime];
      return [
        mime,
        {
          extensions: preferred ? [...new Set([preferred, ...extensions])] : extensions,
          ...(charset && { charset: charset.toLowerCase() }),
        },
      ];
    });
}
