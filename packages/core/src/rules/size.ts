import { shown } from '../errors/options.js';

/** Bytes, or text such as `'5MB'` or `'1.5 GB'`. Units are powers of 1024. */
export type Size = number | string;

const UNITS = ['B', 'KB', 'MB', 'GB', 'TB'];

export function parseSize(size: Size | undefined, fallback: number, option: string): number {
  if (size === undefined) return fallback;
  if (typeof size === 'number' && size >= 0) return Math.floor(size);
  const match = typeof size === 'string' && /^(\d+(?:\.\d+)?) ?(?:([KMGT])I?B|B)?$/.exec(size.trim().toUpperCase());
  if (!match) throw new TypeError(`${option} is a number of bytes or text such as '5MB', not ${shown(size)}.`);
  return Math.floor(Number(match[1]) * 1024 ** (match[2] ? UNITS.indexOf(`${match[2]}B`) : 0));
}

/** A size for a message. */
export function formatSize(bytes: number): string {
  if (bytes < 1024) return bytes === 1 ? '1 byte' : `${bytes} bytes`;
  const power = Math.min(Math.floor(Math.log2(bytes) / 10), UNITS.length - 1);
  return `${Math.round((bytes / 1024 ** power) * 100) / 100} ${UNITS[power]}`;
}
