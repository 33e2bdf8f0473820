import { readDecoderConfig, readSequenceSet } from '../../codecs/parameter-sets.js';
import { START_CODE_SYNTAX } from '../../codecs/start-codes.js';
import { type Picture, type Track, videoTrack } from '../../codecs/track.js';
import { videoCodecOf } from '../../codecs/video-fourcc.js';
import { findText, hasText, latin1, u32le } from '../../io/bytes.js';
import { BudgetedMap } from '../../io/collections.js';
import { runSync } from '../../io/driver.js';
import type { Parser } from '../../io/parser.js';
import type { Wants } from '../inspector.js';
import { type Frame, findSizes, frameOf, type SizeList, statesOwnSize } from './frame-sizes.js';
import type { NalUnits } from './nal-units.js';
import { TRACK_SIZE } from './tracks.js';

/** Containers round a size up to whole blocks, or state it as displayed. One with more area than this is judged too. */
const MOST_PADDING = 1.5;
const MACROBLOCK = 16;
/** The fields of an `av1C` record that come before its sequence header. */
const AV1_CONFIG_FIELDS = 4;
/** How the frames of H.264, HEVC, MPEG video and JPEG begin. */
const SIGNATURES = ['\0\0\x01', '\0\0\0\x01', '\xff\xd8\xff'];

/** A video track, with every size that its codec states. Decoders go by those, whatever the container says. */
export class VideoStream implements SizeList {
  lengthSize: number | undefined = undefined;
  last: Picture | undefined = undefined;
  /** False once there is a frame that a player may find and that could not be looked at. */
  isComplete = true;
  private hasFrames = false;
  private readonly sizes = new BudgetedMap<string, Track>(TRACK_SIZE);

  /** `stated` is the container's size, and `display` applies its rotation and its shape of the pixels. */
  constructor(
    readonly codec: string,
    private readonly stated: Picture | undefined,
    private readonly display: (picture: Picture) => Track = (picture) => videoTrack(codec, picture),
  ) {}

  /** Whether its frames can have a size of their own. */
  get needsFrames(): boolean {
    return statesOwnSize(this.codec) || (this.codec === 'unknown' && !this.hasFrames);
  }

  /** How its frames are laid out, if a deep check can follow them. */
  get units(): NalUnits | undefined {
    return this.lengthSize ? { codec: this.codec, lengthSize: this.lengthSize } : undefined;
  }

  /** Reads what a container hands to the decoder before the first frame. */
  configure(settings: Uint8Array): void {
    const { codec } = this;
    if (settings.length === 0) return;
    const config = readDecoderConfig(codec, settings);
    this.lengthSize = config?.lengthSize;
    if (config) for (const unit of config.units) this.add(readSequenceSet(codec, unit));
    else if (codec === 'av1') this.readBytes(settings.subarray(settings[0] & 0x80 ? AV1_CONFIG_FIELDS : 0));
    else if (codec === 'theora') this.readBytes(settings.subarray(Math.max(0, findText(settings, '\x80theora'))));
    else if (codec in START_CODE_SYNTAX) this.readBytes(settings);
  }

  *readFrame(frame: Frame): Parser<void> {
    if (this.codec !== 'unknown') return yield* findSizes(frame, this);
    // Players know more names for the common codecs than we do.
    const start = yield* frame.read(0, 4);
    if (SIGNATURES.some((signature) => hasText(start, 0, signature))) this.isComplete = false;
    this.hasFrames ||= start.length > 0;
  }

  /** The same for a frame, or the start of one, that is in memory. */
  readBytes(bytes: Uint8Array): void {
    runSync(this.readFrame(frameOf(bytes)), bytes);
  }

  add(coded: Picture | undefined): void {
    if (!coded || !(coded.width > 0 && coded.height > 0)) return;
    const { last } = this;
    if (last?.width === coded.width && last.height === coded.height && last.pixelRatio === coded.pixelRatio) return;
    this.last = coded;
    const track = this.display(this.isField(coded) ? { ...coded, height: this.stated?.height ?? 0 } : coded);
    this.sizes.set(`${track.width} ${track.height}`, track);
  }

  /** One track for each size. Where a size may have been missed, the last has none. A rule never rests on `statedRate`. */
  tracks(wants: Wants, measuredRate?: number, statedRate?: number): Track[] {
    const { codec: videoCodec, stated } = this;
    const tracks = [...this.sizes.values()];
    if (tracks.length === 0) tracks.push(stated ? this.display(stated) : { videoCodec });
    else if (wants.sampledSize && stated && tracks.every((track) => areaOf(stated) > MOST_PADDING * areaOf(track))) {
      tracks.push(this.display(stated));
    }
    if (wants.sampledSize && !this.isComplete && (statesOwnSize(videoCodec) || videoCodec === 'unknown')) {
      tracks.push({ videoCodec });
    }
    const frameRate = wants.sampledFrameRate ? measuredRate : [statedRate, measuredRate].find(isRate);
    if (frameRate === undefined || !Number.isFinite(frameRate)) return tracks;
    return tracks.map((track) => ({ ...track, frameRate: Math.round(frameRate * 1000) / 1000 }));
  }

  /** These codecs store an interlaced frame as two pictures of half its height. */
  private isField({ height }: Picture): boolean {
    const whole = this.stated?.height ?? 0;
    const isHalf = height < whole * 0.75 && Math.abs(2 * height - whole) <= MACROBLOCK;
    return isHalf && (this.codec === 'mjpeg' || this.codec === 'dnxhd');
  }
}

const areaOf = ({ width = 0, height = 0 }: Track): number => width * height;

export const BITMAP_HEADER = 40;

/** The stream of a BITMAPINFOHEADER, which describes video in AVI and ASF, and which the codec's settings follow. */
export function bitmapStream(header: Uint8Array, pixelRatio?: number): VideoStream {
  const codec = videoCodecOf(latin1(header, 16, 20));
  // A negative height means that the top row comes first.
  const stated = { width: u32le(header, 4), height: Math.abs(u32le(header, 8) | 0) };
  const stream = new VideoStream(codec, stated, (picture) =>
    videoTrack(codec, { ...picture, pixelRatio: pixelRatio || picture.pixelRatio }),
  );
  stream.configure(header.subarray(BITMAP_HEADER));
  return stream;
}

const isRate = (rate: number | undefined): boolean => rate !== undefined && rate > 0 && Number.isFinite(rate);
