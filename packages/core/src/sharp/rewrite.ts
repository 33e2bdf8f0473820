import sharp, { type OutputInfo, type Sharp } from 'sharp';
import { UploadError } from '../errors/upload-error.js';
import { Apng, Svg } from '../formats/catalogue/index.js';
import type { ImageFacts } from '../formats/facts.js';
import type { FileContent } from '../inspect/open-file.js';
import { untilAborted } from '../io/sources/stream.js';
import { refusal } from '../messages/refusal.js';
import { displayName } from '../names/display.js';
import { because } from '../rules/modules/integrity.js';
import type { VettedFile } from '../rules/vetted-file.js';
import { unsupportedImage } from '../transform/images.js';
import { decodingAll, inputOf, isServerFault, lacksCodec, pixelLimitOf, UNDECODABLE } from './input.js';

/** Adds steps to a pipeline whose image is already upright. For an animation it may be called twice. */
export type SharpSteps = (image: Sharp, file: VettedFile) => Sharp | Promise<Sharp>;

const HOLDS_FRAMES = /^(?:gif|webp|tiff)$/;

interface Bounds {
  readonly maxPixels: number;
  readonly seconds: number;
  readonly signal: AbortSignal;
}

/** One image's way through sharp. */
export class Rewrite {
  constructor(
    private readonly file: VettedFile,
    private readonly steps: SharpSteps,
    private readonly bounds: Bounds,
  ) {}

  async run(content: FileContent): Promise<Uint8Array> {
    const { file } = this;
    if (file.image) this.limit(file.image);
    // From a path, an SVG could draw the files beside it.
    const input = await inputOf({ ...content, path: file.type.is(Svg) ? undefined : file.path });
    const {
      width,
      height,
      pages = 1,
    } = await this.reading(sharp(input, { failOn: 'error', limitInputPixels: false }).metadata());
    this.limit({ width, height });
    // sharp would lay the frames out in one tall picture in a format that cannot hold them, and only a result tells the format.
    const still = await this.encode(input, false);
    // sharp reads only the first frame of an APNG. That will do only for a format that would drop any animation.
    const isApng = file.type.is(Apng) && file.image?.frames !== 1;
    if (isApng && (still.info.format === 'png' || HOLDS_FRAMES.test(still.info.format))) {
      throw unsupportedImage(file, 'IMAGE_UNSUPPORTED');
    }
    if (pages === 1 || !HOLDS_FRAMES.test(still.info.format)) return still.data;
    this.limit({ width, height: height * pages });
    return (await this.encode(input, true)).data;
  }

  private async encode(input: string | Uint8Array, animated: boolean): Promise<{ data: Buffer; info: OutputInfo }> {
    const { maxPixels, seconds, signal } = this.bounds;
    signal.throwIfAborted();
    // Phones write photos that draw warnings, and lose no pixel by them.
    const open = (): Sharp =>
      sharp(input, { failOn: 'error', limitInputPixels: pixelLimitOf(maxPixels), animated }).timeout({ seconds });
    const image = open().rotate();
    const pipeline = (await untilAborted(Promise.resolve(this.steps(image, this.file)), signal)) ?? image;
    const result = await pipeline.toBuffer({ resolveWithObject: true }).catch(async (error: Error) => {
      if (isServerFault(error.message)) throw error;
      // The steps have worked on the first frame, so these are frames that sharp cannot stack or turn.
      if (animated) throw unsupportedImage(this.file, 'IMAGE_UNSUPPORTED');
      // An image that decodes without the steps is not at fault.
      await this.reading(decodingAll(open()).toBuffer());
      throw error;
    });
    this.limit(result.info);
    return result;
  }

  /** Turns a failure to read the file into its refusal. */
  private reading<Result>(work: Promise<Result>): Promise<Result> {
    const { file } = this;
    return work.catch((error: Error) => {
      if (isServerFault(error.message)) throw error;
      if (lacksCodec(error.message, file.type.mime)) throw unsupportedImage(file, 'IMAGE_UNSUPPORTED');
      throw new UploadError(refusal('FILE_CORRUPT', { name: displayName(file.originalname) }, because(UNDECODABLE)));
    });
  }

  private limit({ width, height }: Pick<ImageFacts, 'width' | 'height'>): void {
    const limit = this.bounds.maxPixels;
    if (width * height <= limit) return;
    const name = displayName(this.file.originalname);
    throw new UploadError(refusal('IMAGE_DIMENSIONS.maxPixels', { name, width, height, limit }));
  }
}
