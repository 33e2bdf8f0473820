import { AUDIO_CODECS } from '../../codecs/audio-names.js';
import { CONTAINER_AUDIO_CODECS, VIDEO_CODECS } from '../../codecs/video-names.js';
import type { Issue } from '../../errors/issue.js';
import { amount, assertKnownKeys, shown } from '../../errors/options.js';
import type { MediaFacts } from '../../formats/facts.js';
import { refusal } from '../../messages/refusal.js';
import { assertOrdered, hasAny, type Rule } from '../rule.js';

/** Limits on audio and video. A recording that cannot be measured is refused by a limit that needs the figure. */
export interface MediaRules {
  /** In seconds. */
  readonly minDuration?: number;
  /** In seconds. */
  readonly maxDuration?: number;
  /** As displayed, like the other three. They do not apply to audio. */
  readonly minWidth?: number;
  readonly maxWidth?: number;
  readonly minHeight?: number;
  readonly maxHeight?: number;
  /** The codecs that a video track may have, by ffprobe's names: `'h264'`, `'hevc'`, `'vp9'`, `'av1'`. */
  readonly videoCodecs?: readonly string[];
  /** The codecs that an audio track may have, by ffprobe's names: `'aac'`, `'opus'`, `'mp3'`, `'pcm'`. */
  readonly audioCodecs?: readonly string[];
}

const KEYS: readonly (keyof MediaRules)[] = [
  'minDuration',
  'maxDuration',
  'minWidth',
  'maxWidth',
  'minHeight',
  'maxHeight',
  'videoCodecs',
  'audioCodecs',
];

/** Encoders pad a recording to whole frames, so a clip that was cut to 60 seconds measures 60.02. */
const PADDING_SECONDS = 0.1;

interface Range {
  readonly min: number;
  readonly max: number;
}

export interface MediaLimits {
  readonly duration: Range | undefined;
  readonly width: Range | undefined;
  readonly height: Range | undefined;
  readonly videoCodecs: readonly string[] | undefined;
  readonly audioCodecs: readonly string[] | undefined;
}

type Track = NonNullable<MediaFacts['otherTracks']>[number];

export const mediaRule: Rule<'media', MediaRules, MediaLimits | undefined> = {
  key: 'media',
  merge: 'by-key',
  compile(given) {
    if (given === undefined) return undefined;
    assertKnownKeys(given, KEYS, 'media rule');
    return {
      duration: rangeOf(given, 'Duration'),
      width: rangeOf(given, 'Width'),
      height: rangeOf(given, 'Height'),
      videoCodecs: codecsOf(given, 'videoCodecs'),
      audioCodecs: codecsOf(given, 'audioCodecs'),
    };
  },
  wants: ({ duration }) => ({ media: true, sampledDuration: duration !== undefined }),
  needsReading: hasAny,
  judge({ type: { category }, media }, limits, name) {
    if (!media && category !== 'audio' && category !== 'video') return undefined;
    const read: Track[] = [media ?? {}, ...(media?.otherTracks ?? [])].filter(
      (one) => one.videoCodec ?? one.audioCodec,
    );
    const isAudio = category === 'audio';
    const tracks = read.length > 0 ? read : [{ audioCodec: 'unknown', videoCodec: isAudio ? undefined : 'unknown' }];
    const pictures = tracks.filter(({ videoCodec }) => videoCodec);
    // A file that is allowed as video and has no picture does not reach any minimum.
    const measured = pictures.length > 0 || isAudio ? pictures : [{ width: 0, height: 0 }];
    return [
      judgeDuration(media?.duration, limits, name),
      ...measured.map((picture) => judgeDimensions(picture, limits, name)),
      ...tracks.map(({ videoCodec }) => judgeCodec('video', videoCodec, limits.videoCodecs, name)),
      ...tracks.map(({ audioCodec }) => judgeCodec('audio', audioCodec, limits.audioCodecs, name)),
    ].filter((found) => found !== undefined);
  },
};

function rangeOf(rules: MediaRules, figure: 'Duration' | 'Width' | 'Height'): Range | undefined {
  const min = amount(rules[`min${figure}`], 0, `media.min${figure}`);
  const max = amount(rules[`max${figure}`], Number.POSITIVE_INFINITY, `media.max${figure}`);
  assertOrdered(min, max, 'A media', 'recording');
  return min > 0 || Number.isFinite(max) ? { min, max } : undefined;
}

function codecsOf(rules: MediaRules, key: 'videoCodecs' | 'audioCodecs'): readonly string[] | undefined {
  const given = rules[key];
  if (given === undefined) return undefined;
  if (!Array.isArray(given) || given.length === 0 || given.some((codec) => typeof codec !== 'string')) {
    throw new TypeError(`media.${key} is a list of ffprobe's names for codecs, not ${shown(given)}.`);
  }
  const known: readonly string[] = key === 'videoCodecs' ? VIDEO_CODECS : [...AUDIO_CODECS, ...CONTAINER_AUDIO_CODECS];
  const names = given.map((codec) => codec.toLowerCase());
  const stranger = names.find((codec) => !known.includes(codec));
  if (stranger === undefined) return names;
  throw new TypeError(`media.${key}: filevet cannot tell ${shown(stranger)}. Known: ${known.join(', ')}.`);
}

function judgeDuration(seconds: number | undefined, { duration }: MediaLimits, name: string): Issue | undefined {
  if (!duration) return undefined;
  if (seconds === undefined || Number.isNaN(seconds)) return refusal('MEDIA_DURATION.unknown', { name });
  const found = Math.round(seconds * 10) / 10;
  const { min, max } = duration;
  if (seconds > max + PADDING_SECONDS) return refusal('MEDIA_DURATION.maxDuration', { name, found, limit: max });
  return seconds < min - PADDING_SECONDS
    ? refusal('MEDIA_DURATION.minDuration', { name, found, limit: min })
    : undefined;
}

function judgeDimensions({ width, height }: Track, limits: MediaLimits, name: string): Issue | undefined {
  const { width: across, height: down } = limits;
  if (!across && !down) return undefined;
  if (width === undefined || height === undefined) return refusal('MEDIA_DIMENSIONS.unknown', { name });
  const refuse = (key: `${'min' | 'max'}${'Width' | 'Height'}`, limit: number): Issue =>
    refusal(`MEDIA_DIMENSIONS.${key}`, { name, width, height, limit });
  if (across && width > across.max) return refuse('maxWidth', across.max);
  if (down && height > down.max) return refuse('maxHeight', down.max);
  if (across && width < across.min) return refuse('minWidth', across.min);
  return down && height < down.min ? refuse('minHeight', down.min) : undefined;
}

function judgeCodec(
  kind: 'video' | 'audio',
  found: string | undefined,
  allowed: readonly string[] | undefined,
  name: string,
): Issue | undefined {
  if (!allowed || found === undefined || allowed.includes(found)) return undefined;
  return refusal(`MEDIA_CODEC.${found === 'unknown' ? found : kind}`, { name, found, allowed });
}
