import type { Readable } from 'node:stream';
import fastifyBusboy from '@fastify/busboy';
import { malformed, refused } from '../errors/errors.js';
import type { NameOptions } from './disposition.js';
import { DoubledBoundaries } from './doubled-boundaries.js';
import { parseParameters, unquoted } from './parameters.js';
import { MAX_HEADER_SIZE, malformedHeader, type PartHead, type PartHeaders, partHead } from './part-head.js';

// From the default export, since Node finds named ones only by scanning the package's source.
const { Dicer } = fastifyBusboy as unknown as typeof import('@fastify/busboy');

/** What a body holds, in its own order. A part's data runs until the next event that is not `data`. */
export type PartEvent =
  | { readonly kind: 'part'; readonly head: PartHead }
  | { readonly kind: 'data'; readonly bytes: Buffer }
  | { readonly kind: 'fault'; readonly error: unknown };

/** Turns the chunks of a body into events. Nothing is written after a fault. */
export interface PartSource {
  /** What is known before any of the body has come. */
  start?(): PartEvent[];
  write(chunk: Buffer): PartEvent[];
  end(): PartEvent[];
}

/** The parser's own limit, which is far above the 70 of RFC 2046. */
const LONGEST_BOUNDARY = 252;

const DICER_OPTIONS = {
  // It cuts headers short in silence, so its limits lie beyond the one that is refused.
  maxHeaderSize: 2 * MAX_HEADER_SIZE,
  maxHeaderPairs: MAX_HEADER_SIZE,
};

/** What nearly every client writes. */
const USUAL_TYPE = /^multipart\/form-data; boundary=([\w-]{1,70})$/;

function boundaryIn(contentType: string): string {
  const usual = USUAL_TYPE.exec(contentType);
  if (usual) return usual[1];
  const { value, parameters } = parseParameters(contentType);
  if (value !== 'multipart/form-data') throw malformed('unsupported content type');
  const boundary = unquoted(parameters.get('boundary') ?? '');
  if (boundary === '') throw malformed('its Content-Type names no boundary');
  if (Buffer.byteLength(boundary) > LONGEST_BOUNDARY) throw malformed('its boundary is too long');
  return boundary;
}

/**
 * Dicer is the layer of @fastify/busboy that finds parts and their headers, and drops none. This turns its streams
 * and callbacks into a list of events, so that the engine is one plain loop.
 */
export class PartParser implements PartSource {
  private readonly dicer: InstanceType<typeof Dicer>;
  private readonly doubled: DoubledBoundaries;
  private events: PartEvent[] = [];
  private count = 0;
  private awaitsHeader = false;
  private hasFinished = false;

  constructor(
    contentType: string,
    private readonly options: NameOptions,
    private readonly maxParts: number,
  ) {
    const boundary = boundaryIn(contentType);
    this.doubled = new DoubledBoundaries(boundary);
    this.dicer = new Dicer({ boundary, ...DICER_OPTIONS })
      .on('part', (part) => this.begin(part))
      .on('finish', () => {
        this.hasFinished = true;
      });
  }

  write(chunk: Buffer): PartEvent[] {
    return this.eventsOf(() => {
      this.doubled.add(chunk);
      this.dicer.write(chunk);
    });
  }

  end(): PartEvent[] {
    // The parser makes functions that V8 keeps until a full collection, and through its listeners the last chunks.
    this.dicer.removeAllListeners('part').removeAllListeners('finish');
    return this.eventsOf(() => {
      if (!this.hasFinished) throw malformed('unexpected end of form');
      this.endPart();
    });
  }

  /** A listener that throws stops the parser there and then, however many parts the chunk has left. */
  private eventsOf(work: () => void): PartEvent[] {
    try {
      work();
    } catch (error) {
      this.events.push({ kind: 'fault', error });
    }
    const { events } = this;
    this.events = [];
    return events;
  }

  private begin(part: Readable): void {
    this.endPart();
    if (++this.count > this.maxParts) throw refused('LIMIT_PART_COUNT', { limit: this.maxParts });
    this.awaitsHeader = true;
    part.push = this.take.bind(this, part);
    part.on('header', (headers: PartHeaders) => {
      this.awaitsHeader = false;
      this.events.push({ kind: 'part', head: partHead(headers, this.options) });
    });
  }

  /**
   * Stands in for the `push` of a part's stream, whose buffer and ticks would cost more than a small file's checks.
   * Each part then ends at once, so the parser finishes within the write that holds the last boundary.
   */
  private take(part: Readable, bytes: Buffer | null): boolean {
    if (bytes) this.events.push({ kind: 'data', bytes });
    else part.emit('end');
    return true;
  }

  private endPart(): void {
    if (this.awaitsHeader && !this.doubled.takeOne()) throw malformedHeader();
  }
}
