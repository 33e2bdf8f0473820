import { hasText } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { type FileType, format } from '../file-type.js';
import { notText } from '../text/charset.js';

/** ECMA-119 or UDF: a volume descriptor after 32 KiB that may hold anything. */
export const Iso: FileType = format({
  name: 'ISO disk image',
  mime: 'application/x-iso9660-image',
  aliases: ['application/x-cd-image'],
  extensions: ['iso'],
  category: 'disk-image',
  rank: 2,
  magic: [
    { offset: 32769, bytes: '"CD001"' },
    { offset: 32769, bytes: '"BEA01"' },
  ],
  test: notText,
});

/** An Apple disk image, known by its trailer. */
export const Dmg: FileType = format({
  name: 'Apple disk image',
  mime: 'application/x-apple-diskimage',
  extensions: ['dmg'],
  category: 'disk-image',
  rank: 6,
  probe: endsWithBlock('koly\0\0\0'),
});

/** A Virtual PC disk, known by its footer. */
export const Vhd: FileType = format({
  name: 'virtual hard disk',
  mime: 'application/x-vhd',
  extensions: ['vhd'],
  category: 'disk-image',
  rank: 6,
  probe: endsWithBlock('conectix'),
});

/** [MS-VHDX] */
export const Vhdx: FileType = format({
  name: 'Hyper-V disk',
  mime: 'application/x-vhdx',
  extensions: ['vhdx'],
  category: 'disk-image',
  magic: '"vhdxfile"',
  test: notText,
});

/** A sparse VMware disk. */
export const Vmdk: FileType = format({
  name: 'VMware disk',
  mime: 'application/x-vmdk',
  extensions: ['vmdk'],
  category: 'disk-image',
  magic: '"KDMV" ?? 00 00 00',
});

/** A QEMU disk. */
export const Qcow: FileType = format({
  name: 'QEMU disk',
  mime: 'application/x-qemu-disk',
  extensions: ['qcow2', 'qcow'],
  category: 'disk-image',
  magic: '"QFI" FB',
});

/** A SquashFS file system. */
export const SquashFs: FileType = format({
  name: 'SquashFS image',
  label: 'SquashFS',
  mime: 'application/vnd.squashfs',
  extensions: ['squashfs', 'sqsh'],
  category: 'disk-image',
  magic: '"hsqs"',
  test: notText,
});

function endsWithBlock(mark: string): (subject: Subject) => Parser<boolean> {
  return function* (subject) {
    return hasText(yield { offset: subject.size - 512, length: mark.length }, 0, mark);
  };
}
