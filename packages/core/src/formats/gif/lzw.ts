// https://www.w3.org/Graphics/GIF/spec-gif89a.txt, appendix F

const MAX_CODES = 4096;
const MAX_CODE_SIZE = 12;

/** Follows LZW codes by the length of what each stands for, so it never makes a pixel. */
export class LzwCounter {
  /** How many pixels the frame still lacks. */
  missing = 0;
  private readonly lengths = new Uint16Array(MAX_CODES);
  private rootSize = 0;
  private codeSize = 0;
  private nextCode = 0;
  private previousLength = 0;
  private bits = 0;
  private bitCount = 0;

  begin(rootSize: number, pixels: number): void {
    this.rootSize = rootSize;
    this.missing = pixels;
    this.bits = 0;
    this.bitCount = 0;
    this.clear();
  }

  /** False at a code that is not in the table, or at an end code that comes too soon. */
  push(bytes: Uint8Array, start: number, end: number): boolean {
    for (let at = start; at < end && this.missing > 0; at++) {
      this.bits |= bytes[at] << this.bitCount;
      this.bitCount += 8;
      while (this.bitCount >= this.codeSize && this.missing > 0) {
        const code = this.bits & ((1 << this.codeSize) - 1);
        this.bits >>>= this.codeSize;
        this.bitCount -= this.codeSize;
        if (!this.take(code)) return false;
      }
    }
    return true;
  }

  private take(code: number): boolean {
    const clearCode = 1 << this.rootSize;
    if (code === clearCode) return this.clear();
    if (this.previousLength > 0 && this.nextCode < MAX_CODES) {
      this.lengths[this.nextCode++] = this.previousLength + 1;
      if (this.nextCode >= 1 << this.codeSize && this.codeSize < MAX_CODE_SIZE) this.codeSize++;
    }
    if (code === clearCode + 1 || code >= this.nextCode) return false;
    this.previousLength = code < clearCode ? 1 : this.lengths[code];
    this.missing -= this.previousLength;
    return true;
  }

  private clear(): true {
    this.codeSize = this.rootSize + 1;
    this.nextCode = (1 << this.rootSize) + 2;
    this.previousLength = 0;
    return true;
  }
}
