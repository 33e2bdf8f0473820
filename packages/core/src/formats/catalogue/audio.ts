import { type FileType, format } from '../file-type.js';
import { taggable } from '../id3/reader.js';
import { hasFrames } from '../mpeg-audio/reader.js';
import { notText } from '../text/charset.js';

/** MPEG audio layer 3, behind any ID3 tags or junk. */
export const Mp3: FileType = format({
  name: 'MP3 audio file',
  mime: 'audio/mpeg',
  aliases: ['audio/mp3', 'audio/x-mpeg'],
  extensions: ['mp3', 'mpga'],
  category: 'audio',
  rank: 1,
  magic: ['"ID3"', { bytes: 'FF E0', mask: 'FF E0' }, '??'],
  probe: hasFrames('mp3'),
});

/** MPEG audio layer 2. */
export const Mp2: FileType = format({
  name: 'MP2 audio file',
  mime: 'audio/mpeg',
  extensions: ['mp2', 'mpa'],
  category: 'audio',
  rank: 2,
  magic: ['"ID3"', { bytes: 'FF E0', mask: 'FF E0' }, '??'],
  probe: hasFrames('mp2'),
});

/** MPEG audio layer 1. */
export const Mp1: FileType = format({
  name: 'MP1 audio file',
  mime: 'audio/mpeg',
  extensions: ['mp1'],
  category: 'audio',
  rank: 2,
  magic: ['"ID3"', { bytes: 'FF E0', mask: 'FF E0' }],
  probe: hasFrames('mp1'),
});

/** AAC in ADTS or LOAS frames, or behind an ADIF header. */
export const Aac: FileType = format({
  name: 'AAC audio file',
  mime: 'audio/aac',
  aliases: ['audio/x-aac', 'audio/aacp', 'audio/vnd.dlna.adts'],
  extensions: ['aac', 'adts', 'loas', 'latm'],
  category: 'audio',
  rank: 1,
  magic: ['"ID3"', { bytes: 'FF E0', mask: 'FF E0' }, '??'],
  probe: hasFrames('aac', 'aac_latm'),
});

/** RFC 9639 */
export const Flac: FileType = format({
  name: 'FLAC audio file',
  mime: 'audio/flac',
  aliases: ['audio/x-flac'],
  extensions: ['flac'],
  category: 'audio',
  ...taggable(['"fLaC"'], notText),
  evidence: 'structure',
});

/** Monkey's Audio. */
export const Ape: FileType = format({
  name: "Monkey's Audio file",
  mime: 'audio/ape',
  aliases: ['audio/x-ape'],
  extensions: ['ape'],
  category: 'audio',
  ...taggable(['"MAC "'], notText),
  evidence: 'structure',
});

/** RIFF WAVE, with its big-endian and 64-bit forms. */
export const Wav: FileType = format({
  name: 'WAV audio file',
  mime: 'audio/wav',
  aliases: ['audio/x-wav', 'audio/wave', 'audio/vnd.wave'],
  extensions: ['wav', 'wave'],
  category: 'audio',
  ...taggable([
    '"RIFF" ?? ?? ?? ?? "WAVE"',
    '"RIFX" ?? ?? ?? ?? "WAVE"',
    '"RF64" ?? ?? ?? ?? "WAVE"',
    '"BW64" ?? ?? ?? ?? "WAVE"',
  ]),
});

/** RFC 3625 */
export const Qcp: FileType = format({
  name: 'QCP audio file',
  mime: 'audio/qcelp',
  extensions: ['qcp'],
  category: 'audio',
  ...taggable(['"RIFF" ?? ?? ?? ?? "QLCM"']),
});

/** Audio Interchange File Format, plain or compressed. */
export const Aiff: FileType = format({
  name: 'AIFF audio file',
  label: 'AIFF',
  mime: 'audio/aiff',
  aliases: ['audio/x-aiff'],
  extensions: ['aif', 'aiff', 'aifc'],
  category: 'audio',
  ...taggable(['"FORM" ?? ?? ?? ?? "AIFF"', '"FORM" ?? ?? ?? ?? "AIFC"']),
});

/** A Standard MIDI File. */
export const Midi: FileType = format({
  name: 'MIDI file',
  label: 'MIDI',
  mime: 'audio/midi',
  aliases: ['audio/x-midi', 'audio/mid'],
  extensions: ['mid', 'midi', 'kar'],
  category: 'audio',
  magic: '"MThd" 00 00 00',
});

/** RFC 4867, section 5 */
export const Amr: FileType = format({
  name: 'AMR audio file',
  mime: 'audio/amr',
  aliases: ['audio/amr-wb'],
  extensions: ['amr', 'awb'],
  category: 'audio',
  ...taggable(['"#!AMR" 0A', '"#!AMR-WB" 0A', '"#!AMR_MC"']),
});

/** ATSC A/52. The sixth byte holds the version. */
export const Ac3: FileType = format({
  name: 'AC-3 audio file',
  mime: 'audio/ac3',
  aliases: ['audio/vnd.dolby.dd-raw', 'audio/eac3'],
  extensions: ['ac3', 'eac3'],
  category: 'audio',
  ...taggable(['0B 77'], (head) => head[5] >> 3 <= 16 && notText(head)),
});

/** Sun and NeXT audio. */
export const Au: FileType = format({
  name: 'AU audio file',
  mime: 'audio/basic',
  extensions: ['au', 'snd'],
  category: 'audio',
  ...taggable(['".snd" 00']),
});

/** Apple's Core Audio Format. */
export const Caf: FileType = format({
  name: 'CAF audio file',
  mime: 'audio/x-caf',
  extensions: ['caf'],
  category: 'audio',
  ...taggable(['"caff" 00 01']),
});

/** A DSD stream. */
export const Dsf: FileType = format({
  name: 'DSF audio file',
  mime: 'audio/x-dsf',
  extensions: ['dsf'],
  category: 'audio',
  ...taggable(['"DSD " 1C 00']),
});

/** Musepack, versions 7 and 8. */
export const Mpc: FileType = format({
  name: 'Musepack audio file',
  mime: 'audio/x-musepack',
  extensions: ['mpc'],
  category: 'audio',
  ...taggable(['"MP+"', '"MPCK"'], notText),
});

/** WavPack. */
export const Wv: FileType = format({
  name: 'WavPack audio file',
  mime: 'audio/wavpack',
  aliases: ['audio/x-wavpack'],
  extensions: ['wv'],
  category: 'audio',
  ...taggable(['"wvpk"'], notText),
});

/** Creative Voice. */
export const Voc: FileType = format({
  name: 'VOC audio file',
  mime: 'audio/x-voc',
  extensions: ['voc'],
  category: 'audio',
  ...taggable(['"Creative Voice File" 1A']),
});

/** An Impulse Tracker module. */
export const It: FileType = format({
  name: 'Impulse Tracker module',
  mime: 'audio/x-it',
  extensions: ['it'],
  category: 'audio',
  magic: '"IMPM"',
  test: notText,
});

/** A Scream Tracker 3 module. */
export const S3m: FileType = format({
  name: 'Scream Tracker module',
  mime: 'audio/x-s3m',
  extensions: ['s3m'],
  category: 'audio',
  magic: { offset: 44, bytes: '"SCRM"' },
  test: notText,
});

/** A FastTracker 2 module. */
export const Xm: FileType = format({
  name: 'FastTracker module',
  mime: 'audio/x-xm',
  extensions: ['xm'],
  category: 'audio',
  magic: '"Extended Module:"',
  test: notText,
});
