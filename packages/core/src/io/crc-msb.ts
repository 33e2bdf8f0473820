// The CRCs of FLAC and Ogg run from the highest bit and begin at zero, unlike that of ZIP. Each is kept at the top
// of 32 bits, so one loop serves all widths, and a run that ends in its own CRC sums to zero.
type Checksum = (bytes: Uint8Array, start: number, end: number, previous?: number) => number;

function checksum(polynomial: number, width: number): Checksum {
  const table = new Int32Array(256);
  for (let byte = 0; byte < 256; byte++) {
    let value = byte << 24;
    for (let bit = 0; bit < 8; bit++) value = value < 0 ? (value << 1) ^ (polynomial << (32 - width)) : value << 1;
    table[byte] = value;
  }
  return (bytes, start, end, previous = 0) => {
    let crc = previous | 0;
    for (let at = start; at < end; at++) crc = (crc << 8) ^ table[(crc >>> 24) ^ bytes[at]];
    return crc >>> 0;
  };
}

export const flacHeaderCrc: Checksum = /* @__PURE__ */ checksum(0x07, 8);
export const flacFrameCrc: Checksum = /* @__PURE__ */ checksum(0x8005, 16);
export const oggCrc: Checksum = /* @__PURE__ */ checksum(0x04c1_1db7, 32);
