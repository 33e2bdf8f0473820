import { mkdtemp, open, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import type {
  Charset,
  Detection,
  Evidence,
  ImageFacts,
  Integrity,
  Issue,
  MediaFacts,
  PdfFacts,
  TableFacts,
} from '@filevet/core';
import { detectFrom, Pdf, peek, validate } from '@filevet/core/node';
import { type Command, FACTS } from './arguments.js';

/** What is printed about one file. */
export interface Result {
  readonly path: string;
  readonly type: string;
  readonly mime: string;
  readonly ext: string;
  readonly charset?: Charset;
  readonly evidence: Evidence;
  readonly size?: number;
  readonly integrity?: Integrity;
  readonly image?: ImageFacts;
  readonly media?: MediaFacts;
  readonly pdf?: PdfFacts;
  readonly table?: TableFacts;
  readonly ok: boolean;
  readonly issues: readonly Issue[];
}

type Examined = Omit<Result, 'path'>;

type Asked = Pick<Command, 'rules' | 'json'>;

const hasFacts = ({ type }: Detection): boolean =>
  type.category === 'audio' || type.category === 'video' || type.is(Pdf);

export async function examineFile(path: Buffer | string, name: string | undefined, asked: Asked): Promise<Examined> {
  const handle = await open(path);
  try {
    if (!asked.rules) {
      const detection = await detectFrom(handle, { name });
      if (!asked.json || !hasFacts(detection)) return named(detection);
    }
    const { ok, file, issues } = await validate(handle, asked.rules ?? FACTS, { name });
    const { size, integrity, image, media, pdf, table } = file;
    return { ...named(file), ...(asked.rules && { size, integrity }), image, media, pdf, table, ok, issues };
  } finally {
    await handle.close();
  }
}

/** Checks and facts need to seek, so for them a stream is first written to a temporary file. */
export async function examineStream(stream: Readable, name: string | undefined, asked: Asked): Promise<Examined> {
  let content: AsyncIterable<Uint8Array> = stream;
  if (!asked.rules) {
    const peeked = await peek(stream, { name });
    if (!asked.json || !hasFacts(peeked)) return peeked.stream.cancel().then(() => named(peeked));
    content = peeked.stream;
  }
  const folder = await mkdtemp(join(tmpdir(), 'filevet-'));
  try {
    await writeFile(join(folder, 'input'), upTo(content, asked.rules?.maxSize));
    return await examineFile(join(folder, 'input'), name, asked);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** Stops once the stream is known to be too large. */
async function* upTo(
  stream: AsyncIterable<Uint8Array>,
  maxSize = Number.POSITIVE_INFINITY,
): AsyncGenerator<Uint8Array> {
  let size = 0;
  for await (const chunk of stream) {
    yield chunk;
    size += chunk.length;
    if (size > maxSize) return;
  }
}

function named({ type, charset, evidence }: Pick<Detection, 'type' | 'charset' | 'evidence'>): Examined {
  return { type: type.name, mime: type.mime, ext: type.ext, charset, evidence, ok: true, issues: [] };
}
