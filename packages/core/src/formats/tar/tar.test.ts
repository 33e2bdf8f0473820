import { constants, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { tar, zip } from '../../../../../test/fixtures/archives.js';
import { bytes, noise, patched, zeros } from '../../../../../test/fixtures/bytes.js';
import { paxHeader, tarEntry, withChecksum } from '../../../../../test/fixtures/tar-parts.js';
import { Archives, inspect, validate } from '../../index.js';

const END = zeros(1024);
const file = tarEntry('a', 'x');
const evil = tarEntry('../evil', 'x');
const symlink = (name, link) => tarEntry(name, '', { kind: '2', link });
const hardLink = (name, link) => tarEntry(name, '', { kind: '1', link });
const sized = (entry, field) => withChecksum(patched(entry, 124, field));
/** Whoever skips one block after the header before this lands on the hidden entry. */
const wrapper = tarEntry('b', evil);

const codeOf = async (content, rules) => (await validate(content, { allow: Archives, ...rules })).issues[0]?.code;

describe.each([
  ['tar', (parts) => bytes(...parts)],
  ['tar.gz', (parts) => gzipSync(bytes(...parts))],
])('%s', (_kind, pack) => {
  test.each([
    ['after one zero block', [file, zeros(512), evil]],
    ['after the end mark', [file, END, noise(512), zeros(40_960), evil]],
    ['behind a global path', [paxHeader({ path: 'safe' }, 'g'), evil]],
    ['behind a global size', [paxHeader({ size: 1024 }, 'g'), tarEntry('a'), evil]],
    ['in a global path', [paxHeader({ path: '../a' }, 'g'), file, file]],
    ['in a link under a global target', [paxHeader({ linkpath: '/etc' }, 'g'), symlink('a', 'b')]],
    ['behind a pax path', [paxHeader({ path: 'safe' }), evil]],
    ['in the first of two long names', [tarEntry('l', '../a', { kind: 'L' }), paxHeader({ path: 'safe' }), file]],
    ['inside another record', [paxHeader({ comment: 'a\n13 path=../a' }), file]],
    ['in a link behind a pax target', [paxHeader({ linkpath: 'safe' }), symlink('a', '/etc')]],
    ['in a link that climbs after a dot', [symlink('a', '.'), symlink('b', 'a/./..')]],
    ['in a hard link to a link', [symlink('d/up', '..'), hardLink('out', 'd/up')]],
    ['through a link in another normal form', [symlink('d/\xc3\x89', '..'), symlink('d/e\xcc\x81/out', '..')]],
  ])('sees a way out %s', async (_where, parts) => {
    expect(await codeOf(pack([...parts, END]))).toBe('ARCHIVE_UNSAFE_ENTRY');
  });

  test.each([
    ['a pax size', [paxHeader({ size: 1024 }), tarEntry('a'), evil]],
    ['a link with a size', [sized(symlink('a', 'b'), '00000001000'), wrapper]],
    ['a file named as a folder', [tarEntry('a/', evil)]],
    ['a size after a NUL', [sized(tarEntry('a', evil), '\x000000002000')]],
    ['a size that is pending', [paxHeader({ size: 1024 }), tarEntry('l', 'b', { kind: 'L' }), wrapper]],
  ])('refuses an entry that only some extractors find, behind %s', async (_what, parts) => {
    expect(await codeOf(pack([...parts, END]))).toBe('FILE_CORRUPT');
  });

  test('sees past a bad block where damage is not refused', async () => {
    expect(await codeOf(pack([file, noise(512), evil, END]), { integrity: 'none' })).toBe('ARCHIVE_UNSAFE_ENTRY');
  });

  test.each([
    ['no end mark', [file, file]],
    ['part of an end mark', [file, zeros(700)]],
    ['another tar joined on', [file, END, file, END]],
    ['a tar inside, whatever that holds', [tarEntry('a.tar', bytes(evil, END)), END]],
    ['a tar inside an incremental backup', [tarEntry('d/', 'Ya\0\0', { kind: 'D' }), tarEntry('d/a', file), END]],
    ['a commit in a global header', [paxHeader({ comment: 'a'.repeat(40) }, 'g'), file, END]],
    ['a link that states a size', [sized(hardLink('b', 'a'), '00000000005'), file, END]],
    ['a V7 folder that states a size', [sized(tarEntry('d/', '', { kind: '\0' }), '00000000001'), file, END]],
    ['a hard link to a link beside it', [symlink('d/a', '../b'), hardLink('d/c', 'd/a'), END]],
    ['a long link', [paxHeader({ path: `${'d'.repeat(120)}/e/f` }), symlink('d'.repeat(100), '../../g'), END]],
    ['an old buffer as padding', [file, END, patched(zeros(8192), 600, zip([['a', 'x']]))]],
  ])('passes with %s', async (_what, parts) => {
    expect(await codeOf(pack(parts))).toBeUndefined();
  });

  test.each([
    ['after a header', [file, file.subarray(0, 512)]],
    ['inside a header', [file, file.subarray(0, 300)]],
    ['between two blocks of data', [tarEntry('a', zeros(2048)).subarray(0, 1536)]],
    ['after a long name', [file, paxHeader({ path: 'b' })]],
  ])('is truncated when it ends %s', async (_where, parts) => {
    expect(await codeOf(pack(parts))).toBe('FILE_TRUNCATED');
  });
});

test.each([
  ['a block that is no header', gzipSync(bytes(noise(512), evil, END))],
  ['zeros between members', bytes(gzipSync(file), zeros(70_000), gzipSync(evil))],
  ['a checksum of eight digits', gzipSync(patched(evil, 148, `00${evil.toString('latin1', 148, 154)}`))],
])('gzip hides no tar behind %s', async (_what, content) => {
  expect(await codeOf(content)).toBe('ARCHIVE_UNSAFE_ENTRY');
});

test('a fault in gzip hides no entry before it where damage is not refused', async () => {
  const content = bytes(gzipSync(evil, { finishFlush: constants.Z_SYNC_FLUSH }), [0xff]);
  expect(await codeOf(content, { integrity: 'none' })).toBe('ARCHIVE_UNSAFE_ENTRY');
});

test('what follows a tar is trailing data, but its padding is not', async () => {
  const whole = tar([['a', 'x']]);
  expect(await codeOf(bytes(whole, zip([['a', 'x']])))).toBe('TRAILING_DATA');
  expect(await codeOf(bytes(whole, 'words'))).toBeUndefined();
  expect(await codeOf(bytes(whole, 'words'), { trailingData: 'refuse' })).toBe('TRAILING_DATA');
  expect((await inspect(bytes(whole, zeros(999)))).findings).toEqual([]);
});
