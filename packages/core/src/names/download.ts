import type { Charset } from '../formats/file-type.js';
import { safeName } from './safe-name.js';

/** Options of `downloadHeaders`. */
export interface DownloadOptions {
  /**
   * Lets the browser display the file. This applies only to images, audio, video, PDF and plain text, and never to SVG,
   * XML or HTML.
   */
  readonly inline?: boolean;
}

/** The fields that `downloadHeaders` needs. Pass a `VettedFile`, or a database row with these fields. */
export interface Downloadable {
  readonly mimetype: string;
  readonly safeName: string;
  readonly charset?: Charset;
}

const MIME_TYPE = /^[\w.+-]+\/[\w.+-]+$/;
const SAFE_TO_SHOW = /^(?:(?:image|audio|video)\/(?!.*xml)|application\/pdf$|text\/plain$)/i;

/**
 * Headers for serving a stored file: its type, `nosniff`, and its name as RFC 6266 writes it.
 * @example
 * res.set(downloadHeaders(file)).sendFile(file.path);
 */
export function downloadHeaders(file: Downloadable, { inline = false }: DownloadOptions = {}): Record<string, string> {
  const mime = MIME_TYPE.test(file.mimetype) ? file.mimetype : 'application/octet-stream';
  const isShown = inline && SAFE_TO_SHOW.test(mime);
  const name = safeName(file.safeName);
  const ascii = name.replace(/[^ -~]|[%;]/gu, '_');
  const encoded = encodeURIComponent(name).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  return {
    'Content-Type': /^utf-\w+$/.test(file.charset ?? '') ? `${mime}; charset=${file.charset}` : mime,
    'Content-Disposition': `${isShown ? 'inline' : 'attachment'}; filename="${ascii}"${ascii === name ? '' : `; filename*=UTF-8''${encoded}`}`,
    'X-Content-Type-Options': 'nosniff',
    // A sandbox would stop a browser's PDF viewer, and what is shown inline cannot run scripts anyway.
    ...(!isShown && { 'Content-Security-Policy': "default-src 'none'; sandbox" }),
  };
}
