import { shown } from '../errors/options.js';

/** Bytes, or text such as `'5MB'` or `'1.5 GB'`. Units are powers of 1024. */
export type Size = number | string;

export function parseSize(size: Size | undefined, fallback: number, option: string): number {
  if (size === undefined) return fallback;
  if (typeof size === 'number' && size >= 0) return Math.floor(size);
  const match = typeof size === 'string' && /^(\d+(?:\.\d+)?) ?(?:([KMGT])I?B|B)?$/.exec(size.trim().toUpperCase());
  if (!match) throw new TypeError(`${option} is a number of bytes or text such as '5MB', not ${shown(size)}.`);
  return Math.floor(Number(match[1]) * 1024 ** (match[2] ? 'BKMGT'.indexOf(match[2]) : 0));
}
