import { type Detector, treeOf } from '../detect/detector.js';
import { assertKnownKeys } from '../errors/options.js';
import { usualWants, type Wants } from '../formats/inspector.js';
import { gather } from '../inspect/gather.js';
import { contentOf, openFile } from '../inspect/open-file.js';
import { asBuffer } from '../io/native.js';
import { type Input, seekable, withContent } from '../io/sources/input.js';
import { concat } from '../io/views.js';
import { claimsOf } from '../rules/validate.js';
import { redescribe, type VettedFile, vettedFile } from '../rules/vetted-file.js';
import { applyTransforms } from './apply.js';
import { transformsOf } from './option.js';
import type { Transform } from './transform.js';

/** Options of `transformFile`. */
export interface TransformOptions {
  /** The file's name. It is used if the input has no name. */
  readonly name?: string;
  readonly detector?: Detector;
  readonly signal?: AbortSignal;
}

/** A file after its transforms. */
export interface Transformed {
  /** A `Buffer` where there is one. */
  readonly bytes: Uint8Array;
  /** Describes `bytes`. */
  readonly file: VettedFile;
}

/**
 * Runs transforms on a file, without a framework. It checks no rules, so call `validate` on an untrusted file first. It
 * rejects with an `UploadError` if a transform refuses the file.
 * @example
 * const { bytes, file } = await transformFile(photo, [stripMetadata()]);
 */
export async function transformFile(
  input: Input,
  transforms: Transform | readonly Transform[],
  options: TransformOptions = {},
): Promise<Transformed> {
  assertKnownKeys(options, ['name', 'detector', 'signal'], 'option');
  const { signal } = options;
  const steps = transformsOf(transforms);
  const tree = treeOf(options.detector);
  // Where the input is kept, and its hash, say nothing of the result.
  const claims = { ...claimsOf(input, options.name), fields: undefined };
  return withContent(input, signal, async (content) => {
    const source = await seekable(content, Number.POSITIVE_INFINITY, signal);
    const opened = await openFile(source, tree, { name: claims.name, signal });
    const wants = usualWants();
    // An image is nearly always replaced, and then only the result has to be walked to its end.
    const defersWalk = opened.detection.type.category === 'image';
    const first: Wants = defersWalk ? { ...wants, integrity: 'none', trailingData: false } : wants;
    const file = vettedFile(claims, await gather(opened, first, undefined), 'fix');
    let result: Uint8Array | undefined;
    async function hold(pieces: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
      const all: Uint8Array[] = [];
      for await (const piece of pieces) all.push(piece);
      // Node's way does not zero the memory first.
      result = all.length > 1 && globalThis.Buffer ? Buffer.concat(all) : concat(all);
      return result;
    }
    await applyTransforms(file, source, steps, { tree, signal, hold });
    if (defersWalk && !result) redescribe(file, await gather(opened, wants, undefined));
    const bytes = result ?? (await contentOf(opened).bytes());
    file.buffer = (asBuffer(bytes) ?? bytes) as VettedFile['buffer'];
    return { bytes: file.buffer, file };
  });
}
