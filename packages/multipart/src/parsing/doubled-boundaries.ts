/** The parser begins a body with this, so that the first boundary is like the others. */
const LINE_BREAK = Buffer.from('\r\n');

/**
 * Hand-written clients often write a boundary twice, with nothing between. The parser reports that as it does a part
 * whose headers never end, which has to be refused. This tells the two apart, from the latest bytes of the body.
 */
export class DoubledBoundaries {
  private readonly delimiter: string;
  private earlier: Buffer = LINE_BREAK;
  private latest: Buffer = LINE_BREAK.subarray(0, 0);
  /** How many of the last bytes have not been searched. */
  private unsearched = LINE_BREAK.length;

  constructor(boundary: string) {
    this.delimiter = `\r\n--${boundary}`;
  }

  add(chunk: Buffer): void {
    // The pair, and as much again as the parser may hold back before it reports the next part.
    const reach = 4 * this.delimiter.length;
    const { earlier, latest } = this;
    this.earlier = latest.length >= reach ? latest : Buffer.concat([earlier.subarray(-reach), latest]);
    this.latest = chunk;
    this.unsearched += chunk.length;
  }

  /** Whether there is a pair that no earlier call has taken. */
  takeOne(): boolean {
    if (this.earlier.length > 0) {
      this.latest = Buffer.concat([this.earlier, this.latest]);
      this.earlier = this.earlier.subarray(0, 0);
    }
    const { latest, delimiter } = this;
    const at = latest.indexOf(delimiter + delimiter, Math.max(0, latest.length - this.unsearched));
    this.unsearched = latest.length - at - delimiter.length;
    return at >= 0;
  }
}
