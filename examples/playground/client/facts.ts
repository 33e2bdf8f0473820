import type { Issue, MediaFacts, PdfFacts, Report, TableFacts } from 'filevet';
import { visible } from './dom.js';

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

const MOST_NAMES = 40;
const LONGEST_NAME = 80;
const DELIMITERS: Record<string, string> = { ',': 'commas', ';': 'semicolons', '\t': 'tabs', '|': 'bars' };

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** Only a `table` rule gives these facts. */
export function tableRows(table: TableFacts | undefined, issues: readonly Issue[]): Row[] {
  if (!table) return [];
  const { columns, rows, headerRow, delimiter, sheets } = table;
  // Reading stops at a fault or a maximum, so there may be more rows than were counted.
  const isPartial = issues.some(
    ({ code, variant }) => code === 'TABLE_MALFORMED' || (code === 'TABLE_SIZE' && variant !== 'minRows'),
  );
  const shape = listed(
    `${isPartial ? 'at least ' : ''}${counted(rows, 'row')}`,
    `header in row ${headerRow}`,
    delimiter && columns.length > 1 && `separated by ${DELIMITERS[delimiter] ?? delimiter}`,
  );
  const shown: Row[] = [
    ['Table', shape],
    ['Columns', namesOf(columns)],
  ];
  return sheets ? [...shown, ['Sheets', namesOf(sheets.map(({ name }) => name))]] : shown;
}

function namesOf(names: readonly string[]): string {
  const first = names.slice(0, MOST_NAMES).map((name) => visible(name.slice(0, LONGEST_NAME)) || '(no name)');
  return listed(...first, names.length > MOST_NAMES && `and ${counted(names.length - MOST_NAMES, 'other')}`) || 'none';
}
