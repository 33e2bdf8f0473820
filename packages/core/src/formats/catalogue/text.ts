import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { type FileType, format } from '../file-type.js';
import { type JsonScanner, scannersFor } from '../json/scanner.js';
import { delimiterOf } from '../text/delimiter.js';
import { hasDatedEnvelope, hasSecondMessage, isMail, mayBeMail } from '../text/mail.js';
import { inText, isNamedAsTable, readTextSample, textLike } from '../text/sample.js';

/** Text in any encoding. Its inert kinds are variants of it; HTML, SVG and scripts are not. */
export const Text: FileType = format({
  name: 'plain text file',
  label: 'text',
  mime: 'text/plain',
  extensions: ['txt', 'text', 'log', 'ini', 'cfg', 'conf'],
  category: 'text',
  rank: 5,
  evidence: 'text',
  probe: inText(() => true),
  charset: (subject) => subject.known(readTextSample)?.charset,
});

/** RFC 4180, and tables with semicolons or bars. Any inert text named `.csv` is one: it may have a single column. */
export const Csv: FileType = format({
  name: 'CSV file',
  mime: 'text/csv',
  aliases: ['application/csv', 'text/x-csv', 'text/comma-separated-values'],
  extensions: ['csv'],
  variantOf: Text,
  rank: 4,
  probe: inText(
    (_sample, subject) => subject.extension !== 'tsv' && ![undefined, '\t'].includes(subject.memo(tableDelimiter)),
  ),
  byName: true,
});

/** Tab-separated values. */
export const Tsv: FileType = format({
  name: 'TSV file',
  mime: 'text/tab-separated-values',
  extensions: ['tsv', 'tab'],
  variantOf: Text,
  rank: 5,
  probe: inText((_sample, subject) => subject.memo(tableDelimiter) === '\t'),
  byName: true,
});

/** RFC 8259. A bare number or string is JSON only under that name. */
export const Json: FileType = format({
  name: 'JSON file',
  mime: 'application/json',
  aliases: ['text/json'],
  extensions: ['json', 'geojson', 'map', 'webmanifest', 'ipynb', 'gltf', 'har'],
  variantOf: Text,
  rank: 3,
  probe: inText((_sample, subject) => jsonValues(subject, false) === 1 && !isNamedAsTable(subject)),
  byName: inText((_sample, subject) => jsonValues(subject, true) === 1),
});

/** One JSON value a line. */
export const Ndjson: FileType = format({
  name: 'NDJSON file',
  mime: 'application/x-ndjson',
  aliases: ['application/jsonl', 'application/ndjson'],
  extensions: ['ndjson', 'jsonl'],
  variantOf: Text,
  rank: 2,
  probe: inText((_sample, subject) => jsonValues(subject, false) > 1 && !isNamedAsTable(subject)),
  byName: inText((_sample, subject) => jsonValues(subject, true) > 0),
});

/** RFC 5545 */
export const Ics: FileType = format({
  name: 'iCalendar file',
  label: 'iCalendar',
  mime: 'text/calendar',
  extensions: ['ics', 'ical', 'ifb'],
  variantOf: Text,
  probe: textLike(/^\s*BEGIN:VCALENDAR\s/i),
});

/** RFC 6350 */
export const Vcf: FileType = format({
  name: 'vCard',
  label: 'vCard',
  mime: 'text/vcard',
  aliases: ['text/x-vcard'],
  extensions: ['vcf', 'vcard'],
  variantOf: Text,
  probe: textLike(/^\s*BEGIN:VCARD\s/i),
});

/** https://www.w3.org/TR/webvtt1/ */
export const Vtt: FileType = format({
  name: 'WebVTT subtitle file',
  label: 'WebVTT',
  mime: 'text/vtt',
  extensions: ['vtt'],
  variantOf: Text,
  probe: textLike(/^WEBVTT(?:\s|$)/),
});

/** SubRip subtitles. */
export const Srt: FileType = format({
  name: 'SubRip subtitle file',
  mime: 'application/x-subrip',
  extensions: ['srt'],
  variantOf: Text,
  probe: textLike(/^\s*\d+[ \t]*[\r\n]+\d+:\d\d:\d\d[,.]\d+ --> /),
});

/** RFC 8216, and extended M3U. */
export const M3u8: FileType = format({
  name: 'M3U playlist',
  mime: 'application/vnd.apple.mpegurl',
  aliases: ['application/x-mpegurl', 'audio/mpegurl', 'audio/x-mpegurl'],
  extensions: ['m3u8', 'm3u'],
  variantOf: Text,
  probe: textLike(/^#EXTM3U\b/),
});

/** RFC 5322 */
export const Eml: FileType = format({
  name: 'e-mail message',
  label: 'e-mail',
  mime: 'message/rfc822',
  extensions: ['eml', 'mht', 'mhtml'],
  variantOf: Text,
  rank: 2,
  probe: inText(({ text }, subject) => isMail(text) && !isNamedAsTable(subject)),
  byName: inText(({ text }) => mayBeMail(text)),
});

/** RFC 4155 */
export const Mbox: FileType = format({
  name: 'mailbox',
  label: 'mbox',
  mime: 'application/mbox',
  extensions: ['mbox', 'mbx'],
  variantOf: Text,
  probe: isMailbox,
  byName: inText(({ text }) => hasDatedEnvelope(text)),
});

/** RFC 9580, section 6.2: armoured OpenPGP data. */
export const Pgp: FileType = format({
  name: 'PGP file',
  mime: 'application/pgp-encrypted',
  aliases: ['application/pgp-keys', 'application/pgp-signature'],
  extensions: ['pgp', 'asc', 'gpg', 'sig'],
  variantOf: Text,
  probe: textLike(/^\s*-----BEGIN PGP /),
});

/** RFC 7468: certificates and keys. */
export const Pem: FileType = format({
  name: 'PEM file',
  mime: 'application/x-pem-file',
  aliases: ['application/pem-certificate-chain'],
  extensions: ['pem', 'crt', 'cer', 'csr', 'key'],
  variantOf: Text,
  probe: textLike(/^(?:\s*|(?:Bag Attributes|Certificate:|subject=|#)[\s\S]*[\r\n])-----BEGIN (?!PGP)[A-Z\d ]+-----/),
  // RFC 7468 permits any text before the first block.
  byName: textLike(/^-----BEGIN (?!PGP)[A-Z\d ]+-----/m),
});

/** Markdown, by name. */
export const Markdown: FileType = format({
  name: 'Markdown file',
  label: 'Markdown',
  mime: 'text/markdown',
  aliases: ['text/x-markdown'],
  extensions: ['md', 'markdown'],
  variantOf: Text,
  rank: 1,
  byName: true,
});

/** A style sheet, by name. */
export const Css: FileType = format({
  name: 'CSS file',
  mime: 'text/css',
  extensions: ['css'],
  variantOf: Text,
  rank: 1,
  byName: true,
});

/** YAML, by name. */
export const Yaml: FileType = format({
  name: 'YAML file',
  mime: 'application/yaml',
  aliases: ['text/yaml', 'application/x-yaml'],
  extensions: ['yaml', 'yml'],
  variantOf: Text,
  rank: 1,
  byName: true,
});

/** TOML, by name. */
export const Toml: FileType = format({
  name: 'TOML file',
  mime: 'application/toml',
  extensions: ['toml'],
  variantOf: Text,
  rank: 1,
  byName: true,
});

/** SQL, by name. */
export const Sql: FileType = format({
  name: 'SQL file',
  mime: 'application/sql',
  aliases: ['application/x-sql'],
  extensions: ['sql'],
  variantOf: Text,
  rank: 1,
  byName: true,
});

/** TeX or LaTeX, by name. */
export const Tex: FileType = format({
  name: 'TeX file',
  label: 'TeX',
  mime: 'application/x-tex',
  aliases: ['text/x-tex'],
  extensions: ['tex'],
  variantOf: Text,
  rank: 1,
  byName: true,
});

/** reStructuredText, by name. */
export const Rst: FileType = format({
  name: 'reStructuredText file',
  mime: 'text/x-rst',
  extensions: ['rst'],
  variantOf: Text,
  rank: 1,
  byName: true,
});

/** Mail programs also save a single message with its envelope line, under the name of an e-mail. */
function* isMailbox(subject: Subject): Parser<boolean> {
  const text = subject.known(readTextSample)?.text ?? '';
  if (!text.startsWith('From ') || !mayBeMail(text)) return false;
  if (Eml.extensions.includes(subject.extension)) return yield* hasSecondMessage();
  return hasDatedEnvelope(text) || Mbox.extensions.includes(subject.extension);
}

function tableDelimiter(subject: Subject): string | undefined {
  const sample = subject.known(readTextSample);
  return sample ? delimiterOf(sample) : undefined;
}

function scanJson(subject: Subject): JsonScanner | undefined {
  const sample = subject.known(readTextSample);
  const fitting = sample ? scannersFor(sample.charset).filter((scanner) => scanner.feed(sample.text)) : [];
  return fitting.find(({ isComplete }) => isComplete) ?? fitting[0];
}

/** How many JSON values the text holds. Unnamed, it must open an object or a list, and close it or get well into it. */
function jsonValues(subject: Subject, isNamed: boolean): number {
  const scanner = subject.memo(scanJson);
  const sample = subject.known(readTextSample);
  if (!scanner || !sample) return 0;
  const opens = /^\s*[[{]/.test(sample.text);
  const isJson = scanner.isComplete ? isNamed || opens : opens && (isNamed || sample.isCut || scanner.separators > 2);
  return isJson ? scanner.values : 0;
}
