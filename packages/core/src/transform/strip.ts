import { subjectOf } from '../detect/detect.js';
import { builtInTree } from '../detect/tree.js';
import { UploadError } from '../errors/upload-error.js';
import { type Keep, readPieces } from '../formats/rewriter.js';
import type { FileContent } from '../inspect/open-file.js';
import { displayName } from '../names/display.js';
import { tooComplexIssue } from '../rules/judge.js';
import { damageIn } from '../rules/modules/integrity.js';
import type { VettedFile } from '../rules/vetted-file.js';
import { runTask } from '../workers/run-task.js';
import { unsupportedImage } from './images.js';
import { stripTask } from './strip-task.js';

const UNSUPPORTED = {
  images: 'IMAGE_UNSUPPORTED.metadata',
  video: 'IMAGE_UNSUPPORTED.video',
  documents: 'IMAGE_UNSUPPORTED.document',
} as const;

/** The whole copy is planned before its first byte is given, so a refusal never comes in the middle of one. */
export async function strip(
  file: VettedFile,
  content: FileContent,
  { kind, keep, acceptsUnsupported }: { kind: keyof typeof UNSUPPORTED; keep: Keep; acceptsUnsupported: boolean },
): Promise<AsyncIterable<Uint8Array> | undefined> {
  const name = displayName(file.originalname);
  const subject = await subjectOf(content, undefined);
  const target = { source: content, subject, type: file.type, tree: builtInTree(), interrupt: content.signal };
  const outcome = await runTask(stripTask, target, keep);
  if (outcome.tooComplex !== undefined) throw new UploadError(tooComplexIssue(outcome.tooComplex, name));
  const { integrity, pieces } = outcome.result;
  const damage = damageIn(integrity, name);
  if (damage) throw new UploadError(damage);
  if (integrity.status === 'intact') return readPieces(pieces, content);
  if (acceptsUnsupported) return undefined;
  throw unsupportedImage(file, UNSUPPORTED[kind]);
}
