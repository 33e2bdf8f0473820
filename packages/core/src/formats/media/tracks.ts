// What the containers have in common: tracks, and how they add up to the facts of a recording.

import type { Track } from '../../codecs/track.js';
import type { MediaFacts } from '../facts.js';
import type { Wants } from '../inspector.js';

/** What a track takes of the heap, with what its reader keeps beside it. */
export const TRACK_SIZE = 1024;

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

/** Whether a rule rests on the frames of a video themselves. */
export const needsFrames = (wants: Wants): boolean => wants.media && (wants.sampledSize || wants.sampledFrameRate);
