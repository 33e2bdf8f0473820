import type { Awaitable } from '@filevet/core/internal';
import { ChunkBuffer } from '../util/chunk-buffer.js';
import type { TransferDecoder } from './encodings.js';

/** Most steps have nothing to wait for, and make no promise. */
export type Step = Awaitable<void>;

/** Where the content of one part goes. Each call is waited for before the next. */
export interface Sink {
  add(bytes: Buffer): Step;
  end(): Step;
}

export const NULL_SINK: Sink = { add() {}, end() {} };

export function decoding(decoder: TransferDecoder, sink: Sink): Sink {
  return {
    add: (bytes) => sink.add(decoder.write(bytes)),
    async end() {
      await sink.add(decoder.end());
      await sink.end();
    },
  };
}

/** Holds a part back until `choose` can be shown its first `length` bytes, or all that it has. */
export function afterStart(length: number, choose: (start: Buffer) => Awaitable<Sink>): Sink {
  const held = new ChunkBuffer();
  let chosen: Sink | undefined;
  async function begin(): Promise<Sink> {
    chosen = await choose(held.start(Math.min(held.size, length)));
    for (const bytes of held.take()) await chosen.add(bytes);
    return chosen;
  }
  return {
    add(bytes) {
      if (chosen) return chosen.add(bytes);
      held.add(bytes);
      return held.size >= length ? begin().then(() => {}) : undefined;
    },
    end: async () => (chosen ?? (await begin())).end(),
  };
}
