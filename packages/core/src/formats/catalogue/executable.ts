import { hasText, u16le, u32be, u32le } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { type FileType, format } from '../file-type.js';
import { notText } from '../text/charset.js';

/** A DOS or Windows program. */
export const Exe: FileType = format({
  name: 'Windows program',
  mime: 'application/vnd.microsoft.portable-executable',
  aliases: ['application/x-msdownload', 'application/x-dosexec', 'application/x-msdos-program'],
  extensions: ['exe', 'scr', 'com', 'sys', 'efi'],
  category: 'executable',
  magic: '"MZ"',
  test: notText,
});

/** A Portable Executable with the library flag. */
export const Dll: FileType = format({
  name: 'Windows library',
  mime: 'application/vnd.microsoft.portable-executable',
  extensions: ['dll', 'ocx', 'cpl'],
  variantOf: Exe,
  probe: hasLibraryFlag,
});

/** The System V Executable and Linkable Format. */
export const Elf: FileType = format({
  name: 'ELF program',
  mime: 'application/x-elf',
  aliases: ['application/x-executable', 'application/x-sharedlib'],
  extensions: ['elf', 'so', 'o'],
  category: 'executable',
  magic: '7F "ELF"',
});

/** Mach-O, thin or universal. A universal one counts its parts where a Java class has its version, 45 or more. */
export const MachO: FileType = format({
  name: 'macOS program',
  label: 'Mach-O',
  mime: 'application/x-mach-binary',
  extensions: ['macho', 'dylib'],
  category: 'executable',
  magic: [
    { bytes: 'FE ED FA CE', mask: 'FF FF FF FE' },
    { bytes: 'CE FA ED FE', mask: 'FE FF FF FF' },
    { bytes: 'CA FE BA BE', mask: 'FF FF FF FE' },
  ],
  test: (head) => head[0] !== 0xca || u32be(head, 4) < 45,
});

/** The Java Virtual Machine Specification, chapter 4. */
export const JavaClass: FileType = format({
  name: 'Java class',
  label: 'Java class',
  mime: 'application/java-vm',
  aliases: ['application/x-java-applet'],
  extensions: ['class'],
  category: 'executable',
  magic: 'CA FE BA BE',
  test: (head) => u32be(head, 4) >= 45,
});

/** Dalvik bytecode. */
export const Dex: FileType = format({
  name: 'Android bytecode file',
  mime: 'application/vnd.android.dex',
  extensions: ['dex'],
  category: 'executable',
  magic: '"dex" 0A ?? ?? ?? 00',
});

/** https://webassembly.github.io/spec/core/binary/modules.html */
export const Wasm: FileType = format({
  name: 'WebAssembly module',
  label: 'WebAssembly',
  mime: 'application/wasm',
  extensions: ['wasm'],
  category: 'executable',
  magic: '00 "asm"',
});

/** Flash, plain or compressed. */
export const Swf: FileType = format({
  name: 'Flash program',
  mime: 'application/x-shockwave-flash',
  aliases: ['application/vnd.adobe.flash.movie'],
  extensions: ['swf'],
  category: 'executable',
  magic: ['"FWS"', '"CWS"', '"ZWS"'],
  test: (head) => head[3] < 64 && notText(head),
});

/** A Chrome extension. */
export const Crx: FileType = format({
  name: 'Chrome extension',
  mime: 'application/x-chrome-extension',
  aliases: ['application/x-google-chrome-extension'],
  extensions: ['crx'],
  category: 'executable',
  magic: '"Cr24" ?? 00 00 00',
});

/** [MS-SHLLINK] */
export const Lnk: FileType = format({
  name: 'Windows shortcut',
  mime: 'application/x-ms-shortcut',
  extensions: ['lnk'],
  category: 'executable',
  magic: '4C 00 00 00 01 14 02 00',
});

function* hasLibraryFlag({ head }: Subject): Parser<boolean> {
  const header = yield { offset: u32le(head, 0x3c), length: 24 };
  return hasText(header, 0, 'PE\0\0') && (u16le(header, 22) & 0x2000) !== 0;
}
