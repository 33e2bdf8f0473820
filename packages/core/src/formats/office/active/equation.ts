// MTEF 2 and 3, the format of Equation Editor. Its flaws are long font names (CVE-2017-11882, CVE-2018-0802) and
// large matrices (CVE-2018-0798), so an equation passes when all its records are known and have neither.
import { COST, spend } from '../../../io/budget.js';
import { u16le } from '../../../io/bytes.js';
import { ByteCursor } from '../../../io/cursor.js';

const OLE_HEADER_SIZE = 28;
const MTEF_HEADER_SIZE = 5;
const MATHTYPE_VERSION = 5;
const RECORD = { line: 1, char: 2, template: 3, pile: 4, matrix: 5, mark: 6, ruler: 7, font: 8, size: 9, unknown: 15 };
const OPTION = { spacing: 0x40, nudge: 0x80 } as const;
const LONG_NUDGE = 128;
const SIZE = { large: 100, explicit: 101 } as const;
const LONGEST_FONT_NAME = 31;
const MOST_ROWS = 31;
/** A stream may end with what its writer's buffer held. This is too little for a record that overflows. */
const SPARE_SIZE = 32;

/** Reads the stream `Equation Native`. MathType's later format is trusted only where MathType will be the reader. */
export function isSoundEquation(stream: Uint8Array, isForMathType: boolean): boolean {
  spend(COST.record * stream.length);
  const version = stream[OLE_HEADER_SIZE];
  if (u16le(stream, 0) !== OLE_HEADER_SIZE) return false;
  if (isForMathType && version === MATHTYPE_VERSION) return true;
  if (version !== 2 && version !== 3) return false;
  const fields = new ByteCursor(stream, OLE_HEADER_SIZE + MTEF_HEADER_SIZE);
  while (fields.left > SPARE_SIZE) if (!passRecord(fields, version)) return false;
  return !fields.isOverrun;
}

/** What a record holds follows it as records of their own, so the walk need not know how they nest. */
function passRecord(fields: ByteCursor, version: number): boolean {
  const tag = fields.u8();
  const type = tag & 0xf;
  if (type >= RECORD.line && type <= RECORD.mark && tag & OPTION.nudge) {
    const [across, down] = [fields.u8(), fields.u8()];
    if (across === LONG_NUDGE && down === LONG_NUDGE) fields.skip(4);
  }
  if (type === RECORD.matrix) return passMatrix(fields);
  if (type === RECORD.font) {
    const length = fields.bytes.indexOf(0, fields.at + 2) - fields.at - 2;
    fields.skip(length + 3);
    return length >= 0 && length <= LONGEST_FONT_NAME;
  }
  const length = bodyLength(fields, tag, version);
  fields.skip(length);
  return type !== RECORD.unknown;
}

function passMatrix(fields: ByteCursor): boolean {
  fields.skip(3);
  const sides = [fields.u8(), fields.u8()];
  // Two bits for each line between and around the rows, and then the columns.
  for (const count of sides) fields.skip(Math.ceil((count + 1) / 4));
  return Math.max(...sides) <= MOST_ROWS;
}

function bodyLength(fields: ByteCursor, tag: number, version: number): number {
  switch (tag & 0xf) {
    case RECORD.line:
      return tag & OPTION.spacing ? 2 : 0;
    case RECORD.char:
      return version === 2 ? 2 : 3;
    case RECORD.template:
      return 3;
    case RECORD.pile:
      return 2;
    case RECORD.mark:
      return 1;
    case RECORD.ruler:
      return 3 * fields.u8();
    case RECORD.size: {
      const form = fields.u8();
      if (form === SIZE.large) return 3;
      return form === SIZE.explicit ? 2 : 1;
    }
    default:
      return 0;
  }
}
