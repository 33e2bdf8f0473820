// ISO 32000-1, sections 7.3.8 and 7.4
import { COST, isPauseDue, release, reserve, spend } from '../../../io/budget.js';
import { PAUSE, type Parser } from '../../../io/parser.js';
import { type Data, DataInFile, DataInMemory } from './data.js';
import type { Encryption } from './encryption.js';
import type { PdfFile } from './file.js';
import { collect, decode, discard, type Filter, fullFilterName } from './filters.js';
import { type Resolve, readSettings } from './settings.js';
import { Dictionary, listOf, PdfFault, Reference, type Stream, type Value } from './values.js';

/** What it takes to set up a filter, and its cipher. */
const FILTER_COST = 100 * COST.record;
const FILTER_SIZE = 256;
/** The entries that decide what a stream holds. Where one is stated twice, viewers could each see their own. */
const DECIDING_KEYS = ['Length', 'Filter', 'DecodeParms', 'First', 'N', 'W', 'Index'];
const PARAMETER_KEYS = ['Predictor', 'Columns', 'Colors', 'BitsPerComponent', 'EarlyChange'];

/** What it takes to read the streams of a file. */
export interface StreamContext {
  readonly file: PdfFile;
  readonly resolve: Resolve;
  readonly encryption?: Encryption;
}

export interface OpenStream {
  /** The data, decrypted but still packed. */
  readonly data: Data;
  readonly filters: readonly Filter[];
}

export function* openStream({ file, resolve, encryption }: StreamContext, stream: Stream): Parser<OpenStream> {
  const { start } = stream;
  const end = yield* file.dataEnd(stream, yield* resolve(stream.get('Length')));
  if (end === -1) throw new PdfFault('one of its streams has no end');

  const names = listOf(yield* resolve(stream.get('Filter')));
  spend(FILTER_COST * (names.length + 1));
  reserve(FILTER_SIZE * names.length);
  const allSettings = listOf(yield* resolve(stream.get('DecodeParms')));
  const filters: Filter[] = [];
  let cryptFilter: string | undefined;
  for (const [at, stated] of names.entries()) {
    if (isPauseDue()) yield PAUSE;
    const name = yield* resolve(stated);
    const settings = yield* readSettings(allSettings[at] ?? null, [...PARAMETER_KEYS, 'Name'], resolve);
    if (name === 'Crypt') cryptFilter = nameOr(settings.get('Name'), 'Identity');
    else if (name !== null) filters.push({ name: fullFilterName(nameOr(name, '')), parameters: numbersOf(settings) });
  }

  release(FILTER_SIZE * names.length);
  const data = new DataInFile(file, start, end - start, () => encryption?.forStream(stream, cryptFilter));
  return { data, filters };
}

/** All the data of a stream, unpacked, provided that every viewer would unpack the same. The caller discards it. */
export function* readStream(context: StreamContext, stream: Stream): Parser<Uint8Array> {
  if (isAmbiguous(stream) || Number.isNaN(yield* context.resolve(stream.get('Length'))))
    throw new PdfFault('one of its streams can be read in more than one way');
  let { data, filters } = yield* openStream(context, stream);
  let bytes: Uint8Array | undefined;
  for (const filter of filters) {
    const decoded = yield* decode(data, filter);
    discard(bytes);
    bytes = decoded;
    data = new DataInMemory(bytes);
  }
  return bytes ?? (yield* collect(data));
}

/** /F names an outside file. pdf.js takes it, and /DP, for the short forms that inline images use. */
function isAmbiguous(stream: Stream): boolean {
  if (stream.get('F') !== null || stream.get('DP') !== null) return true;
  const settings = listOf(stream.get('DecodeParms')).filter((value) => value instanceof Dictionary);
  return contradictsItself(stream, DECIDING_KEYS) || settings.some((one) => contradictsItself(one, PARAMETER_KEYS));
}

function contradictsItself(dictionary: Dictionary, keys: readonly string[]): boolean {
  spend(COST.record * dictionary.keys.length);
  return keys.some((key) => {
    if (dictionary.keys.indexOf(key) === dictionary.keys.lastIndexOf(key)) return false;
    const [first, ...others] = dictionary.getAll(key);
    return others.some((other) => !isSame(first, other));
  });
}

function isSame(first: Value, second: Value): boolean {
  return first instanceof Reference && second instanceof Reference ? first.number === second.number : first === second;
}

const nameOr = (value: Value, fallback: string): string => (typeof value === 'string' ? value : fallback);

function numbersOf(settings: Dictionary): Filter['parameters'] {
  const numbers: Record<string, number> = {};
  for (const key of PARAMETER_KEYS) {
    const value = settings.get(key);
    if (typeof value === 'number') numbers[key] = value;
  }
  return numbers;
}
