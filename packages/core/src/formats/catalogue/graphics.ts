// The image formats of editors, games and instruments.
import { hasText, latin1, u16le, u32be } from '../../io/bytes.js';
import { type FileType, format } from '../file-type.js';
import { notText } from '../text/charset.js';

/** A macOS icon. */
export const Icns: FileType = format({
  name: 'macOS icon',
  mime: 'image/icns',
  aliases: ['image/x-icns'],
  extensions: ['icns'],
  category: 'image',
  magic: '"icns"',
  test: notText,
});

/** Adobe Photoshop, and its large form. */
export const Psd: FileType = format({
  name: 'Photoshop image',
  mime: 'image/vnd.adobe.photoshop',
  aliases: ['image/x-psd', 'application/photoshop'],
  extensions: ['psd', 'psb'],
  category: 'image',
  magic: ['"8BPS" 00 01', '"8BPS" 00 02'],
});

/** https://developer.gimp.org/core/standards/xcf/ */
export const Xcf: FileType = format({
  name: 'GIMP image',
  mime: 'image/x-xcf',
  extensions: ['xcf'],
  category: 'image',
  magic: '"gimp xcf "',
  test: notText,
});

/** ISO/IEC 18181: a bare codestream or its container. */
export const Jxl: FileType = format({
  name: 'JPEG XL image',
  label: 'JPEG XL',
  mime: 'image/jxl',
  extensions: ['jxl'],
  category: 'image',
  magic: ['FF 0A', '00 00 00 0C "JXL " 0D 0A 87 0A'],
  test: notText,
});

/** ITU-T T.832 */
export const Jxr: FileType = format({
  name: 'JPEG XR image',
  label: 'JPEG XR',
  mime: 'image/jxr',
  aliases: ['image/vnd.ms-photo'],
  extensions: ['jxr', 'wdp', 'hdp'],
  category: 'image',
  magic: '"II" BC',
  test: notText,
});

/** ITU-T T.800, annex A: a bare codestream. */
export const J2c: FileType = format({
  name: 'JPEG 2000 codestream',
  mime: 'image/j2c',
  extensions: ['j2c', 'j2k', 'jpc'],
  category: 'image',
  magic: 'FF 4F FF 51',
});

/** ITU-T T.800, annex I */
export const Jp2: FileType = format({
  name: 'JPEG 2000 image',
  label: 'JPEG 2000',
  mime: 'image/jp2',
  extensions: ['jp2'],
  category: 'image',
  magic: '00 00 00 0C "jP  " 0D 0A 87 0A',
});

/** ITU-T T.801 */
export const Jpx: FileType = format({
  name: 'JPEG 2000 extended image',
  mime: 'image/jpx',
  extensions: ['jpx', 'jpf'],
  variantOf: Jp2,
  magic: { offset: 20, bytes: '"jpx "' },
});

/** ITU-T T.805 */
export const Jpm: FileType = format({
  name: 'JPEG 2000 compound image',
  mime: 'image/jpm',
  extensions: ['jpm'],
  parent: Jp2,
  magic: { offset: 20, bytes: '"jpm "' },
});

/** ITU-T T.802 */
export const Mj2: FileType = format({
  name: 'Motion JPEG 2000 video',
  mime: 'video/mj2',
  aliases: ['image/mj2'],
  extensions: ['mj2', 'mjp2'],
  category: 'video',
  parent: Jp2,
  magic: [
    { offset: 20, bytes: '"mjp2"' },
    { offset: 20, bytes: '"mj2s"' },
  ],
});

/** Better Portable Graphics. */
export const Bpg: FileType = format({
  name: 'BPG image',
  mime: 'image/bpg',
  extensions: ['bpg'],
  category: 'image',
  magic: '"BPG" FB',
});

/** Free Lossless Image Format. The fifth byte holds the channels, the sixth the depth. */
export const Flif: FileType = format({
  name: 'FLIF image',
  mime: 'image/flif',
  extensions: ['flif'],
  category: 'image',
  magic: '"FLIF"',
  test: (head) => /^[134ACDQSTacd][012]/.test(latin1(head, 4, 6)) || notText(head),
});

/** The Quite OK Image format. */
export const Qoi: FileType = format({
  name: 'QOI image',
  mime: 'image/qoi',
  aliases: ['image/x-qoi'],
  extensions: ['qoi'],
  category: 'image',
  magic: '"qoif"',
  test: notText,
});

/** OpenEXR. */
export const Exr: FileType = format({
  name: 'OpenEXR image',
  mime: 'image/x-exr',
  aliases: ['image/aces'],
  extensions: ['exr'],
  category: 'image',
  magic: '76 2F 31 01',
});

/** Radiance RGBE. */
export const Hdr: FileType = format({
  name: 'Radiance image',
  mime: 'image/vnd.radiance',
  extensions: ['hdr'],
  category: 'image',
  magic: ['"#?RADIANCE" 0A', '"#?RGBE" 0A'],
});

/** DirectDraw Surface. */
export const Dds: FileType = format({
  name: 'DDS texture',
  mime: 'image/vnd.ms-dds',
  aliases: ['image/x-dds'],
  extensions: ['dds'],
  category: 'image',
  magic: '"DDS " 7C 00 00 00',
});

/** Khronos texture, versions 1 and 2. */
export const Ktx: FileType = format({
  name: 'KTX texture',
  mime: 'image/ktx',
  aliases: ['image/ktx2'],
  extensions: ['ktx', 'ktx2'],
  category: 'image',
  magic: 'AB "KTX " ?? ?? BB 0D 0A 1A 0A',
});

/** ZSoft Paintbrush: a version, an encoding, a depth, then a window that must not be inverted. */
export const Pcx: FileType = format({
  name: 'PCX image',
  mime: 'image/vnd.zbrush.pcx',
  aliases: ['image/x-pcx'],
  extensions: ['pcx'],
  category: 'image',
  magic: { bytes: '0A 00 00', mask: 'FF F8 FE' },
  test: (head) => [1, 2, 4, 8].includes(head[3]) && u16le(head, 4) <= u16le(head, 8) && head[65] >= 1 && head[65] <= 4,
});

/** Netpbm: a digit, then the width and the height. */
export const Pnm: FileType = format({
  name: 'Netpbm image',
  mime: 'image/x-portable-anymap',
  aliases: ['image/x-portable-bitmap', 'image/x-portable-graymap', 'image/x-portable-pixmap'],
  extensions: ['pnm', 'pbm', 'pgm', 'ppm'],
  category: 'image',
  magic: { bytes: '"P0"', mask: 'FF F8' },
  test: (head) =>
    /^P[1-6]\s+(?:#.*[\r\n]\s*)*\d+\s+\d+\s/.test(latin1(head, 0, 512)) &&
    (head[1] > 0x33
      ? notText(head) || head.some((byte) => byte > 0x7f)
      : !/[a-z]/i.test(latin1(head, 2).replace(/#.*/g, ''))),
});

/** Truevision TGA. It has no signature, so every field of its header has to be plausible. */
export const Tga: FileType = format({
  name: 'TGA image',
  mime: 'image/x-tga',
  aliases: ['image/x-targa'],
  extensions: ['tga'],
  category: 'image',
  rank: 3,
  test: hasTargaHeader,
});

/** QuickDraw: a version opcode after the frame, with or without the 512 bytes that files begin with. */
export const Pict: FileType = format({
  name: 'PICT image',
  mime: 'image/x-pict',
  extensions: ['pict', 'pct'],
  category: 'image',
  rank: 1,
  magic: [
    { offset: 522, bytes: '00 11 02 FF 0C 00' },
    { offset: 10, bytes: '00 11 02 FF 0C 00' },
    { offset: 522, bytes: '11 01 01 00 0A' },
    { offset: 522, bytes: '11 01 A0 00 82' },
  ],
});

/** [MS-WMF], with or without its placeable header. */
export const Wmf: FileType = format({
  name: 'Windows metafile',
  mime: 'image/wmf',
  aliases: ['image/x-wmf'],
  extensions: ['wmf'],
  category: 'image',
  magic: ['D7 CD C6 9A', '01 00 09 00 00 03', '02 00 09 00 00 03', '01 00 09 00 00 01'],
});

/** [MS-EMF] */
export const Emf: FileType = format({
  name: 'enhanced metafile',
  mime: 'image/emf',
  aliases: ['image/x-emf'],
  extensions: ['emf'],
  category: 'image',
  magic: '01 00 00 00',
  test: (head) => hasText(head, 40, ' EMF'),
});

/** DICOM part 10. Its preamble may hold a TIFF header, so it is tried first. */
export const Dicom: FileType = format({
  name: 'DICOM image',
  label: 'DICOM',
  mime: 'application/dicom',
  extensions: ['dcm', 'dicom'],
  category: 'data',
  rank: -1,
  magic: { offset: 128, bytes: '"DICM"' },
  test: (head) => notText(head) && !hasText(head, 0, 'MZ') && !hasText(head, 1, 'ELF'),
});

function hasTargaHeader(head: Uint8Array): boolean {
  const [, hasMap, kind] = head;
  const mapFits =
    hasMap === 1
      ? [15, 16, 24, 32].includes(head[7])
      : hasMap === 0 && (kind & 3) !== 1 && (u32be(head, 3) === 0 || [15, 16, 24, 32].includes(head[7]));
  const hasSize = u16le(head, 12) > 0 && u16le(head, 14) > 0;
  return (
    [1, 2, 3, 9, 10, 11].includes(kind) &&
    mapFits &&
    hasSize &&
    [1, 8, 15, 16, 24, 32].includes(head[16]) &&
    head[17] < 0x40
  );
}
