// [MS-OLEDS] 2.2.4 and 2.2.5, which is what \objdata holds.
import { latin1, u32le } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import { looseText, mentionsRemote } from '../office/active/location.js';
import { asFile, CLASS, vetObjectFile } from '../office/active/objects.js';
import { vetOwnObject } from '../office/active/package.js';
import type { Search } from '../search.js';

const EMBEDDED = 2;
/** The classes that may stay, by the names that start their programs. */
const CLASSES: readonly (readonly [RegExp, number])[] = [
  [/^Equation\.2\0$/, CLASS.equation2],
  [/^Equation\.3\0$/, CLASS.equation3],
  [/^Equation\.DSMT\d+\0$/, CLASS.mathType],
  [/^MSGraph\.Chart\.8\0$/, CLASS.graph],
  [/^Excel\.Chart\.8\0$/, CLASS.excelChart],
  [/^(?:LibreOffice|opendocument)\.ChartDocument\.1\0$/, CLASS.openChart],
  [/^(?:LibreOffice|opendocument)\.MathDocument\.1\0$/, CLASS.openFormula],
];

/** Vets the data of an object. */
export function* vetObjectData(bytes: Uint8Array, search: Search): Parser<void> {
  const past = (at: number): number => at + 4 + u32le(bytes, at);
  const className = latin1(bytes, 12, Math.min(past(8), 128));
  const data = past(past(past(8)));
  if (u32le(bytes, 4) !== EMBEDDED) {
    if (mentionsRemote(looseText(bytes))) search.note('remote-content', 'a linked object');
    return search.note('embedded-file', 'a linked object');
  }
  const statedClass = CLASSES.find(([name]) => name.test(className))?.[1] ?? -1;
  yield* asFile(bytes.subarray(data + 4, past(data)), (file) =>
    vetObjectFile(file, search, { statedClass, vetOwnObject }),
  );
}
