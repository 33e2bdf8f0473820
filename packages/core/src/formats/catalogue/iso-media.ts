import { type FileType, format } from '../file-type.js';
import { branded, hasNoVideo, hasOnlySound } from '../isobmff/reader.js';
import { notText } from '../text/charset.js';

/** ISO/IEC 14496-12, the container of MP4, QuickTime and HEIF. */
export const IsoMedia: FileType = format({
  name: 'ISO media file',
  label: 'ISO media',
  mime: 'application/mp4',
  extensions: ['isobmff'],
  category: 'video',
  magic: [
    '00 00 ?? ?? "ftyp"',
    { offset: 4, bytes: '"moov"' },
    { offset: 4, bytes: '"mdat"' },
    { offset: 4, bytes: '"wide"' },
    { offset: 4, bytes: '"free"' },
    { offset: 4, bytes: '"skip"' },
    { offset: 4, bytes: '"pnot"' },
    { offset: 4, bytes: '"styp"' },
    { offset: 4, bytes: '"moof"' },
  ],
  test: notText,
});

/** ISO/IEC 14496-14, and any brand that is not known to be something else. */
export const Mp4: FileType = format({
  name: 'MP4 video',
  mime: 'video/mp4',
  extensions: ['mp4', 'm4s'],
  parent: IsoMedia,
  rank: -1,
  test: branded('mp4', 'm4v', 'f4v', 'f4p'),
});

/** Apple's MP4 video. */
export const M4v: FileType = format({
  name: 'M4V video',
  mime: 'video/x-m4v',
  extensions: ['m4v'],
  variantOf: Mp4,
  test: branded('m4v'),
  byName: true,
});

/** MP4 of a general brand with audio alone, as Safari, Chrome and Android record a voice. */
export const Mp4Audio: FileType = format({
  name: 'MP4 audio file',
  label: 'MP4 audio',
  mime: 'audio/mp4',
  extensions: ['mp4'],
  category: 'audio',
  variantOf: Mp4,
  rank: 1,
  probe: hasOnlySound,
});

/** The same, under the name of an audiobook. */
export const Mp4Audiobook: FileType = format({
  name: 'MP4 audiobook',
  mime: 'audio/x-m4b',
  extensions: ['m4b'],
  variantOf: Mp4Audio,
  byName: true,
});

/** Adobe's MP4 video. */
export const F4v: FileType = format({
  name: 'F4V video',
  mime: 'video/x-f4v',
  extensions: ['f4v'],
  variantOf: Mp4,
  test: branded('f4v'),
});

/** Adobe's protected MP4 video. */
export const F4p: FileType = format({
  name: 'protected F4V video',
  mime: 'video/mp4',
  extensions: ['f4p'],
  variantOf: Mp4,
  test: branded('f4p'),
});

/** MP4 audio. Phones record it under a general brand, so its name counts when it has no video track. */
export const M4a: FileType = format({
  name: 'M4A audio file',
  mime: 'audio/mp4',
  aliases: ['audio/x-m4a', 'audio/m4a'],
  extensions: ['m4a'],
  category: 'audio',
  parent: IsoMedia,
  rank: -2,
  test: branded('m4a', 'm4b', 'm4p', 'f4a', 'f4b'),
  byName: hasNoVideo,
});

/** An MP4 audiobook. */
export const M4b: FileType = format({
  name: 'M4B audiobook',
  mime: 'audio/mp4',
  aliases: ['audio/x-m4b'],
  extensions: ['m4b'],
  variantOf: M4a,
  test: branded('m4b'),
  byName: true,
});

/** Protected MP4 audio. */
export const M4p: FileType = format({
  name: 'protected M4A audio file',
  mime: 'audio/mp4',
  aliases: ['audio/x-m4p'],
  extensions: ['m4p'],
  variantOf: M4a,
  test: branded('m4p'),
});

/** Adobe's MP4 audio. */
export const F4a: FileType = format({
  name: 'F4A audio file',
  mime: 'audio/mp4',
  extensions: ['f4a'],
  variantOf: M4a,
  test: branded('f4a'),
});

/** Adobe's MP4 audiobook. */
export const F4b: FileType = format({
  name: 'F4B audiobook',
  mime: 'audio/mp4',
  extensions: ['f4b'],
  variantOf: M4a,
  test: branded('f4b'),
});

/** Apple QuickTime. */
export const Mov: FileType = format({
  name: 'QuickTime video',
  mime: 'video/quicktime',
  extensions: ['mov', 'qt'],
  parent: IsoMedia,
  test: branded('mov'),
});

/** 3GPP TS 26.244 */
export const ThreeGp: FileType = format({
  name: '3GP video',
  mime: 'video/3gpp',
  aliases: ['audio/3gpp'],
  extensions: ['3gp', '3gpp'],
  parent: IsoMedia,
  test: branded('3gp'),
});

/** 3GP with audio alone, as phones record a voice. */
export const ThreeGpAudio: FileType = format({
  name: '3GP audio file',
  label: '3GP audio',
  mime: 'audio/3gpp',
  extensions: ['3gp', '3gpp', '3ga'],
  category: 'audio',
  variantOf: ThreeGp,
  probe: hasOnlySound,
});

/** 3GPP2 C.S0050 */
export const ThreeG2: FileType = format({
  name: '3G2 video',
  mime: 'video/3gpp2',
  aliases: ['audio/3gpp2'],
  extensions: ['3g2'],
  parent: IsoMedia,
  test: branded('3g2'),
});

/** 3G2 with audio alone. */
export const ThreeG2Audio: FileType = format({
  name: '3G2 audio file',
  label: '3G2 audio',
  mime: 'audio/3gpp2',
  extensions: ['3g2'],
  category: 'audio',
  variantOf: ThreeG2,
  probe: hasOnlySound,
});

/** ISO/IEC 23008-12 */
export const Heif: FileType = format({
  name: 'HEIF image',
  mime: 'image/heif',
  aliases: ['image/heif-sequence'],
  extensions: ['heif', 'heifs', 'hif'],
  category: 'image',
  parent: IsoMedia,
  test: branded('heif', 'heic'),
});

/** HEIF with HEVC coding, as phones save it. */
export const Heic: FileType = format({
  name: 'HEIC image',
  mime: 'image/heic',
  aliases: ['image/heic-sequence'],
  extensions: ['heic', 'heics'],
  variantOf: Heif,
  test: branded('heic'),
});

/** https://aomediacodec.github.io/av1-avif/ */
export const Avif: FileType = format({
  name: 'AVIF image',
  mime: 'image/avif',
  aliases: ['image/avif-sequence'],
  extensions: ['avif', 'avifs'],
  category: 'image',
  parent: IsoMedia,
  test: branded('avif'),
});

/** Canon raw, version 3. */
export const Cr3: FileType = format({
  name: 'Canon CR3 raw photo',
  mime: 'image/x-canon-cr3',
  extensions: ['cr3'],
  category: 'image',
  parent: IsoMedia,
  test: branded('cr3'),
});
