import { textEncoder } from '../io/native.js';
import { joined, type Part, zeros } from '../io/write.js';

export { type Part, zeros };

/** Text is written as UTF-8. */
export const bytesOf = (parts: readonly Part[]): Uint8Array =>
  joined(parts.map((part) => (typeof part === 'string' ? textEncoder().encode(part) : part)));

export const join = (...parts: Part[]): Uint8Array => bytesOf(parts);

export const le16 = (value: number): number[] => [value & 0xff, (value >> 8) & 0xff];
export const le24 = (value: number): number[] => le32(value).slice(0, 3);
export const le32 = (value: number): number[] => [...le16(value), ...le16(value >> 16)];
export const be16 = (value: number): number[] => le16(value).reverse();
export const be32 = (value: number): number[] => le32(value).reverse();

/** `length` bytes of a unit over and over. */
export function repeated(unit: Part, length: number): Uint8Array {
  const filled = zeros(length);
  const first = join(unit).subarray(0, length);
  filled.set(first);
  for (let done = first.length; done < length; done *= 2) filled.copyWithin(done, 0, done);
  return filled;
}

/**
 * Shares padding among records, since formats and readers limit how long one may be. There is always one record, and
 * each further one uses up `overhead` bytes of the padding. The lengths of their bodies are returned.
 */
export function recordLengths(padding: number, overhead: number, longest: number): number[] {
  const count = Math.ceil((padding + overhead) / (longest + overhead));
  const total = padding - (count - 1) * overhead;
  return Array.from({ length: count }, (_unused, index) => Math.floor((total + index) / count));
}

/** Packs fields, each a value and its width, lowest bit first. */
export function packBits(fields: Iterable<readonly [value: number, width: number]>): Uint8Array {
  const bytes: number[] = [];
  let [held, count] = [0, 0];
  for (const [value, width] of fields) {
    held |= value << count;
    for (count += width; count >= 8; count -= 8, held >>= 8) bytes.push(held & 0xff);
  }
  return Uint8Array.from(count > 0 ? [...bytes, held] : bytes);
}

export const riffChunk = (id: string, body: Uint8Array): Uint8Array =>
  join(id, le32(body.length), body, zeros(body.length % 2));

/** The length of a RIFF file is even, so an odd byte of padding goes after its end, where readers ignore it. */
export function riffFile(form: string, padding: number, chunks: (evenPadding: number) => Part[]): Uint8Array {
  const odd = padding % 2;
  return join(riffChunk('RIFF', join(form, ...chunks(padding - odd))), zeros(odd));
}
