import { hasAsfStream } from '../asf/reader.js';
import { type FileType, format } from '../file-type.js';
import { taggable } from '../id3/reader.js';
import { hasOnlyAudio, isNamedMka, isWebm } from '../matroska/reader.js';
import { hasOggCodec } from '../ogg/reader.js';
import { notText } from '../text/charset.js';

/** RIFF AVI, with OpenDML extensions. */
export const Avi: FileType = format({
  name: 'AVI video',
  mime: 'video/x-msvideo',
  aliases: ['video/avi', 'video/vnd.avi', 'video/msvideo'],
  extensions: ['avi'],
  category: 'video',
  magic: '"RIFF" ?? ?? ?? ?? "AVI "',
});

/** RFC 9559 */
export const Mkv: FileType = format({
  name: 'Matroska video',
  mime: 'video/matroska',
  aliases: ['video/x-matroska'],
  extensions: ['mkv', 'mk3d'],
  category: 'video',
  magic: '1A 45 DF A3',
});

/** https://www.webmproject.org/docs/container/ */
export const Webm: FileType = format({
  name: 'WebM video',
  label: 'WebM',
  mime: 'video/webm',
  extensions: ['webm'],
  variantOf: Mkv,
  probe: isWebm,
});

/** WebM with audio alone, as a browser records a voice. */
export const WebmAudio: FileType = format({
  name: 'WebM audio file',
  label: 'WebM audio',
  mime: 'audio/webm',
  extensions: ['webm', 'weba'],
  category: 'audio',
  variantOf: Webm,
  probe: hasOnlyAudio,
});

/** Matroska with audio alone, under that name. */
export const Mka: FileType = format({
  name: 'Matroska audio file',
  mime: 'audio/matroska',
  aliases: ['audio/x-matroska'],
  extensions: ['mka'],
  category: 'audio',
  variantOf: Mkv,
  probe: isNamedMka,
});

/** Matroska with audio alone, under any other name. */
export const MkvAudio: FileType = format({
  name: 'Matroska audio file',
  label: 'MKV audio',
  mime: 'audio/matroska',
  aliases: ['audio/x-matroska'],
  extensions: ['mkv'],
  category: 'audio',
  variantOf: Mkv,
  rank: 1,
  probe: hasOnlyAudio,
});

/** Flash Video. */
export const Flv: FileType = format({
  name: 'Flash video',
  mime: 'video/x-flv',
  extensions: ['flv'],
  category: 'video',
  magic: '"FLV" 01',
});

/** An MPEG-1 or MPEG-2 program stream, or bare video. */
export const Mpeg: FileType = format({
  name: 'MPEG video',
  label: 'MPEG',
  mime: 'video/mpeg',
  aliases: ['video/mp1s', 'video/mp2p'],
  extensions: ['mpg', 'mpeg', 'mpe', 'vob', 'm1v', 'm2v'],
  category: 'video',
  magic: ['00 00 01 BA', '00 00 01 B3'],
  rank: 1,
});

/** An MPEG-2 transport stream: packets of 188 bytes, or 192 with a time code. */
export const Mts: FileType = format({
  name: 'MPEG transport stream',
  label: 'MPEG-TS',
  mime: 'video/mp2t',
  extensions: ['mts', 'ts', 'm2ts', 'm2t'],
  category: 'video',
  magic: ['47', { offset: 4, bytes: '47' }],
  test: (head) => (hasPackets(head, 0, 188) || hasPackets(head, 4, 192)) && notText(head),
});

/** SMPTE 377 */
export const Mxf: FileType = format({
  name: 'MXF video',
  mime: 'application/mxf',
  extensions: ['mxf'],
  category: 'video',
  magic: '06 0E 2B 34 02 05 01 01 0D 01 02 01 01 02',
});

/** RealMedia. */
export const Rm: FileType = format({
  name: 'RealMedia file',
  mime: 'application/vnd.rn-realmedia',
  extensions: ['rm', 'rmvb', 'ra'],
  category: 'video',
  magic: ['".RMF" 00', '".ra" FD'],
});

/** Advanced Systems Format. */
export const Asf: FileType = format({
  name: 'ASF file',
  mime: 'application/vnd.ms-asf',
  aliases: ['video/x-ms-asf'],
  extensions: ['asf'],
  category: 'video',
  magic: '30 26 B2 75 8E 66 CF 11 A6 D9',
});

/** ASF with a video stream. */
export const Wmv: FileType = format({
  name: 'Windows Media video',
  mime: 'video/x-ms-wmv',
  extensions: ['wmv'],
  variantOf: Asf,
  probe: hasAsfStream('video'),
});

/** ASF with audio alone. */
export const Wma: FileType = format({
  name: 'Windows Media audio file',
  mime: 'audio/x-ms-wma',
  extensions: ['wma'],
  category: 'audio',
  variantOf: Asf,
  rank: 1,
  probe: hasAsfStream('audio'),
});

/** RFC 3533: Ogg with streams of no known codec. */
export const Ogx: FileType = format({
  name: 'Ogg file',
  mime: 'application/ogg',
  extensions: ['ogx'],
  category: 'data',
  ...taggable(['"OggS" 00']),
});

/** Ogg with Theora, VP8 or Dirac video. */
export const Ogv: FileType = format({
  name: 'Ogg video',
  mime: 'video/ogg',
  extensions: ['ogv', 'ogg'],
  category: 'video',
  variantOf: Ogx,
  probe: hasOggCodec('\x80theora', 'OVP80', 'BBCD'),
});

/** Ogg with a DirectShow video stream. */
export const Ogm: FileType = format({
  name: 'OGM video',
  mime: 'video/x-ogm',
  extensions: ['ogm'],
  category: 'video',
  variantOf: Ogx,
  probe: hasOggCodec('\x01video'),
});

/** Ogg with audio alone: Vorbis, unless it is one of the variants. */
export const Ogg: FileType = format({
  name: 'Ogg audio file',
  label: 'Ogg',
  mime: 'audio/ogg',
  aliases: ['audio/vorbis'],
  extensions: ['ogg', 'oga'],
  category: 'audio',
  variantOf: Ogx,
  rank: 1,
  probe: hasOggCodec('\x01vorbis', 'OpusHead', '\x7fFLAC', 'fLaC', 'Speex'),
});

/** RFC 7845 */
export const Opus: FileType = format({
  name: 'Opus audio file',
  label: 'Opus',
  mime: 'audio/ogg',
  aliases: ['audio/opus'],
  extensions: ['opus'],
  variantOf: Ogg,
  probe: hasOggCodec('OpusHead'),
});

/** FLAC in Ogg. */
export const Oga: FileType = format({
  name: 'Ogg FLAC audio file',
  mime: 'audio/ogg',
  extensions: ['oga'],
  variantOf: Ogg,
  probe: hasOggCodec('\x7fFLAC', 'fLaC'),
});

/** Speex in Ogg. */
export const Spx: FileType = format({
  name: 'Speex audio file',
  mime: 'audio/ogg',
  aliases: ['audio/x-speex'],
  extensions: ['spx'],
  variantOf: Ogg,
  probe: hasOggCodec('Speex'),
});

/** A sync byte at the start of every packet in the head, and at least two packets. */
function hasPackets(head: Uint8Array, first: number, size: number): boolean {
  for (let at = first; at < head.length; at += size) if (head[at] !== 0x47) return false;
  return head.length > first + size;
}
