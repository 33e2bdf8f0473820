import { type Bytes, viewOf } from '../views.js';

/**
 * Anything that knows its size and can read a range.
 * @example
 * const source: Source = { size: bytes.length, read: (offset, length) => bytes.subarray(offset, offset + length) };
 */
export interface Source {
  readonly size: number;
  /** Never asked for bytes past `size`. It may return fewer than `length`, and is then asked for the rest. */
  read(offset: number, length: number): Uint8Array | Promise<Uint8Array>;
}

/** A Node or web stream of bytes. */
export type ByteStream = AsyncIterable<Uint8Array> | { getReader(): unknown };

/** An opened `LazySource`. */
export interface Opened {
  readonly content: Source | ByteStream;
  /** Called once, when the work is over or has failed. */
  close?(): void | Promise<void>;
}

/** A file that is opened for each use and closed after it, as `fromUrl` and `fromFile` give. */
export interface LazySource {
  /** A file name, which can make the detected type more specific. */
  readonly name?: string;
  /** Where it is on disk, if it is, so that a decoder can read it there. */
  readonly path?: string;
  /** Opens the file. The caller stops waiting when `signal` is aborted. */
  open(signal?: AbortSignal): Promise<Opened>;
}

export class MemorySource implements Source {
  readonly bytes: Uint8Array;
  readonly size: number;

  constructor(bytes: Bytes) {
    this.bytes = viewOf(bytes);
    this.size = this.bytes.length;
  }

  read(offset: number, length: number): Uint8Array {
    return this.bytes.subarray(offset, offset + length);
  }
}

/** A `Blob` or a `File` of any realm. JSON can hold neither a function nor the tag. */
export function isBlob(value: unknown): value is Blob {
  const blob = value as (Blob & { [Symbol.toStringTag]?: string }) | null | undefined;
  const tag = blob?.[Symbol.toStringTag];
  return (
    typeof blob?.slice === 'function' && (typeof blob.arrayBuffer === 'function' || tag === 'File' || tag === 'Blob')
  );
}

export function blobSource(blob: Blob): Source {
  let whole: Promise<ArrayBuffer> | undefined;
  async function read(offset: number, length: number): Promise<Uint8Array> {
    const part = whole ? undefined : sliceOf(blob, offset, offset + length);
    if (part) return new Uint8Array(await bytesOf(part));
    whole ??= bytesOf(blob);
    return viewOf(await whole).subarray(offset, offset + length);
  }
  return { size: blob.size, read };
}

/** GraphQL Yoga's files, which are in memory already, throw when they are sliced. */
function sliceOf(blob: Blob, start: number, end: number): Blob | undefined {
  try {
    return blob.slice(start, end);
  } catch {
    return undefined;
  }
}

interface BlobReader {
  readonly result: ArrayBuffer;
  readonly error: unknown;
  onload(): void;
  onerror(): void;
  readAsArrayBuffer(blob: Blob): void;
}

declare const FileReader: new () => BlobReader;

/** jsdom's blobs can be read only the old way. */
function bytesOf(blob: Blob): Promise<ArrayBuffer> {
  if (typeof blob.arrayBuffer === 'function') return blob.arrayBuffer();
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result);
    reader.onerror = () => reject(reader.error);
    reader.readAsArrayBuffer(blob);
  });
}
