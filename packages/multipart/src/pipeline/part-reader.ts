import { UploadError } from '@filevet/core';
import { type Awaitable, andThen } from '@filevet/core/internal';
import { refused } from '../errors/errors.js';
import type { BodyReader } from '../parsing/body-reader.js';
import { transferDecoder } from '../parsing/encodings.js';
import { FieldNames } from '../parsing/field-names.js';
import type { PartHead } from '../parsing/part-head.js';
import type { PartEvent, PartSource } from '../parsing/part-parser.js';
import { type Role, roleByContent, roleByHead, SNIFF_SIZE } from '../parsing/part-role.js';
import { afterStart, decoding, NULL_SINK, type Sink, type Step } from '../parsing/sink.js';
import { TextFields } from '../parsing/text-fields.js';
import type { FileBatch } from './file-batch.js';
import type { UploadContext } from './upload-context.js';

/** Boundaries, part headers and whatever the parser passes over: the bytes that no other limit counts. */
const FRAMING_ALLOWANCE = 32 * 1024 * 1024;

/** Reads a body into text fields and judged files. Parts are taken strictly in turn, so the first fault wins. */
export class PartReader {
  readonly fields: TextFields;
  /** Bytes of files and fields so far, as they were sent. */
  size = 0;
  private readonly names: FieldNames;
  private sink: Sink = NULL_SINK;

  constructor(
    private readonly upload: UploadContext,
    private readonly batch: FileBatch,
  ) {
    const { limits, memory, settings } = upload;
    this.names = new FieldNames(limits, memory);
    this.fields = new TextFields(limits, memory, settings.options.defCharset || undefined);
  }

  async read(reader: BodyReader, parts: PartSource): Promise<void> {
    let rawSize = 0;
    for (const event of parts.start?.() ?? []) await this.take(event);
    for (let chunks = await reader.next(); chunks.length > 0; chunks = await reader.next()) {
      for (const chunk of chunks) {
        for (const event of parts.write(chunk)) {
          const waiting = this.take(event);
          if (waiting) await waiting;
        }
        rawSize += chunk.length;
        if (rawSize > this.batch.totalLimit + FRAMING_ALLOWANCE) this.refuseTotal();
      }
    }
    for (const event of parts.end()) await this.take(event);
    await this.sink.end();
  }

  private take(event: PartEvent): Step {
    if (event.kind === 'data') return this.add(event.bytes);
    return event.kind === 'part' ? andThen(this.sink.end(), () => this.begin(event.head)) : this.fail(event.error);
  }

  private add(bytes: Buffer): Step {
    const room = this.batch.totalLimit - this.size;
    if (bytes.length > room) return this.addBeyond(bytes, room);
    this.size += bytes.length;
    return this.sink.add(bytes);
  }

  /** The part's own limits may be met first, within the bytes that still fit or at the same one. */
  private async addBeyond(bytes: Buffer, room: number): Promise<void> {
    this.size += room + 1;
    await this.sink.add(bytes.subarray(0, room + 1));
    if (this.size > this.batch.totalLimit) this.refuseTotal();
    // The part has turned out to be a file, whose field allows more.
    await this.add(bytes.subarray(room + 1));
  }

  private begin(head: PartHead): Step {
    const { route } = this.upload;
    const name = this.names.check(head.name);
    const decoder = transferDecoder(head.encoding, name);
    const decoded = decoder ? { ...head, encoding: 'binary' } : head;
    const role = roleByHead(name, head, route);
    const choosing = role
      ? this.sinkFor(role, name, decoded)
      : afterStart(SNIFF_SIZE, (start) => this.sinkFor(roleByContent(name, head, route, start), name, decoded));
    return andThen(choosing, (sink) => {
      this.sink = decoder ? decoding(decoder, sink) : sink;
    });
  }

  private sinkFor(role: Role, name: string, head: PartHead): Awaitable<Sink> {
    if (role === 'file') return this.batch.begin(name, head);
    if (role === 'text') return this.fields.beginText(name, head.charset);
    return role === 'json' ? this.fields.beginJson(name, head.charset) : NULL_SINK;
  }

  private async fail(error: unknown): Promise<never> {
    // The part before a malformed one may be cut short, and that is not its fault.
    if (error instanceof UploadError && error.code !== 'MALFORMED_MULTIPART') await this.sink.end();
    throw error;
  }

  private refuseTotal(): never {
    throw refused('LIMIT_TOTAL_SIZE', { limit: this.batch.totalLimit });
  }
}
