import type { TypeTree } from '../detect/tree.js';
import { shown } from '../errors/options.js';
import { usualWants, type Wants } from '../formats/inspector.js';
import { gather } from '../inspect/gather.js';
import { contentOf, type OpenFile, openFile } from '../inspect/open-file.js';
import { type Input, pathOf, seekable, withContent } from '../io/sources/input.js';
import type { ByteStream } from '../io/sources/source.js';
import { LookAhead, untilAborted } from '../io/sources/stream.js';
import { isBytes, viewOf } from '../io/views.js';
import type { Plan } from '../rules/compile.js';
import { wantsOf } from '../rules/judge.js';
import { redescribe, type VettedFile } from '../rules/vetted-file.js';
import type { Transform, TransformResult } from './transform.js';

export interface TransformContext {
  readonly tree: TypeTree;
  readonly signal: AbortSignal | undefined;
  /** The rules that the file has passed. Its result gets the same facts. */
  readonly plan?: Plan;
  /** Keeps a transform's result, sets what the file says of its place, and gives the way to read it back. */
  hold(pieces: AsyncIterable<Uint8Array>): Promise<Input>;
}

/** Runs each transform on the result of the one before, and leaves `file` describing the last. */
export async function applyTransforms(
  file: VettedFile,
  input: Input,
  transforms: readonly Transform[],
  { tree, signal, plan, hold }: TransformContext,
): Promise<void> {
  const opening = <Result>(from: Input, work: (opened: OpenFile) => Promise<Result>): Promise<Result> =>
    withContent(from, signal, async (content) => {
      const source = await seekable(content, Number.POSITIVE_INFINITY, signal);
      return work(await openFile(source, tree, { name: file.originalname, path: pathOf(from), signal }));
    });

  let current = input;
  for (const transform of transforms) {
    const held = await opening(current, async (opened) => {
      const result = await untilAborted(Promise.resolve(transform(file, contentOf(opened))), signal);
      return result === undefined || result === null ? undefined : hold(piecesOf(result, signal));
    });
    if (!held) continue;
    current = held;
    redescribe(file, await opening(held, async (opened) => gather(opened, wantsFor(opened, plan), undefined)));
  }
}

function wantsFor({ detection, source, subject }: OpenFile, plan: Plan | undefined): Wants {
  if (!plan) return usualWants();
  const asked = wantsOf(plan, { detection, size: source.size, extension: subject.extension, name: '' });
  const { table, pageSize, svgSize, sampledFrameRate } = asked;
  return { ...usualWants(), table, pageSize, svgSize, sampledFrameRate };
}

async function* piecesOf(result: TransformResult, signal: AbortSignal | undefined): AsyncIterable<Uint8Array> {
  if (isBytes(result)) return yield viewOf(result);
  if (typeof result === 'function') {
    throw new TypeError('A transform gave a function. If it is one that makes transforms, call it where it is listed.');
  }
  if (typeof result !== 'object' || !('getReader' in result || Symbol.asyncIterator in result)) {
    throw new TypeError(`A transform gives bytes, a stream or nothing, not ${shown(result)}.`);
  }
  const stream = new LookAhead(result as ByteStream);
  const reader = stream.replay().getReader();
  try {
    for (;;) {
      const { done, value } = await untilAborted(reader.read(), signal);
      if (done) return;
      yield value;
    }
  } finally {
    stream.cancel();
  }
}
