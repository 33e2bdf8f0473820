import { subjectOf } from '../detect/detect.js';
import { UploadError } from '../errors/upload-error.js';
import { capabilityOf } from '../formats/registry.js';
import { Copy } from '../formats/rewriter.js';
import type { FileContent } from '../inspect/open-file.js';
import { runAsync } from '../io/driver.js';
import { displayName } from '../names/display.js';
import { damageIn } from '../rules/modules/integrity.js';
import type { VettedFile } from '../rules/vetted-file.js';
import { unsupportedImage } from './images.js';

/** The whole copy is planned before its first byte is given, so a refusal never comes in the middle of one. */
export async function strip(
  file: VettedFile,
  content: FileContent,
  acceptsUnsupported: boolean,
): Promise<AsyncIterable<Uint8Array> | undefined> {
  const load = capabilityOf(file.type, 'strip');
  if (load) {
    const copy = new Copy();
    const rewrite = await load();
    const integrity = await runAsync(rewrite(await subjectOf(content, undefined), copy), content, content.signal);
    const damage = damageIn(integrity, displayName(file.originalname));
    if (damage) throw new UploadError(damage);
    if (integrity.status === 'intact' && !copy.isTooFragmented) return copy.read(content);
  }
  if (acceptsUnsupported) return undefined;
  throw unsupportedImage(file, 'IMAGE_UNSUPPORTED.metadata');
}
