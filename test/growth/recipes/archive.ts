import { gzipSync } from 'node:zlib';
import { zip } from '../../fixtures/archives.js';
import { bytes, le16, le32, noise, patched, zeros } from '../../fixtures/bytes.js';
import { png } from '../../fixtures/images.js';
import { rar4Block, rar4File, rar4Start, rar5Block, rar5File, rar5Start } from '../../fixtures/rar.js';
import { sevenZip } from '../../fixtures/seven-zip.js';
import { paxHeader, tarEntry } from '../../fixtures/tar-parts.js';
import { fill, repeat, strictly } from '../repeat.js';

const file = tarEntry('a', 'x');
const symlink = tarEntry('l', '', { kind: '2', link: 'a' });
const longName = (name) => tarEntry('././@LongLink', name, { kind: 'L' });
const deepPath = (letter) => `${`${letter.repeat(7)}/`.repeat(255)}f`;
const packed = (make) => (size) => gzipSync(make(size), { level: 1 });
const member = gzipSync('');

const longLink = (index) => bytes(longName(`${index}${'a'.repeat(4000)}`), symlink);
const entries = (size, each, entry) => Array.from({ length: size / each }, (_, index) => entry(index));

/** One listed entry, then a unit repeated where the directory lists nothing. */
const inGap = (unit) => (size) => {
  const [archive, gap] = [zip([['a', 'x']]), fill(size, unit)];
  const directory = archive.readUInt32LE(archive.length - 6);
  const moved = patched(archive, archive.length - 6, le32(directory + gap.length));
  return bytes(moved.subarray(0, directory), gap, moved.subarray(directory));
};
const localHeader = (method) => bytes('PK\x03\x04', le16(20), le16(8), le16(method), zeros(16), le16(1), le16(0), 'a');
const EMPTY_BLOCK = [0, 0, 0, 0xff, 0xff];

export default {
  'entries, strictly.tar': strictly(repeat('', file)),
  'entries that unpack to much, strictly.zip': strictly((size) =>
    zip(entries(size, 2000, (index) => [`${index}`, zeros(50_000)])),
  ),
  'entries.tar': repeat('', file),
  'zero blocks.tar': repeat(file, zeros(512)),
  'bad blocks.tar': repeat(file, noise(512)),
  'long links.tar': repeat('', longLink),
  'deep paths after a link.tar': repeat(symlink, bytes(longName(deepPath('A')), file)),
  'deep paths in Greek.tar': repeat(symlink, bytes(longName(deepPath('Ω')), file)),
  'a global path for each link.tar': repeat(paxHeader({ path: deepPath('a'), linkpath: deepPath('b') }, 'g'), symlink),
  'a target of slashes.tar': repeat('', bytes(paxHeader({ linkpath: `a${'/'.repeat(999_000)}b` }), symlink)),
  'pax records.tar': repeat('', tarEntry('p', '9 path=a\n'.repeat(99_000), { kind: 'x' })),
  'long names.tar': repeat('', (index) => longName(`${index}`)),
  'long links.tar.gz': packed((size) => fill(size * 4, longLink)),
  'digits.gz': packed(repeat('', '1')),
  'members.gz': repeat('', gzipSync(noise(600))),
  'empty members.gz': repeat('', member),
  'empty blocks.gz': repeat(member.subarray(0, 10), EMPTY_BLOCK),
  'a name.gz': repeat(patched(member.subarray(0, 10), 3, [8]), 'a'),
  'padding.gz': repeat(member, [0]),
  'entries.zip': (size) => zip(entries(size, 600, (index) => [`${index}.txt`, 'a'.repeat(480), { method: 0 }])),
  'packed entries.zip': (size) => zip(entries(size, 2000, (index) => [`${index}`, noise(1900, index)])),
  'long links.zip': (size) =>
    zip(entries(size, 8200, (index) => [`${index}${'a'.repeat(4000)}`, 'b', { mode: 0o120777, method: 0 }])),
  'descriptors in an entry.zip': (size) => zip([['a', fill(size, 'PK\x07\x08'), { method: 0 }]], { streamed: true }),
  'records for one long header.zip': (size) =>
    zip([
      ['a', '', { localName: fill(60_000, 'a/') }],
      ...entries(size, 600, (index) => [`${index}`, '', { offset: 0 }]),
    ]),
  'marks in a gap.zip': inGap('PK\x03\x04'),
  'letters in a gap.zip': inGap('P'),
  'unlisted entries.zip': inGap(bytes(localHeader(8), fill(600, EMPTY_BLOCK))),
  'unlisted entries that hold each other.zip': inGap(
    bytes([0, 31, 0, 0xe0, 0xff], localHeader(8), fill(600, EMPTY_BLOCK)),
  ),
  'end records.zip': repeat(localHeader(0), bytes('PK\x05\x06', noise(18))),
  'empty blocks of version 4.rar': repeat(rar4Start(), rar4Block(0x78, 0)),
  'files of version 4.rar': repeat(rar4Start(), rar4File('a', 'x')),
  'empty blocks of version 5.rar': repeat(rar5Start(), rar5Block([9, 0])),
  'files of version 5.rar': repeat(rar5Start(), rar5File('a', 'x')),
  'extra records.rar': repeat(rar5Start(), rar5File('a', 'x', { extra: zeros(2_000_000) })),
  'sizes of streams.7z': (size) => sevenZip('', bytes([1, 4, 6, 0], fill(9, [0xff]), [9], zeros(size))),
  ...Object.fromEntries(
    ['\0', 'MZ', '<?=', 'ustar', 'PK\x03\x04'].map((unit) => [
      `${JSON.stringify(unit)} after the end.png`,
      repeat(bytes(png(), '\x01'), unit),
    ]),
  ),
};
