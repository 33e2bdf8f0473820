// Node inflates in pieces only through streams, which a parser cannot await. The handle beneath a stream does it at
// once, but is not documented: it is used only after it has passed a trial.
import { NO_BYTES } from './views.js';

export type Wrapper = 'raw' | 'zlib';

/** What one call into an inflater did. `hungry` wants more input; `flowing` has more to give. */
export interface InflateStep {
  readonly state: 'hungry' | 'flowing' | 'done' | 'bad';
  readonly read: number;
  readonly written: number;
  /** zlib's words for what was wrong. */
  readonly fault?: string;
}

export interface InflateEngine {
  step(input: Uint8Array, output: Uint8Array): InflateStep;
  reset(): void;
}

type Region = [bytes: Uint8Array, offset: number, length: number];

interface ZlibStream {
  readonly _handle: {
    onerror(message: string): void;
    writeSync(flush: number, ...regions: [...Region, ...Region]): void;
    reset(): void;
  };
  /** How much of the output and of the input the last write left. */
  readonly _writeState: Uint32Array;
}

const Z_NO_FLUSH = 0;
const Z_FINISH = 4;
/** The largest window, whatever a header states, and the smallest buffer, since the stream's own is never used. */
const OPTIONS = { windowBits: 15, chunkSize: 64 };

class NativeEngine implements InflateEngine {
  private readonly stream: ZlibStream;
  private fault: string | undefined = undefined;

  constructor(wrapper: Wrapper) {
    const zlib = globalThis.process.getBuiltinModule('node:zlib');
    this.stream = new (wrapper === 'raw' ? zlib.InflateRaw : zlib.Inflate)(OPTIONS) as unknown as ZlibStream;
    this.stream._handle.onerror = (message) => {
      this.fault = message;
    };
  }

  step(input: Uint8Array, output: Uint8Array): InflateStep {
    if (!this.write(Z_NO_FLUSH, input, output)) return { state: 'bad', read: 0, written: 0, fault: this.fault };
    const [room, unread] = this.stream._writeState;
    // The handle does not say that the data has ended, but it objects to finishing data that has not.
    const isDone = room > 0 && (unread > 0 || this.write(Z_FINISH, NO_BYTES, output.subarray(-room)));
    const state = isDone ? 'done' : room > 0 ? 'hungry' : 'flowing';
    return { state, read: input.length - unread, written: output.length - room };
  }

  reset(): void {
    this.stream._handle.reset();
  }

  private write(flush: number, input: Uint8Array, output: Uint8Array): boolean {
    this.fault = undefined;
    this.stream._handle.writeSync(flush, input, 0, input.length, output, 0, output.length);
    return this.fault === undefined;
  }
}

/** Takes the handle through every state: a stored block of two bytes in two pieces, a bad block, and a reset. */
function passesTrial(): boolean {
  try {
    const engine = new NativeEngine('raw');
    const output = new Uint8Array(4);
    const gives = (expected: string, ...input: number[]): boolean => {
      const { state, read, written } = engine.step(Uint8Array.from(input), output);
      if (state !== 'hungry') engine.reset();
      return `${state} ${read} ${written}` === expected;
    };
    return (
      gives('bad 0 0', 7) && gives('hungry 6 1', 1, 2, 0, 0xfd, 0xff, 8) && gives('done 1 1', 9) && output[0] === 9
    );
  } catch {
    return false;
  }
}

let isUsable: boolean | undefined;

/** Undefined in a browser, and in a runtime whose zlib is not built as Node's is. */
export function nativeEngine(wrapper: Wrapper): InflateEngine | undefined {
  isUsable ??= passesTrial();
  return isUsable ? new NativeEngine(wrapper) : undefined;
}
