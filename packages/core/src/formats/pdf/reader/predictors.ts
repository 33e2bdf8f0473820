// ISO 32000-1, section 7.4.4.4

import { COST, spend } from '../../../io/budget.js';
import { PAUSE, type Parser } from '../../../io/parser.js';
import { PIECE } from '../../../io/pieces.js';
import { isCount, PdfFault } from './values.js';

export type DecodeParms = Readonly<Record<string, number | undefined>>;

const [NONE, TIFF, FIRST_PNG] = [1, 2, 10];
const [PLAIN, SUB, UP, AVERAGE, PAETH] = [0, 1, 2, 3, 4];

/** The bytes that a pixel and a row take. */
function sizesOf({ Predictor = NONE, Colors = 1, BitsPerComponent = 8, Columns = 1 }: DecodeParms): [number, number] {
  const pixel = Math.ceil((Colors * BitsPerComponent) / 8);
  const row = Math.ceil((Colors * BitsPerComponent * Columns) / 8);
  const isKnown = Predictor >= FIRST_PNG || (Predictor === TIFF && BitsPerComponent === 8);
  if (isKnown && isCount(row) && row > 0 && pixel > 0) return [pixel, row];
  throw new PdfFault('one of its streams has a predictor that cannot be read', 'unsupported');
}

/** Works in place. TIFF's predictor is PNG's `Sub` on every row, with no byte to say so. */
export function* undoPredictor(bytes: Uint8Array, parameters: DecodeParms): Parser<Uint8Array> {
  const { Predictor = NONE } = parameters;
  if (Predictor <= NONE) return bytes;
  const [pixel, row] = sizesOf(parameters);
  spend(COST.scannedByte * bytes.length);
  let written = 0;
  for (let at = 0; at < bytes.length; ) {
    const method = Predictor === TIFF ? SUB : bytes[at++];
    if (method > PAETH) throw new PdfFault('a row of a stream has an unknown predictor');
    for (let column = 0; column < row && at < bytes.length; column++, written++) {
      if (written % PIECE === PIECE - 1) yield PAUSE;
      const left = column >= pixel ? bytes[written - pixel] : 0;
      const above = written >= row ? bytes[written - row] : 0;
      const corner = column >= pixel && written >= row ? bytes[written - row - pixel] : 0;
      bytes[written] = bytes[at++] + predict(method, left, above, corner);
    }
  }
  return bytes.subarray(0, written);
}

function predict(method: number, left: number, above: number, corner: number): number {
  if (method === UP) return above;
  if (method === PLAIN) return 0;
  if (method === SUB) return left;
  if (method === AVERAGE) return (left + above) >> 1;
  const toLeft = Math.abs(above - corner);
  const toAbove = Math.abs(left - corner);
  const toCorner = Math.abs(left + above - 2 * corner);
  return toLeft <= toAbove && toLeft <= toCorner ? left : toAbove <= toCorner ? above : corner;
}
