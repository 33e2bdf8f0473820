import type { IncomingHttpHeaders } from 'node:http';
import type { Readable } from 'node:stream';
import type { UploadError } from '@filevet/core';
import busboy from 'busboy';
import { malformed, refused } from '../errors.js';
import type { RequestLimits } from '../limits.js';
import type { UploadOptions } from '../options.js';

/** What a body holds, in its own order. A file's data runs until the next event that is not `data`. */
export type PartEvent =
  | { readonly kind: 'field'; readonly name: string | undefined; readonly value: string; readonly isCut: boolean }
  | {
      readonly kind: 'file';
      readonly name: string | undefined;
      readonly filename: string;
      readonly encoding: string;
      readonly mimetype: string;
    }
  | { readonly kind: 'data'; readonly bytes: Buffer }
  | { readonly kind: 'fault'; readonly error: UploadError };

const unreadable = (cause: unknown): UploadError => malformed((cause as Error).message.split(':')[0].toLowerCase());

/** The HTML standard has browsers write these three characters of a name so. */
const unescaped = (name: string): string =>
  name.includes('%') ? name.replace(/%(?:0A|0D|22)/gi, decodeURIComponent) : name;

const BOUNDARY_START = Buffer.from('\r\n--');

/** Whether a boundary could begin in the chunk, if only in its last bytes. */
function mayHoldBoundary(chunk: Buffer): boolean {
  return chunk.includes(BOUNDARY_START[0], 1 - BOUNDARY_START.length) || chunk.includes(BOUNDARY_START);
}

function endTogether(a: Buffer, b: Buffer): boolean {
  return a.buffer === b.buffer && a.byteOffset + a.length === b.byteOffset + b.length;
}

/** Turns busboy's streams and callbacks into a list of events, so that the engine is one plain loop. */
export class PartParser {
  private readonly parser: busboy.Busboy;
  private events: PartEvent[] = [];
  private file: Readable | undefined = undefined;
  /** The last byte so far was a file's, and busboy holds nothing back. */
  private isWithinFile = false;

  constructor(headers: IncomingHttpHeaders, options: UploadOptions<unknown>, limits: RequestLimits) {
    const { preservePath, defCharset, defParamCharset = 'utf8' } = options;
    try {
      this.parser = busboy({
        headers,
        preservePath,
        defCharset,
        defParamCharset,
        // Each write is drained at once, so busboy never has cause to hold one back.
        fileHwm: 2 ** 30,
        // busboy reports reaching a limit; here a limit is the most that passes.
        limits: { fieldSize: limits.fieldSize + 1, parts: limits.parts + 1 },
      });
    } catch (error) {
      throw unreadable(error);
    }
    this.parser
      .on('field', (name, value, { valueTruncated }) =>
        this.add({ kind: 'field', name: name && unescaped(name), value, isCut: valueTruncated }),
      )
      .on('file', (name, stream, { filename = '', encoding, mimeType }) => {
        this.add({
          kind: 'file',
          name: name && unescaped(name),
          filename: unescaped(filename),
          encoding,
          mimetype: mimeType,
        });
        // The parser reports the same error.
        this.file = stream.on('error', () => {});
      })
      .on('partsLimit', () =>
        this.add({
          kind: 'fault',
          error: refused('LIMIT_PART_COUNT', { limit: limits.parts }),
        }),
      )
      .on('error', (error) => this.add({ kind: 'fault', error: unreadable(error) }));
  }

  write(chunk: Buffer): PartEvent[] {
    // Most chunks lie wholly within a file. One native search shows that faster than busboy can pass them on.
    if (this.isWithinFile && !mayHoldBoundary(chunk)) return [{ kind: 'data', bytes: chunk }];
    this.parser.write(chunk);
    const events = this.take();
    const last = events.at(-1);
    this.isWithinFile = last?.kind === 'data' && endTogether(last.bytes, chunk);
    return events;
  }

  async end(): Promise<PartEvent[]> {
    await new Promise((resolve) => this.parser.once('close', resolve).end());
    return this.take();
  }

  private add(event: PartEvent): void {
    this.drainFile();
    this.file = undefined;
    this.events.push(event);
  }

  private take(): PartEvent[] {
    this.drainFile();
    const { events } = this;
    this.events = [];
    return events;
  }

  private drainFile(): void {
    for (let bytes = this.file?.read(); bytes; bytes = this.file?.read()) this.events.push({ kind: 'data', bytes });
  }
}
