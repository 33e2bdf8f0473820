import { findType } from '../detect/lookup.js';
import { assertKnownKeys, oneOf, shown } from '../errors/options.js';
import { Csv, Docx, Elf, Exe, Gif, Jpeg, Pdf, Png, Svg, Wav, Webp, Xlsx, Zip } from '../formats/catalogue/index.js';
import { type FileType, isFileType } from '../formats/file-type.js';
import { asBuffer } from '../io/native.js';
import { parseSize, type Size } from '../rules/size.js';
import { csvMaker } from './csv.js';
import { gifMaker, jpegMaker, pngMaker, svgMaker, webpMaker } from './images.js';
import type { Maker, Measure, Shape } from './maker.js';
import { docxMaker, xlsxMaker } from './office.js';
import { pdfMaker } from './pdf.js';
import { elfMaker, exeMaker } from './programs.js';
import { wavMaker } from './wav.js';
import { zipMaker } from './zip.js';

/** Options of `sampleFile`. One that does not apply to the type throws. */
export interface SampleOptions {
  /** Default: `sample`, with the type's extension. */
  readonly name?: string;
  /** The exact size of the file, up to 1 GB. Default: the smallest size that it can be made in. */
  readonly size?: Size;
  /** The width of an image in pixels. Default: its height, or 64. */
  readonly width?: number;
  /** The height of an image in pixels. Default: its width, or 64. */
  readonly height?: number;
  /** The number of pages in a PDF or a docx. Default 1. */
  readonly pages?: number;
  /** The duration of a WAV in seconds. Default: enough to fill `size`, or 1. */
  readonly duration?: number;
  /** `'cut'` keeps the first two thirds of the file. `'corrupt'` spoils its structure, and keeps its length. */
  readonly damage?: 'cut' | 'corrupt';
}

/** A `File` that also has its content in `buffer`. */
export interface SampleFile extends File {
  /** A plain `Uint8Array` where there is no `Buffer`, as in a browser. */
  readonly buffer: Buffer;
}

const MEASURES: readonly Measure[] = ['width', 'height', 'pages', 'duration'];
const KEYS: readonly (keyof SampleOptions)[] = ['name', 'size', 'damage', ...MEASURES];
const MAX_SIZE = 2 ** 30;
const KEPT_BY_A_CUT = 2 / 3;

const MAKERS: readonly (readonly [FileType, Maker])[] = [
  [Jpeg, jpegMaker],
  [Png, pngMaker],
  [Gif, gifMaker],
  [Webp, webpMaker],
  [Svg, svgMaker],
  [Pdf, pdfMaker],
  [Docx, docxMaker],
  [Xlsx, xlsxMaker],
  [Csv, csvMaker],
  [Zip, /* @__PURE__ */ zipMaker({}, () => ({}))],
  [Wav, wavMaker],
  [Exe, exeMaker],
  [Elf, elfMaker],
];

/**
 * Makes a real file for a test to upload: JPEG, PNG, GIF, WebP, SVG, PDF, docx, xlsx, CSV, ZIP, WAV, or a program
 * (`Exe` or `Elf`). The type may also be an extension or a MIME type. The same options give the same bytes.
 * @example
 * const { buffer, name } = sampleFile(Png, { width: 800, height: 600, size: '2MB' });
 * await request(app).post('/avatar').attach('photo', buffer, name);
 * form.append('photo', sampleFile(Jpeg, { damage: 'cut' }));
 */
export function sampleFile(type: FileType | string, options: SampleOptions = {}): SampleFile {
  const [{ label, ext, mime }, maker] = makerOf(type);
  assertKnownKeys(options, KEYS, 'option');
  const { name = `sample.${ext}`, size, damage, ...measures } = options;
  if (typeof name !== 'string') throw new TypeError(`name is text, not ${shown(name)}.`);
  for (const measure of MEASURES) assertMeasure(measure, measures[measure], maker, label);
  const shape: Shape = { ...measures, isSized: size !== undefined };
  const whole = size === undefined ? maker.make(shape, 0) : makeSized(maker, shape, parseSize(size, 0, 'size'), label);
  const bytes = damage === undefined ? whole : damaged(whole, damage, maker, label);
  const file = new File([bytes as Uint8Array<ArrayBuffer>], name, { type: mime });
  return Object.assign(file, { buffer: asBuffer(bytes) ?? (bytes as Buffer) });
}

function makerOf(given: FileType | string): (typeof MAKERS)[number] {
  const type = typeof given === 'string' ? findType(given) : given;
  const found = isFileType(type) && MAKERS.find(([{ id }]) => id === type.id);
  if (found) return found;
  const known = MAKERS.map(([{ label }]) => label).join(', ');
  throw new TypeError(`There is no sample of ${isFileType(type) ? type.label : shown(given)}. Known: ${known}.`);
}

function assertMeasure(measure: Measure, value: number | undefined, { limits }: Maker, label: string): void {
  if (value === undefined) return;
  const limit = limits[measure];
  if (limit === undefined) throw new TypeError(`${measure} does not apply to ${label} samples.`);
  const isCount = measure !== 'duration';
  if ((isCount ? Number.isInteger(value) : typeof value === 'number') && value > 0 && value <= limit) return;
  const range = isCount ? `a whole number from 1 to ${limit}` : `a number of seconds above 0, up to ${limit}`;
  throw new TypeError(`${measure} is ${range} for ${label} samples, not ${shown(value)}.`);
}

function makeSized(maker: Maker, shape: Shape, size: number, label: string): Uint8Array {
  const least = maker.make(shape, 0).length;
  if (size >= least && size <= MAX_SIZE) return maker.make(shape, size - least);
  throw new TypeError(`size is from ${least} bytes to 1 GB for this ${label} sample, not ${size} bytes.`);
}

/** A test that expects a refusal must not be handed a file that passes. */
function damaged(file: Uint8Array, damage: 'cut' | 'corrupt', maker: Maker, label: string): Uint8Array {
  const isCut = oneOf(damage, ['cut', 'corrupt'], damage, 'damage') === 'cut';
  if (isCut && maker.showsCut) return file.slice(0, Math.floor(file.length * KEPT_BY_A_CUT));
  if (isCut || !maker.corrupt) {
    throw new TypeError(`No check tells a ${damage} ${label} file from a whole one, so there is no such sample.`);
  }
  maker.corrupt(file);
  return file;
}
