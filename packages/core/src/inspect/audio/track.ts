/** What a header says of one track of sound, in the terms of `MediaFacts`. */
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
