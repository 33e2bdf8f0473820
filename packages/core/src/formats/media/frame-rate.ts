/** Fewer frames than this are too few to speak for a recording. */
const FEWEST_MOVING_FRAMES = 10;
/** Pauses that lower the average by less than this factor are left in it. */
const MOST_DILUTION = 1.25;

/** Averages the frames of a track over their time. A still that lasts for long cannot hide fast frames beside it. */
export class FrameRate {
  private frames = 0;
  private time = 0;
  private movingFrames = 0;
  private movingTime = 0;
  private isPaused = false;

  /** `second` is a second in the unit of the times. A frame that lasts so long is a pause. */
  constructor(private readonly second: number) {}

  /** Adds `count` frames that each last `duration`. */
  add(duration: number, count = 1): void {
    this.isPaused = duration >= this.second;
    this.addWithin(duration * count, count);
  }

  /** Adds frames that belong with the last, as those do that are stored out of order. */
  addWithin(time: number, count: number): void {
    this.frames += count;
    this.time += time;
    if (this.isPaused) return;
    this.movingFrames += count;
    this.movingTime += time;
  }

  /** Frames in one unit of time. Zero without frames, and infinite where they take no time. */
  get value(): number {
    if (this.frames === 0) return 0;
    const [average, moving] = [this.frames / this.time, this.movingFrames / this.movingTime];
    return this.movingFrames >= FEWEST_MOVING_FRAMES && moving > MOST_DILUTION * average ? moving : average;
  }
}
