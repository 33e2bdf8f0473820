import { allocate } from '../../io/collections.js';
import type { VideoStream } from '../media/video-stream.js';
import type { AsfStream } from './header.js';

/** Encoders put far less than this before the coded picture. */
const KEPT = 4096;

interface Gathered {
  readonly video: VideoStream;
  readonly bytes: Uint8Array;
  length: number;
}

/** Joins the start of each frame of video, which may be spread over packets, and looks in it for a size. */
export class FrameStarts {
  private readonly byNumber = new Map<number, Gathered>();

  constructor(streams: readonly AsfStream[]) {
    for (const { number, video } of streams) {
      if (video?.needsFrames) this.byNumber.set(number, { video, bytes: allocate(KEPT), length: 0 });
    }
  }

  add(number: number, payload: Uint8Array, beginsFrame: boolean): void {
    const frame = this.byNumber.get(number);
    if (!frame) return;
    if (beginsFrame) this.finish(frame);
    const kept = payload.subarray(0, KEPT - frame.length);
    frame.bytes.set(kept, frame.length);
    frame.length += kept.length;
  }

  end(): void {
    for (const frame of this.byNumber.values()) this.finish(frame);
  }

  private finish(frame: Gathered): void {
    if (frame.length > 0 && frame.video.needsFrames) frame.video.readBytes(frame.bytes.subarray(0, frame.length));
    frame.length = 0;
  }
}
