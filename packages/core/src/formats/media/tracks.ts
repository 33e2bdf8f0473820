// What the containers have in common: tracks, and how they add up to the facts of a recording.
import type { MediaFacts } from '../facts.js';

export type Track = Omit<MediaFacts, 'duration' | 'otherTracks'>;

/** A picture as it is coded. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  /** The width of a pixel over its height. */
  readonly pixelRatio?: number;
}

/** No real video has narrower pixels. They make the picture taller instead, so that no ratio hides a large one. */
const NARROWEST_PIXEL = 0.5;

/** A video track with its size as displayed. `isTurned` is a quarter turn either way. */
export function videoTrack(videoCodec: string, picture: Picture | undefined, isTurned = false): Track {
  if (!picture || !(picture.width > 0 && picture.height > 0)) return { videoCodec };
  const { pixelRatio = 1 } = picture;
  const ratio = pixelRatio > 0 && Number.isFinite(pixelRatio) ? pixelRatio : 1;
  const width = ratio < NARROWEST_PIXEL ? picture.width : Math.round(picture.width * ratio);
  const height = ratio < NARROWEST_PIXEL ? Math.round(picture.height / ratio) : picture.height;
  return isTurned ? { videoCodec, width: height, height: width } : { videoCodec, width, height };
}

export function mediaFacts(duration: number | undefined, tracks: readonly Track[]): MediaFacts {
  const video = tracks.find(({ videoCodec }) => videoCodec);
  const audio = tracks.find(({ audioCodec }) => audioCodec);
  const otherTracks = tracks.filter((track) => track !== video && track !== audio);
  return Object.assign(isLength(duration) ? { duration } : {}, video, audio, otherTracks.length > 0 && { otherTracks });
}

/** Whether a figure can be a duration. Writers that do not know it leave zero. */
export const isLength = (seconds: number | undefined): seconds is number =>
  seconds !== undefined && seconds > 0 && Number.isFinite(seconds);

/** Encoder delay and uneven tracks put an honest header off by less than this share and these seconds together. */
const [SLACK_SHARE, SLACK_SECONDS] = [0.02, 0.5];

/** What a header states, unless the samples run far longer, or for less than half of it, or cannot be timed. */
export function trustedDuration(stated: number | undefined, sampled: number): number {
  if (!isLength(stated) || !isLength(sampled)) return sampled;
  const isFarOff = sampled > stated * (1 + SLACK_SHARE) + SLACK_SECONDS || sampled < stated / 2 - SLACK_SECONDS;
  return isFarOff ? sampled : stated;
}

/** Each kind of track once, where a recording describes its tracks again and again. */
export const distinct = (tracks: readonly Track[]): Track[] => [
  ...new Map(tracks.map((track) => [JSON.stringify(track), track])).values(),
];

/** Opus is decoded at this rate, whatever it was recorded at. */
export const OPUS_RATE = 48_000;
