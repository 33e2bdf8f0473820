import { type Report, stripMetadata, transformFile, UploadError } from 'filevet';
import { element, visible } from './dom.js';
import type { Row } from './facts.js';
import { revealedBy } from './reveals.js';

/** What a photo tells about whoever took it, and a copy that does not. */
export async function privacyRows(file: File, { image, integrity }: Report): Promise<Row[]> {
  if (!image || integrity.status !== 'intact') return [];
  const told = Object.entries(await revealedBy(file)).map(([what, text]) => `${what}: ${visible(text)}`);
  const offer = await cleanedCopy(file, told.length > 0);
  return [['Reveals', told.join('; ') || 'no place, device or date', ...(offer ? [element('br', ''), offer] : [])]];
}

async function cleanedCopy(file: File, revealsAnything: boolean): Promise<Node | string | undefined> {
  try {
    const { bytes, file: cleaned } = await transformFile(file, [stripMetadata()]);
    if (!revealsAnything && bytes.length >= file.size) return undefined;
    const href = URL.createObjectURL(new Blob([bytes.slice()], { type: cleaned.mimetype }));
    return Object.assign(element('a', '', 'Save a cleaned copy'), { href, download: cleaned.safeName });
  } catch (error) {
    if (error instanceof UploadError) return revealsAnything ? error.message : undefined;
    throw error;
  }
}
