// Real programs for x86-64 that only exit with status 0. Loaders ignore the padding after them.
import type { Maker } from './maker.js';
import { join, le16, le32, type Part, zeros } from './write.js';

const le64 = (value: number): number[] => [...le32(value), 0, 0, 0, 0];
const LOAD_ADDRESS = 0x40_0000;

const FILE_ALIGNMENT = 0x200;
const PAGE_SIZE = 0x1000;
const DOS_HEADER_SIZE = 0x40;
const DIRECTORY_COUNT = 16;

function aligned(...parts: Part[]): Uint8Array {
  const block = zeros(FILE_ALIGNMENT);
  block.set(join(...parts));
  return block;
}

/** https://learn.microsoft.com/windows/win32/debug/pe-format */
export const exeMaker: Maker = {
  limits: {},
  showsCut: false,
  make(_shape, padding) {
    const code = [0x31, 0xc0, 0xc3]; // xor eax, eax; ret
    const [amd64, executableWithoutRelocations, pe32Plus, consoleSubsystem] = [0x8664, 0x23, 0x20b, 3];
    const executableCode = 0x6000_0020;
    const optionalHeader = join(
      [pe32Plus, 0].flatMap(le16),
      [FILE_ALIGNMENT, 0, 0, PAGE_SIZE, PAGE_SIZE].flatMap(le32), // sizes of code and data; entry point; base of code
      le64(LOAD_ADDRESS),
      [PAGE_SIZE, FILE_ALIGNMENT].flatMap(le32),
      [6, 0, 0, 0, 6, 0, 0, 0].flatMap(le16), // versions
      [2 * PAGE_SIZE, FILE_ALIGNMENT, 0].flatMap(le32), // sizes of the image and the headers; checksum
      [consoleSubsystem, 0].flatMap(le16),
      [256 * PAGE_SIZE, PAGE_SIZE, 256 * PAGE_SIZE, PAGE_SIZE].flatMap(le64), // stack and heap
      [0, DIRECTORY_COUNT].flatMap(le32),
      zeros(8 * DIRECTORY_COUNT),
    );
    const headers = aligned(
      join('MZ', zeros(DOS_HEADER_SIZE - 6), le32(DOS_HEADER_SIZE)),
      join('PE\0\0', le16(amd64), le16(1), zeros(12), le16(optionalHeader.length), le16(executableWithoutRelocations)),
      optionalHeader,
      join(
        '.text\0\0\0',
        [code.length, PAGE_SIZE, FILE_ALIGNMENT, FILE_ALIGNMENT, 0, 0, 0, executableCode].flatMap(le32),
      ),
    );
    return join(headers, aligned(code), zeros(padding));
  },
};

const ELF_HEADER_SIZE = 64;
const PROGRAM_HEADER_SIZE = 56;

/** The System V ABI, for Linux. */
export const elfMaker: Maker = {
  limits: {},
  showsCut: false,
  make(_shape, padding) {
    const code = [0x31, 0xff, 0xb8, 60, 0, 0, 0, 0x0f, 0x05]; // xor edi, edi; mov eax, 60; syscall
    const codeAt = ELF_HEADER_SIZE + PROGRAM_HEADER_SIZE;
    const length = codeAt + code.length;
    const [executable, amd64, loadable, readAndRun] = [2, 62, 1, 5];
    return join(
      join('\x7fELF', [2, 1, 1], zeros(9)), // 64 bits, little-endian, version 1
      join(le16(executable), le16(amd64), le32(1), [LOAD_ADDRESS + codeAt, ELF_HEADER_SIZE, 0].flatMap(le64), le32(0)),
      [ELF_HEADER_SIZE, PROGRAM_HEADER_SIZE, 1, 0, 0, 0].flatMap(le16),
      [loadable, readAndRun].flatMap(le32),
      [0, LOAD_ADDRESS, LOAD_ADDRESS, length, length, PAGE_SIZE].flatMap(le64),
      code,
      zeros(padding),
    );
  },
};
