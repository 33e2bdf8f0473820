// V8 collects its young generation when objects have filled it, and the bytes of a buffer do not count. An upload makes
// few objects, so tens of megabytes of dead chunks pile up, until V8 runs a full collection to find them. That can
// double a server's CPU time. Short-lived arrays of the same size bring on the cheap collection in time.

/** Small enough for the young generation, with 8 bytes for each element. */
const FILLER_SIZE = 64 * 1024;
const FILLER_LENGTH = FILLER_SIZE / 8;

/** The chunks of a larger file are held for so long that more collections would only move them to the old generation. */
const LARGEST_PIECE = 1024 * 1024;

/** The last filler is kept, or the compiler would not make it. */
const pacing = { bytesOwed: 0, filler: undefined as unknown };

/** Call this with the size of a file or a batch whose chunks are no longer needed. */
export function paceCollector(size: number): void {
  if (size > LARGEST_PIECE) return;
  for (pacing.bytesOwed += size; pacing.bytesOwed >= FILLER_SIZE; pacing.bytesOwed -= FILLER_SIZE)
    pacing.filler = new Array(FILLER_LENGTH);
}
