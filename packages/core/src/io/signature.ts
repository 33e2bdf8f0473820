/**
 * Bytes that a file holds at a fixed place. A pattern is hex bytes, `??` for any byte, and `"quoted ASCII"`.
 * @example
 * const webp: Signature = '"RIFF" ?? ?? ?? ?? "WEBP"';
 * const masked: Signature = { offset: 4, bytes: 'FF F0', mask: 'FF F6' };
 */
export type Signature = string | { readonly offset?: number; readonly bytes: string; readonly mask?: string };

export interface Pattern {
  readonly offset: number;
  /** Already masked. */
  readonly bytes: readonly number[];
  readonly mask: readonly number[];
  /** The place, mask and value of its last byte that counts. Patterns that begin alike mostly differ there. */
  readonly keyAt: number;
  readonly keyMask: number;
  readonly key: number;
}

const ANY = -1;

/** Quoted text, a byte, any byte, or else a character that does not belong. */
const TOKEN = /"[ !#-~]+"|[\da-f]{2}|\?\?|\S/gi;

function parseBytes(text: string): number[] {
  const bytes: number[] = [];
  for (const token of text.match(TOKEN) ?? ['']) {
    if (token.length < 2) {
      throw new TypeError(`${JSON.stringify(text)} is not a signature. Write hex bytes, ?? or "quoted text".`);
    }
    if (token.length === 2) bytes.push(token === '??' ? ANY : Number.parseInt(token, 16));
    else for (let at = 1; at < token.length - 1; at++) bytes.push(token.charCodeAt(at));
  }
  return bytes;
}

export function compileSignature(signature: Signature): Pattern {
  const { offset = 0, bytes, mask } = typeof signature === 'string' ? { bytes: signature } : signature;
  if (!Number.isSafeInteger(offset) || offset < 0) throw new TypeError('A signature offset is a whole number from 0.');
  const values = parseBytes(bytes);
  const given = mask === undefined ? undefined : parseBytes(mask);
  if (given && given.length !== values.length) throw new TypeError('A mask is as long as its signature.');
  const bits = values.map((value, index) => (value === ANY ? 0 : (given?.[index] ?? 0xff) & 0xff));
  const masked = values.map((value, index) => value & bits[index]);
  const keyAt = Math.max(0, bits.findLastIndex(Boolean));
  return { offset, bytes: masked, mask: bits, keyAt, keyMask: bits[keyAt], key: masked[keyAt] };
}

export function hasPattern(bytes: Uint8Array, pattern: Pattern, at: number = pattern.offset): boolean {
  if (at + pattern.keyAt >= bytes.length || (bytes[at + pattern.keyAt] & pattern.keyMask) !== pattern.key) return false;
  const { bytes: wanted, mask } = pattern;
  if (at + wanted.length > bytes.length) return false;
  for (let index = 0; index < wanted.length; index++) {
    if ((bytes[at + index] & mask[index]) !== wanted[index]) return false;
  }
  return true;
}
