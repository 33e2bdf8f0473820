/** What a header says of one track, in the terms of `MediaFacts`. */
export interface Track extends Partial<AudioTrack> {
  readonly videoCodec?: string;
  readonly width?: number;
  readonly height?: number;
  readonly frameRate?: number;
}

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

export interface AudioTrack {
  readonly audioCodec: string;
  readonly sampleRate?: number;
  readonly channels?: number;
}

/** Leaves out a figure that is zero or no number. */
export function audioTrack(
  audioCodec: string,
  sampleRate: number | undefined,
  channels: number | undefined,
): AudioTrack {
  const track: { -readonly [Key in keyof AudioTrack]: AudioTrack[Key] } = { audioCodec };
  if (sampleRate && sampleRate > 0 && Number.isFinite(sampleRate)) track.sampleRate = sampleRate;
  if (channels) track.channels = channels;
  return track;
}

/** Opus is decoded at this rate, whatever it was recorded at. */
export const OPUS_RATE = 48_000;
