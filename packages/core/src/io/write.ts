/** A string is one byte a character. */
export type Part = string | Uint8Array | readonly number[];

/** Always new bytes, which the caller may change. */
export function joined(parts: readonly Part[]): Uint8Array {
  const bytes = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    if (typeof part !== 'string') bytes.set(part, at);
    else for (let index = 0; index < part.length; index++) bytes[at + index] = part.charCodeAt(index);
    at += part.length;
  }
  return bytes;
}

export function bigEndian(value: number, width: number): number[] {
  const bytes = new Array<number>(width);
  for (let at = width - 1, rest = value; at >= 0; at--, rest = Math.floor(rest / 256)) bytes[at] = rest % 256;
  return bytes;
}

export const littleEndian = (value: number, width: number): number[] => bigEndian(value, width).reverse();

export const zeros = (length: number): Uint8Array => new Uint8Array(length);
