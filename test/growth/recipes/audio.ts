import { audioFile, id3, oggPages } from '../../fixtures/audio.js';
import { be32, bytes, file, le32, noise, patched, zeros } from '../../fixtures/bytes.js';
import { repeat } from '../repeat.js';

/** A duration rule has every sample counted. */
const timed = (make) => ({
  make,
  also: (filevet, content) => filevet.validate(content, { media: { maxDuration: 9 } }),
});

const mp3 = audioFile('constant.mp3');
const smallFrame = bytes([0xff, 0xf3, 0x14, 0xc4], zeros(20));

const flac = audioFile('stereo.flac');
const firstFrame = flac.indexOf(bytes([0xff, 0xf8]));
const flacHead = flac.subarray(0, firstFrame);
const flacFrameHeader = flac.subarray(firstFrame, firstFrame + 6);

const opus = oggPages(audioFile('pages.opus'));
const vorbis = oggPages(audioFile('pages.ogg'));
const page = (...segments) => bytes(opus[2].subarray(0, 26), [segments.length], segments);

const wavHead = file('tone.wav').subarray(0, 36);

export default {
  'tags.mp3': repeat('', id3(zeros(0)), mp3),
  'small frames.mp3': timed(repeat('', smallFrame)),
  'lone frames.mp3': timed(repeat(mp3, bytes(mp3.subarray(0, 4), zeros(102)))),
  'headers alone.mp3': timed(repeat(mp3, mp3.subarray(0, 3))),
  'sync bytes.mp3': timed(repeat(mp3, [0xff])),
  'empty frames.aac': timed(repeat('', [0xff, 0xf1, 0x50, 0x80, 0x00, 0xff, 0xfc])),
  'configs.aac': timed(repeat('', [0x56, 0xe0, 0x06, 0x20, 0x00, 0x12, 0x08, 0x1f, 0xe0])),
  'empty blocks.flac': repeat(patched(flac.subarray(0, 42), 4, [0]), [6, 0, 0, 0]),
  'frames.flac': timed(repeat(flacHead, flac.subarray(firstFrame))),
  'false frames.flac': timed(repeat(flacHead, bytes(flacFrameHeader, zeros(9)))),
  'endless codes.flac': timed(repeat(flacHead, bytes(flacFrameHeader, [0x10], zeros(3_000_000)))),
  'sync codes.flac': timed(repeat(flacHead, [0xff, 0xf8, 0xc9, 0x08])),
  'empty pages.opus': timed(repeat(bytes(opus[0], opus[1]), page())),
  'empty packets.opus': timed(repeat(bytes(opus[0], opus[1]), page(...zeros(255)))),
  'links.opus': timed(repeat('', opus[0])),
  'links.ogg': timed(repeat('', bytes(vorbis[0], vorbis[1]))),
  'wide links.opus': timed(repeat('', (index) => patched(opus[0], 14, le32(index % 250)))),
  'capture patterns.opus': timed(repeat(opus[0], bytes('OggS\0', Buffer.alloc(27, 0xff)))),
  'junk.opus': timed(repeat(opus[0], 'O')),
  'empty chunks.wav': timed(repeat(wavHead, bytes('data', le32(0)))),
  'odd chunks.wav': timed(repeat(wavHead, bytes('note', le32(1), 'a'))),
  'empty chunks.aiff': timed(repeat('FORM\0\0\0\0AIFF', bytes('ANNO', be32(0)))),
  'empty chunks.caf': timed(repeat('caff\0\x01\0\0', bytes('data', zeros(8)))),
  'silence.amr': timed(repeat(bytes('#!AMR\n', zeros(13)), [0x7c])),
  'samples.au': timed(repeat(audioFile('mulaw.au'), noise(99))),
};
