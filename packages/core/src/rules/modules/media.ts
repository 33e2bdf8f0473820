import { AUDIO_CODECS } from '../../codecs/audio-names.js';
import { CONTAINER_AUDIO_CODECS, VIDEO_CODECS } from '../../codecs/video-names.js';
import type { Issue } from '../../errors/issue.js';
import { amount, assertKnownKeys, shown } from '../../errors/options.js';
import type { MediaFacts } from '../../formats/facts.js';
import { refusal } from '../../messages/refusal.js';
import { type AspectLimits, type AspectRatio, missedAspectRatio, parseAspectRatio } from '../aspect-ratio.js';
import { assertOrdered, hasAny, type Rule } from '../rule.js';

/** Limits on audio and video. A file is refused if a limit needs a value that cannot be measured. */
export interface MediaRules {
  /** The minimum duration in seconds. */
  readonly minDuration?: number;
  /** The maximum duration in seconds. */
  readonly maxDuration?: number;
  /** The minimum width. All width and height limits use the displayed size, and do not apply to audio. */
  readonly minWidth?: number;
  readonly maxWidth?: number;
  readonly minHeight?: number;
  readonly maxHeight?: number;
  /** The maximum length of the longer side, in pixels. One limit then fits both portrait and landscape video. */
  readonly maxLongSide?: number;
  /** The maximum length of the shorter side, in pixels. `1080` allows 1920 × 1080 and 1080 × 1920. */
  readonly maxShortSide?: number;
  /** The minimum aspect ratio: width divided by height, or text such as `'9:16'`. */
  readonly minAspectRatio?: number | string;
  /** The maximum aspect ratio: width divided by height, or text such as `'16:9'`. */
  readonly maxAspectRatio?: number | string;
  /**
   * The maximum frames per second, measured from the frames. A difference of 1.5% is allowed for the camera's clock.
   */
  readonly maxFrameRate?: number;
  /** Requires or refuses an audio track. */
  readonly audio?: 'require' | 'refuse';
  /** Requires or refuses a video track. Cover art does not count as video. */
  readonly video?: 'require' | 'refuse';
  /** The allowed video codecs, as ffprobe names them, such as `'h264'`, `'hevc'`, `'vp9'` and `'av1'`. */
  readonly videoCodecs?: readonly string[];
  /** The allowed audio codecs, as ffprobe names them, such as `'aac'`, `'opus'`, `'mp3'` and `'pcm'`. */
  readonly audioCodecs?: readonly string[];
}

const KEYS: readonly (keyof MediaRules)[] = [
  'minDuration',
  'maxDuration',
  'minWidth',
  'maxWidth',
  'minHeight',
  'maxHeight',
  'maxLongSide',
  'maxShortSide',
  'minAspectRatio',
  'maxAspectRatio',
  'maxFrameRate',
  'audio',
  'video',
  'videoCodecs',
  'audioCodecs',
];

/** Encoders pad a recording to whole frames, so a clip that was cut to 60 seconds measures 60.02. */
const PADDING_SECONDS = 0.1;
/** Phones that record at 30 frames a second average a little more. */
const FRAME_RATE_TOLERANCE = 0.015;

interface Range {
  readonly min: number;
  readonly max: number;
}

export interface MediaLimits extends AspectLimits, Pick<MediaRules, 'audio' | 'video'> {
  readonly duration: Range | undefined;
  readonly width: Range | undefined;
  readonly height: Range | undefined;
  readonly maxLongSide: number | undefined;
  readonly maxShortSide: number | undefined;
  readonly maxFrameRate: number | undefined;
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
      maxLongSide: maximumOf(given, 'maxLongSide'),
      maxShortSide: maximumOf(given, 'maxShortSide'),
      ...shapesOf(given),
      maxFrameRate: maximumOf(given, 'maxFrameRate'),
      ...tracksOf(given),
      videoCodecs: codecsOf(given, 'videoCodecs'),
      audioCodecs: codecsOf(given, 'audioCodecs'),
    };
  },
  wants: (limits) => ({
    media: true,
    sampledDuration: limits.duration !== undefined,
    sampledSize: limitsSize(limits),
    // The frames are visited for their size in any case.
    sampledFrameRate: limits.maxFrameRate !== undefined || limitsSize(limits),
  }),
  needsReading: hasAny,
  judge({ type: { category, mime }, media }, limits, name) {
    if (!media && category !== 'audio' && category !== 'video') return undefined;
    const read: Track[] = [media ?? {}, ...(media?.otherTracks ?? [])].filter(
      (one) => one.videoCodec ?? one.audioCodec,
    );
    const isAudio = category === 'audio';
    const tracks = read.length > 0 ? read : [{ audioCodec: 'unknown', videoCodec: isAudio ? undefined : 'unknown' }];
    // Formats of sound alone are known to hold it, though they are not read.
    const listed = isAudio && !mayHoldVideo(mime) ? tracks : read;
    const pictures = tracks.filter(({ videoCodec }) => videoCodec);
    // A file that is allowed as video and has no picture does not reach any minimum.
    const measured = pictures.length > 0 || isAudio ? pictures : [{ width: 0, height: 0 }];
    return [
      judgeDuration(media?.duration, limits, name),
      ...firstOfEachKind(measured.map((picture) => judgeDimensions(picture, limits, name))),
      ...firstOfEachKind(pictures.map(({ frameRate }) => judgeFrameRate(frameRate, limits, name))),
      ...firstOfEachKind([
        judgePresence('Audio', limits.audio, listed, name),
        judgePresence('Video', limits.video, listed, name),
      ]),
      ...[...new Set(pictures.map(({ videoCodec }) => videoCodec))].map((codec) =>
        judgeCodec('video', codec, limits.videoCodecs, name),
      ),
      ...tracks.map(({ audioCodec }) => judgeCodec('audio', audioCodec, limits.audioCodecs, name)),
    ].filter((found) => found !== undefined);
  },
};

const mayHoldVideo = (mime: string): boolean => /mp4|m4|3gpp|matroska|webm|ogg|wma|asf/.test(mime);

function rangeOf(rules: MediaRules, figure: 'Duration' | 'Width' | 'Height'): Range | undefined {
  const min = amount(rules[`min${figure}`], 0, `media.min${figure}`);
  const max = amount(rules[`max${figure}`], Number.POSITIVE_INFINITY, `media.max${figure}`);
  assertOrdered(min, max, 'A media', 'recording');
  return min > 0 || Number.isFinite(max) ? { min, max } : undefined;
}

function maximumOf(rules: MediaRules, key: 'maxLongSide' | 'maxShortSide' | 'maxFrameRate'): number | undefined {
  const max = amount(rules[key], Number.POSITIVE_INFINITY, `media.${key}`);
  return Number.isFinite(max) ? max : undefined;
}

function shapesOf(rules: MediaRules): AspectLimits {
  const minAspectRatio = parseAspectRatio(rules.minAspectRatio, 'media.minAspectRatio');
  const maxAspectRatio = parseAspectRatio(rules.maxAspectRatio, 'media.maxAspectRatio');
  assertOrdered(minAspectRatio?.ratio ?? 0, maxAspectRatio?.ratio ?? Number.POSITIVE_INFINITY, 'A media', 'recording');
  return { minAspectRatio, maxAspectRatio };
}

function tracksOf({ audio, video }: MediaRules): Pick<MediaRules, 'audio' | 'video'> {
  for (const [key, given] of Object.entries({ audio, video })) {
    if (given === undefined || given === 'require' || given === 'refuse') continue;
    throw new TypeError(`media.${key} is 'require' or 'refuse', not ${shown(given)}.`);
  }
  if (audio === 'refuse' && video === 'refuse')
    throw new TypeError('media refuses both audio and video, so no recording could pass.');
  return { audio, video };
}

const limitsSize = ({
  width,
  height,
  maxLongSide,
  maxShortSide,
  minAspectRatio,
  maxAspectRatio,
}: MediaLimits): boolean => hasAny({ width, height, maxLongSide, maxShortSide, minAspectRatio, maxAspectRatio });

/** A video may change its size thousands of times. */
function firstOfEachKind(issues: readonly (Issue | undefined)[]): Issue[] {
  const byVariant = new Map<unknown, Issue>();
  for (const issue of issues) if (issue && !byVariant.has(issue.variant)) byVariant.set(issue.variant, issue);
  return [...byVariant.values()];
}

function codecsOf(rules: MediaRules, key: 'videoCodecs' | 'audioCodecs'): readonly string[] | undefined {
  const given = rules[key];
  if (given === undefined) return undefined;
  if (!Array.isArray(given) || given.length === 0 || given.some((codec) => typeof codec !== 'string')) {
    throw new TypeError(`media.${key} is a list of ffprobe's names for codecs, not ${shown(given)}.`);
  }
  const known: readonly string[] = key === 'videoCodecs' ? VIDEO_CODECS : [...AUDIO_CODECS, ...CONTAINER_AUDIO_CODECS];
  // Apple calls its spatial sound `apac`, which is another codec to ffprobe.
  const names = given.map((codec) => codec.toLowerCase().replace(/^apac$/, 'apple_apac'));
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
  const { width: across, height: down, maxLongSide: long, maxShortSide: short } = limits;
  if (!limitsSize(limits)) return undefined;
  if (width === undefined || height === undefined) return refusal('MEDIA_DIMENSIONS.unknown', { name });
  const refuse = (key: `${'min' | 'max'}${'Width' | 'Height'}` | `max${'Long' | 'Short'}Side`, limit: number): Issue =>
    refusal(`MEDIA_DIMENSIONS.${key}`, { name, width, height, limit });
  if (across && width > across.max) return refuse('maxWidth', across.max);
  if (down && height > down.max) return refuse('maxHeight', down.max);
  if (long !== undefined && Math.max(width, height) > long) return refuse('maxLongSide', long);
  if (short !== undefined && Math.min(width, height) > short) return refuse('maxShortSide', short);
  if (across && width < across.min) return refuse('minWidth', across.min);
  return down && height < down.min ? refuse('minHeight', down.min) : judgeShape(width, height, limits, name);
}

function judgeShape(width: number, height: number, limits: AspectLimits, name: string): Issue | undefined {
  const missed = missedAspectRatio(width, height, limits);
  if (missed !== 'minAspectRatio' && missed !== 'maxAspectRatio') return undefined;
  const { ratio: limit, text: expected } = limits[missed] as AspectRatio;
  return refusal(`MEDIA_DIMENSIONS.${missed}`, { name, width, height, limit, expected });
}

function judgeFrameRate(
  rate: number | undefined,
  { maxFrameRate: limit }: MediaLimits,
  name: string,
): Issue | undefined {
  if (limit === undefined) return undefined;
  if (rate === undefined) return refusal('MEDIA_DIMENSIONS.unknownFrameRate', { name });
  if (rate <= limit * (1 + FRAME_RATE_TOLERANCE)) return undefined;
  return refusal('MEDIA_DIMENSIONS.maxFrameRate', { name, found: Math.round(rate * 100) / 100, limit });
}

/** A recording whose tracks cannot be listed meets neither demand. */
function judgePresence(
  kind: 'Audio' | 'Video',
  demand: MediaRules['audio'],
  tracks: readonly Track[],
  name: string,
): Issue | undefined {
  if (!demand) return undefined;
  if (tracks.length === 0) return refusal('MEDIA_CODEC.unknown', { name, found: 'unknown', allowed: ['MP4', 'WebM'] });
  const isPresent = tracks.some((track) => (kind === 'Audio' ? track.audioCodec : track.videoCodec));
  if (demand === 'require') return isPresent ? undefined : refusal(`MEDIA_CODEC.no${kind}`, { name });
  return isPresent ? refusal(`MEDIA_CODEC.has${kind}`, { name }) : undefined;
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
