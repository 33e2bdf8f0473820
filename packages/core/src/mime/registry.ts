import { assertKnownKeys, oneOf, shown } from '../errors/options.js';
import { decoderFor, wideCharsetOf } from '../formats/text/charset.js';
import { baseName } from '../names/extension.js';
import { builtInEntries } from './built-in.js';
import { MimeType } from './constants.js';
import { checkedEntry, type MimeEntry, type TransferEncoding } from './entry.js';
import { formatApache, formatJson, parseApache, parseJson } from './files.js';
import { essenceOf } from './syntax.js';

/** What a look-up does when it finds nothing. */
export interface LookupOptions {
  /** Give `application/octet-stream` or `bin` (the default), or throw a `RangeError`. */
  readonly unknown?: 'fallback' | 'throw';
}

/** Options of `new MimeRegistry`. */
export interface RegistryOptions extends LookupOptions {
  /** Start without mime-db's entries. */
  readonly empty?: boolean;
}

const STRUCTURED_TEXT = /[/+](?:json|xml|yaml|toml|javascript|ecmascript|sql|x-sh|x-ndjson)$/;
/** As in `tar.gz`. */
const MOST_EXTENSION_PARTS = 4;

/**
 * MIME types by name, with entries of your own. Changing one registry affects no other.
 * @example
 * const registry = new MimeRegistry().register('application/x-ledger', { extensions: ['ldg'] });
 */
export class MimeRegistry {
  /** In the order of their claims on extensions, so that an export loads back to the same answers. */
  private readonly entries = new Map<string, MimeEntry>();
  private readonly byExtension = new Map<string, string>();
  private readonly unknown: 'fallback' | 'throw';

  constructor(options: RegistryOptions = {}) {
    assertKnownKeys(options, ['unknown', 'empty'], 'option');
    this.unknown = oneOf(options.unknown, ['fallback', 'throw'], 'fallback', 'unknown');
    if (!options.empty) this.addAll(builtInEntries());
  }

  /** The MIME type for a name, a path or an extension. */
  mimeTypeOf(name: string, options?: LookupOptions): string {
    const base = baseName(name).trim().toLowerCase();
    // A bare word is an extension, but in a path it is a name without one.
    const parts = base
      .split('.')
      .slice(/[/\\]/.test(name) ? 1 : 0)
      .slice(-MOST_EXTENSION_PARTS);
    for (; parts.length > 0; parts.shift()) {
      const mime = this.byExtension.get(parts.join('.'));
      if (mime) return mime;
    }
    return this.miss(MimeType.Binary, `No MIME type is known for ${shown(name)}.`, options);
  }

  /** The preferred extension of a MIME type, without a dot. */
  extensionOf(mime: string, options?: LookupOptions): string {
    return this.extensionsOf(mime)[0] ?? this.miss('bin', `No extension is known for ${shown(mime)}.`, options);
  }

  /** All the extensions of a MIME type; none for an unknown one. */
  extensionsOf(mime: string): string[] {
    return [...(this.entries.get(essenceOf(mime))?.extensions ?? [])];
  }

  /** The usual charset of a MIME type, in lower case; undefined for a binary one. */
  charsetOf(mime: string): string | undefined {
    const essence = essenceOf(mime);
    return (
      this.entries.get(essence)?.charset ??
      (essence.startsWith('text/') || STRUCTURED_TEXT.test(essence) ? 'utf-8' : undefined)
    );
  }

  /** The encoding for a MIME type in e-mail: `quoted-printable` for text, `8bit` for messages, else `base64`. */
  transferEncodingOf(mime: string): TransferEncoding {
    const essence = essenceOf(mime);
    // RFC 2045 forbids encoding a composite type.
    const usual = /^(?:message|multipart)\//.test(essence)
      ? '8bit'
      : this.charsetOf(essence)
        ? 'quoted-printable'
        : 'base64';
    return this.entries.get(essence)?.encoding ?? usual;
  }

  /** Adds or extends a type. The new extensions come before its old ones, and are removed from any other type. */
  register(mime: string, entry: MimeEntry): this {
    return this.addAll([checkedEntry(mime, entry)]);
  }

  /** Registers every entry of JSON text, or none if one is wrong. `file` is for the error's message. */
  loadJson(text: string, file = '<json>'): this {
    return this.addAll(parseJson(text, file));
  }

  /** Registers every line of Apache `mime.types` text, or none if one is wrong. */
  loadApache(text: string, file = '<mime.types>'): this {
    return this.addAll(parseApache(text, file));
  }

  /** Loads a file in Node: as JSON if its name ends in `.json`, else as `mime.types`. */
  async loadFile(path: string): Promise<this> {
    const bytes = await process.getBuiltinModule('node:fs/promises').readFile(path);
    const text = decoderFor(wideCharsetOf(bytes) ?? 'utf-8')(bytes);
    return /\.json$/i.test(path) ? this.loadJson(text, path) : this.loadApache(text, path);
  }

  /** Every entry, as `loadJson` reads them. */
  exportJson(): string {
    return formatJson([...this.entries]);
  }

  /** Every type and its extensions, as `loadApache` reads them. */
  exportApache(): string {
    return formatApache([...this.entries]);
  }

  private addAll(entries: [string, MimeEntry][]): this {
    for (const [mime, entry] of entries) {
      const earlier = this.entries.get(mime);
      const extensions = [...new Set([...(entry.extensions ?? []), ...(earlier?.extensions ?? [])])];
      this.entries.delete(mime);
      this.entries.set(mime, { ...earlier, ...entry, extensions });
      for (const extension of extensions) this.byExtension.set(extension, mime);
    }
    return this;
  }

  private miss(fallback: string, message: string, { unknown = this.unknown }: LookupOptions = {}): string {
    if (unknown === 'throw') throw new RangeError(message);
    return fallback;
  }
}
