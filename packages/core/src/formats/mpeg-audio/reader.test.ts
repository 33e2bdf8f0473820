import { describe, expect, test } from 'vitest';
import { zip } from '../../../../../test/fixtures/archives.js';
import { audioFile, id3 } from '../../../../../test/fixtures/audio.js';
import { bytes, file, noise, zeros } from '../../../../../test/fixtures/bytes.js';
import { elf, exe, pdf } from '../../../../../test/fixtures/documents.js';
import { detect, validate } from '../../index.js';

const extOf = (...parts) => detect(bytes(...parts)).ext;
const mp3 = audioFile('constant.mp3');
const stored = zip([['tone.mp3', mp3, { method: 0 }]]);

describe('behind an ID3 tag', () => {
  test.each([
    ['wav', file('tone.wav')],
    ['flac', file('tone.flac')],
    ['aac', audioFile('loas.aac')],
    ['aif', bytes('FORM\0\0\0\x04AIFF')],
    ['amr', bytes('#!AMR\n', zeros(13))],
    ['ac3', bytes([0x0b, 0x77, 0, 0, 0, 0x40], zeros(122))],
    ['mpc', bytes('MP+\x07', zeros(30))],
    ['wv', bytes('wvpk', zeros(30))],
  ])('%s is found', (ext, content) => {
    expect(extOf(id3(), content)).toBe(ext);
    expect(extOf(id3(noise(9000)), zeros(20_000), id3(), content)).toBe(ext);
  });

  test('a WAV is checked too', async () => {
    const tagged = bytes(id3(), file('tone.wav'));
    expect((await validate(tagged, { allow: ['.wav'] })).ok).toBe(true);
    expect((await validate(tagged.subarray(0, -99), { allow: ['.wav'] })).issues).toMatchObject([
      { code: 'FILE_TRUNCATED' },
    ]);
  });

  test.each([
    ['a program', exe()],
    ['a program with frames behind it', bytes(exe(), mp3)],
    ['an archive of an MP3', stored],
    ['a video', file('clip.avi')],
    ['noise', noise(9000)],
  ])('%s is no sound', (_what, content) => {
    expect(extOf(id3(), content)).toBe('bin');
  });
});

describe('behind junk', () => {
  test.each([700, 2200, 9000, 30_000])('frames are found after %i bytes', (length) => {
    expect(extOf(noise(length), mp3)).toBe('mp3');
    expect(extOf(zeros(length), mp3)).toBe('mp3');
    expect(extOf(noise(length), file('tone.aac'))).toBe('aac');
    expect(extOf(noise(length), file('tone.mp2'))).toBe('mp2');
  });

  test('a tag may stand on either side of it', () => {
    expect(extOf(id3(), noise(100_000), mp3)).toBe('mp3');
    expect(extOf(noise(2200), id3(noise(100_000)), mp3)).toBe('mp3');
  });

  test('the reply of a radio server is junk', () => {
    expect(extOf('ICY 200 OK\r\nicy-name: Radio\r\n\r\n', mp3)).toBe('mp3');
  });

  test.each([
    ['a Windows program', bytes(exe(), mp3)],
    ['a DOS program', bytes('MZ', noise(3000), mp3)],
    ['an ELF program', bytes(elf(), mp3)],
    ['a shell script', bytes('#!/bin/sh\nexit\n', mp3)],
    ['a long script', bytes('print("hello")\n'.repeat(150), mp3)],
    ['a PHP page', bytes(noise(2000), '<?PHP echo 1; ?>', mp3)],
    ['an archive', stored],
    ['an archive behind junk', bytes(noise(2000), stored)],
    ['a PDF', bytes(pdf(), mp3)],
    ['a disk image', bytes(zeros(32_768), '\x01CD001\x01', zeros(2041), mp3)],
    ['data with a few frames in it', bytes(noise(3000), mp3.subarray(0, 700), noise(30_000, 2))],
    ['pixels of one colour', bytes(noise(3000), Buffer.alloc(30_000, Buffer.from([0xff, 0xfb, 0x90])))],
    ['too much junk', bytes(noise(40_000), mp3)],
  ])('%s is no MP3', (_what, content) => {
    expect(extOf(content)).not.toBe('mp3');
  });
});

describe('LOAS', () => {
  test('is AAC, also from the middle of a frame', () => {
    expect(extOf(audioFile('loas.aac'))).toBe('aac');
    expect(extOf(audioFile('loas.aac').subarray(40))).toBe('aac');
  });

  test('its sync word alone is not', () => {
    expect(extOf([0x56, 0xe0, 0x20], noise(900))).toBe('bin');
    expect(extOf([0x56, 0xff, 0xff], noise(900))).toBe('bin');
  });
});

test('a clip of two frames is found behind junk after its tag', () => {
  const frame = Buffer.concat([Buffer.from([0xff, 0xfb, 0x90, 0x64]), zeros(413)]);
  expect(extOf(id3(), Buffer.from('junk'), frame, frame)).toBe('mp3');
});
