import type { MediaFacts, PdfFacts, Report } from 'filevet';

/** A term and what is shown for it. */
export type Row = [string, ...(Node | string)[]];

const listed = (...parts: (string | number | false | undefined)[]): string => parts.filter(Boolean).join(', ');

export function contentRows({ media, pdf }: Report): Row[] {
  if (media) return [['Recording', describeMedia(media)]];
  return pdf ? [['Document', describePdf(pdf)]] : [];
}

function describeMedia({ duration, width, height, videoCodec, audioCodec, sampleRate, channels }: MediaFacts): string {
  return listed(
    duration === undefined ? 'unknown length' : `${duration.toFixed(1)} s`,
    width && `${width} × ${height} pixels`,
    videoCodec && `${videoCodec} video`,
    audioCodec && `${audioCodec} audio`,
    sampleRate && `${sampleRate.toLocaleString('en')} Hz`,
    channels && (channels === 1 ? 'mono' : `${channels} channels`),
  );
}

function describePdf({ version, pages, scripts, attachments, needsPassword }: PdfFacts): string {
  return listed(
    `PDF ${version}`,
    pages && (pages === 1 ? '1 page' : `${pages} pages`),
    scripts && 'with JavaScript',
    attachments && `${attachments} attached`,
    needsPassword && 'needs a password',
  );
}
