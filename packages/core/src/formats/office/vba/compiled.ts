// Office runs a module's compiled code, and never looks at its source, when the same version compiled it. [MS-OVBA]
// leaves that part unspecified; its layout is as https://github.com/bontchev/pcodedmp reads it.
import { u16be, u16le, u32be, u32le } from '../../../io/bytes.js';

const FIRST_VBA6_VERSION = 0x6b;
/** Where a module of VBA 6 or 7 says where its last section is, and how far into that the table of lines is. */
const SECTION_POINTER = 0x19;
const TABLE_IN_SECTION = 0x3c;
const TABLE_MAGIC = 0xcafe;
const TABLE_HEADER_SIZE = 6;
const LINE_SIZE = 12;
const CODE_MAGIC = 0x0101;
const CODE_HEADER_SIZE = 10;
/** Code is kept in cells. Those that a deleted line leaves are marked as free. */
const CELL_SIZE = 8;
const FREE_CELL = 0xffffffff;
/** How many more may be in use than the lines account for. Not enough for a procedure that does anything. */
const SPARE_CELLS = 2;

const OPCODE_MASK = 0x3ff;
/** In VBA 5, in 32-bit VBA 6 and 7, and in 64-bit VBA 7. */
const OPTION_OPCODES = [0xc5, 0xcd, 0xd0];
const COMMENT_OPCODES = [0xd8, 0xe0, 0xe3];
const COMMENT_HEADER_SIZE = 6;

type ReadAt = (at: number) => number;

/** Whether compiled code has nothing but options, comments and blank lines. Undefined when its layout is not known. */
export function isCompiledEmpty(cache: Uint8Array, version: number): boolean | undefined {
  const isBigEndian = u16le(cache, 2) > 0xff;
  const u16: ReadAt = (at) => (isBigEndian ? u16be : u16le)(cache, at);
  const u32: ReadAt = (at) => (isBigEndian ? u32be : u32le)(cache, at);
  const table = u32(version >= FIRST_VBA6_VERSION ? SECTION_POINTER : vba5SectionPointer(u16, u32)) + TABLE_IN_SECTION;
  const lines = table + TABLE_HEADER_SIZE;
  const linesEnd = lines + u16(table + 4) * LINE_SIZE;
  const code = linesEnd + CODE_HEADER_SIZE;
  if (u16(table) !== TABLE_MAGIC || code > cache.length || u16(linesEnd + 4) !== CODE_MAGIC) return undefined;

  let cellsLeft = SPARE_CELLS;
  for (let line = lines; line < linesEnd; line += LINE_SIZE) {
    const length = u16(line + 4);
    if (length > 0 && !isInertLine(u16, code + u32(line + 8), length)) return false;
    cellsLeft += Math.ceil(length / CELL_SIZE);
  }
  const codeEnd = code + u32(linesEnd + 6);
  for (let cell = code; cell < codeEnd && cellsLeft >= 0; cell += CELL_SIZE) if (u32(cell) !== FREE_CELL) cellsLeft--;
  return cellsLeft >= 0 ? true : undefined;
}

/** One instruction, which takes the whole line. */
function isInertLine(u16: ReadAt, at: number, length: number): boolean {
  const opcode = u16(at) & OPCODE_MASK;
  if (OPTION_OPCODES.includes(opcode)) return length === 2;
  const textLength = u16(at + 4);
  return COMMENT_OPCODES.includes(opcode) && length === COMMENT_HEADER_SIZE + textLength + (textLength & 1);
}

/** VBA 5 has the pointer behind four tables of stated lengths, with fixed fields between them. */
function vba5SectionPointer(u16: ReadAt, u32: ReadAt): number {
  const past = (at: number): number => at + 4 + u32(at);
  const identifiers = past(11) + 64;
  return past(past(identifiers + 2 + 16 * u16(identifiers)) + 6) + 77;
}
