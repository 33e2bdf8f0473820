/// <reference path="./append-field.d.ts" />
import type { JsonParser } from '@filevet/core/internal';
import appendField from 'append-field';
import { refused } from '../errors/errors.js';
import type { RequestLimits } from '../options/limits.js';
import { BYTES_A_CHARACTER, type MemoryReservation } from '../storage/memory-reservation.js';
import { ChunkBuffer } from '../util/chunk-buffer.js';
import { decoderOf, knownDecoder } from './charsets.js';
import { jsonParser } from './json-field.js';
import type { Sink } from './sink.js';

/** RFC 7578, section 4.6: browsers fill a field of this name with the charset of the form. */
const CHARSET_FIELD = '_charset_';

/** The text fields of a form, nested by their names as multer nests them. */
export class TextFields {
  readonly body: Record<string, unknown> = Object.create(null);
  readonly parseJson: JsonParser;
  private count = 0;
  private size = 0;

  constructor(
    private readonly limits: RequestLimits,
    private readonly memory: MemoryReservation,
    private defaultCharset = 'utf8',
  ) {
    this.parseJson = jsonParser(limits, (bytes) => memory.addText(bytes));
  }

  beginText(field: string, charset: string | undefined): Sink {
    return this.begin(field, charset, (text) => {
      if (field === CHARSET_FIELD && decoderOf(text)) this.defaultCharset = text;
      // append-field parses every name as a path, though most are plain and come once.
      if (field.includes('[') || field in this.body) appendField(this.body, field, text);
      else Reflect.set(this.body, field, text);
    });
  }

  beginJson(field: string, charset = 'utf8'): Sink {
    return this.begin(field, charset, (text) => {
      if (this.isTaken(field)) throw refused('INVALID_FIELD_NAME.clash', { field });
      const value = this.parseJson(field, text);
      if (value === undefined) throw refused('INVALID_FIELD.json', { field });
      appendField(this.body, field, value);
    });
  }

  private begin(field: string, charset: string | undefined, keep: (text: string) => void): Sink {
    const { fields, fieldSize, textSize } = this.limits;
    if (++this.count > fields) throw refused('LIMIT_FIELD_COUNT', { limit: fields });
    const decode = knownDecoder(charset ?? this.defaultCharset, field);
    const room = Math.min(fieldSize, textSize - this.size);
    const buffered = new ChunkBuffer();
    return {
      add: (bytes) => {
        buffered.add(bytes);
        if (buffered.size <= room) return;
        throw room === fieldSize
          ? refused('LIMIT_FIELD_VALUE', { field, limit: fieldSize })
          : refused('LIMIT_TOTAL_SIZE.text', { limit: textSize });
      },
      end: () => {
        this.size += buffered.size;
        this.memory.addText((field.length + buffered.size) * BYTES_A_CHARACTER);
        keep(decode(buffered.start(buffered.size)));
      },
    };
  }

  /** A second object under one name would be put inside the first, where no DTO would look for it. */
  private isTaken(field: string): boolean {
    let value: unknown = this.body;
    for (const step of field.replaceAll(']', '').split('[')) value = (value as typeof this.body | undefined)?.[step];
    return value !== undefined;
  }
}
