/** A run of bytes that a parser asks for. */
export interface ByteRange {
  readonly offset: number;
  readonly length: number;
}

/**
 * Reads a file without doing I/O: it yields a range and is resumed with those bytes. It gets fewer only where the
 * file ends, and never more than 16 MiB at once.
 * @example
 * function* hasTrailer(subject: Subject): Parser<boolean> {
 *   const tail = yield { offset: subject.size - 1, length: 1 };
 *   return tail[0] === 0x3b;
 * }
 */
export type Parser<Result> = Generator<ByteRange, Result, Uint8Array>;

/** No length that a file states can make a driver allocate more than this. */
const MAX_READ = 16 * 1024 * 1024;

/** Yield this during long work that reads nothing, so that the driver can let the event loop turn. */
export const PAUSE: ByteRange = { offset: 0, length: 0 };

/** How much of a range can be served from a file of `size` bytes. A negative or NaN range is empty. */
export function servedLength({ offset, length }: ByteRange, size: number): number {
  return offset >= 0 && offset < size && length > 0 ? Math.min(length, size - offset, MAX_READ) : 0;
}
