import { mkdtemp, open, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import type { Charset, CompiledRules, Detection, Evidence, ImageFacts, Integrity, Issue } from '@filevet/core';
import { detectFrom, validate } from '@filevet/core/node';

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
  readonly ok: boolean;
  readonly issues: readonly Issue[];
}

type Examined = Omit<Result, 'path'>;

export async function examineFile(
  path: Buffer | string,
  name: string | undefined,
  rules: CompiledRules | undefined,
): Promise<Examined> {
  const handle = await open(path);
  try {
    if (!rules) return named(await detectFrom(handle, { name }));
    const { ok, file, issues } = await validate(handle, rules, { name });
    const { type, charset, evidence, size, integrity, image } = file;
    return { ...named({ type, charset, evidence }), size, integrity, image, ok, issues };
  } finally {
    await handle.close();
  }
}

/** Checks need to seek, so for them a stream is first written to a temporary file. */
export async function examineStream(
  stream: Readable,
  name: string | undefined,
  rules: CompiledRules | undefined,
): Promise<Examined> {
  if (!rules) return named(await detectFrom(stream, { name }));
  const folder = await mkdtemp(join(tmpdir(), 'filevet-'));
  try {
    await writeFile(join(folder, 'input'), upTo(stream, rules.maxSize));
    return await examineFile(join(folder, 'input'), name, rules);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** Stops once the stream is known to be too large. */
async function* upTo(stream: Readable, maxSize: number): AsyncGenerator<Buffer> {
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
