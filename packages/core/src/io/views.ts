/** Bytes in memory: a `Buffer`, any other typed array, or an `ArrayBuffer`. */
export type Bytes = ArrayBufferView | ArrayBufferLike;

export const NO_BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array(0);

/** Avoids `instanceof`, which fails for values from another realm, as under Jest. */
export function isBytes(value: unknown): value is Bytes {
  return ArrayBuffer.isView(value) || Object.prototype.toString.call(value).endsWith('ArrayBuffer]');
}

/** A plain `Uint8Array` over the same memory. Slicing one is cheaper than slicing a `Buffer`. */
export function viewOf(bytes: Bytes, maxLength: number = Number.POSITIVE_INFINITY): Uint8Array {
  const length = Math.min(bytes.byteLength, maxLength);
  return ArrayBuffer.isView(bytes)
    ? new Uint8Array(bytes.buffer, bytes.byteOffset, length)
    : new Uint8Array(bytes, 0, length);
}

export function concat(chunks: readonly Uint8Array[]): Uint8Array {
  if (chunks.length === 1) return chunks[0];
  const joined = new Uint8Array(chunks.reduce((total, chunk) => total + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    joined.set(chunk, at);
    at += chunk.length;
  }
  return joined;
}
