import { isImage, type Report, Svg } from 'filevet';
import { element, visible } from './dom.js';

const MOST_PIXELS = 50_000_000;
const LARGEST_SVG = 2 * 1024 * 1024;

/** A picture where the browser can draw one, else the first text or bytes. */
export async function previewOf(file: File, report: Report): Promise<HTMLElement> {
  const picture = isImage(report) ? await pictureOf(file, report) : undefined;
  if (picture) return picture;
  const bytes = new Uint8Array(await file.slice(0, 400).arrayBuffer());
  const { charset } = report;
  if (charset && !charset.startsWith('utf-32')) {
    const text = new TextDecoder(charset === 'unknown-8bit' ? 'windows-1252' : charset).decode(bytes);
    return element('pre', '', visible(text.replace(/\r\n?/g, '\n')));
  }
  return element('pre', '', Array.from(bytes.subarray(0, 160), (byte) => byte.toString(16).padStart(2, '0')).join(' '));
}

async function pictureOf(file: File, { type, mime, image }: Report): Promise<HTMLElement | undefined> {
  const isSvg = type.is(Svg);
  if (isSvg ? file.size > LARGEST_SVG : !image || image.width * image.height > MOST_PIXELS) return undefined;
  const picture = element('img', '');
  picture.alt = 'Preview';
  // Scripts never run in an <img>, and a data: URL does not get this page's origin if it is opened on its own.
  picture.src = isSvg
    ? `data:${mime},${encodeURIComponent(await file.text())}`
    : URL.createObjectURL(file.slice(0, file.size, mime));
  const isDrawn = await new Promise((resolve) => {
    picture.onload = () => resolve(true);
    picture.onerror = () => resolve(false);
  });
  URL.revokeObjectURL(picture.src);
  return isDrawn ? picture : undefined;
}
