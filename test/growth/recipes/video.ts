import { be32, bytes, le16, le32, le64, zeros } from '../../fixtures/bytes.js';
import {
  block,
  box,
  ebmlHeader,
  element,
  ftyp,
  moov,
  recording,
  track,
  trackEntry,
  tracks,
  unsized,
  visualEntry,
  words,
} from '../../fixtures/recordings.js';
import { cleaned, fill, repeat } from '../repeat.js';

const timed = (make) => ({
  make,
  also: (filevet, content) => filevet.validate(content, { media: { maxDuration: 9, maxWidth: 640, maxFrameRate: 30 } }),
});

const h264 = visualEntry('avc1', 64, 48, box('avcC', [1, 66, 0, 10, 0xff, 0xe0, 0]));
const fragmented = bytes(ftyp(), moov(0, track('vide', { entry: h264, count: 0 })));
const trackHeader = box('tfhd', words(0, 1));
const table = (type, size, row, ...before) => {
  const rows = fill(size, row);
  return box(type, words(0, ...before, rows.length / row.length), rows);
};
const withTables = (data, ...tables) => {
  const media = box('minf', box('stbl', box('stsd', words(0, 1), h264), ...tables));
  const header = box('mdhd', words(0, 0, 0, 1000, 0));
  return bytes(
    ftyp(),
    box('mdat', data),
    moov(0, box('trak', box('mdia', header, box('hdlr', zeros(8), 'vide'), media))),
  );
};

const segment = bytes(ebmlHeader(), unsized(0x18538067, tracks(trackEntry(1, 'A_OPUS'))));
const cluster = unsized(0x1f43b675);
const filmed = (codec) => bytes(ebmlHeader(), unsized(0x18538067, tracks(trackEntry(1, codec))), cluster);

const avi = recording('both.avi');
const aviHeader = bytes('RIFF', le32(0), avi.subarray(8, avi.indexOf('movi') - 8));

const wmv = recording('both.wmv');
const broadcast = Buffer.from(wmv.subarray(0, wmv.readUInt32LE(16) + 50));
const properties = broadcast.indexOf(le32(0x8cabdca1));
broadcast[properties + 88] = 1;
broadcast.writeUInt32LE(32, properties + 96);
const packet = (index) =>
  bytes([0, 0x5d], zeros(6), [1 + (index % 127), 0], le32(0), [8], le32(0), le32(index), zeros(9));

const flvHeader = bytes('FLV', [1, 5], be32(9), be32(0));
const tag = (type, content) =>
  bytes(be32(type * 2 ** 24 + content.length), zeros(7), content, be32(11 + content.length));

export default {
  'empty boxes.mp4': repeat(ftyp(), box('free')),
  'movies.mp4': repeat(ftyp(), moov(0, track('soun'))),
  'tracks.mp4': timed((size) => bytes(ftyp(), box('mdat'), moov(0, fill(size, track('soun'))))),
  'fragments.mp4': repeat(
    fragmented,
    bytes(box('moof', box('traf', trackHeader, box('trun', words(0, 9)))), box('mdat')),
  ),
  'runs.mp4': (size) => bytes(fragmented, box('moof', trackHeader, fill(size, box('trun', words(0, 9)))), box('mdat')),
  'rows of a run.mp4': (size) =>
    bytes(
      fragmented,
      fill(size, box('moof', trackHeader, table('trun', size / 4, be32(0)).fill(2, 10, 11))),
      box('mdat'),
    ),
  'times.mp4': timed((size) => withTables('', table('stts', size, words(1, 1)))),
  'one frame many times.mp4': (size) =>
    withTables(
      fill(size / 2, bytes(be32(1), [0x09])).fill(6, 3, 4),
      box('stsc', words(0, 1, 1, 1, 1)),
      table('stsz', size / 4, be32(size / 4), 0),
      table('stco', size / 4, be32(28)),
    ),
  'blocks.mkv': timed(repeat(bytes(segment, cluster), block(0))),
  'changes of size.mkv': timed(
    repeat(filmed('V_VP8'), (index) =>
      element(0xa3, [0x81, 0, 0, 0, 0x10, 0, 0, 0x9d, 1, 0x2a], le16(1 + (index % 999)), le16(9)),
    ),
  ),
  'start codes.mkv': timed((size) =>
    bytes(filmed('V_MPEG4/ISO/AVC'), element(0xa3, [0x81, 0, 0, 0], fill(size, bytes([0, 0, 1, 0x67])))),
  ),
  'scattered chunks, cleaned.mp4': cleaned((size) => {
    const count = Math.floor(size / 45);
    const offsets = fill(4 * count, (index) => be32(64 + 2 * ((index * 611_953) % count)));
    const tables = [box('stsc', words(0, 1, 1, 1, 1)), box('stsz', words(0, 1, count))];
    return withTables(zeros(size), ...tables, box('stco', words(0, count), offsets));
  }),
  'voids.mkv': repeat(segment, '\xec\x80'),
  'empty clusters.mkv': timed(repeat(segment, element(0x1f43b675))),
  'broken clusters.mkv': timed(repeat(segment, '\x1f\x43\xb6\x75\0')),
  'nested clusters.mkv': timed(repeat(segment, cluster)),
  'lists of tracks.mkv': repeat(segment, tracks(trackEntry(1, 'V_VP9'))),
  'segments.mkv': timed(repeat('', segment)),
  'headers.mkv': repeat('', ebmlHeader()),
  'streamed frames.avi': timed(repeat(bytes(aviHeader, 'LIST', le32(0), 'movi'), bytes('00dc', le32(0)))),
  'lists.avi': timed(repeat(aviHeader, bytes('LIST', le32(12), 'movi', '01wb', le32(0)))),
  'packets.wmv': timed(repeat(broadcast, packet)),
  'header objects.wmv': (size) =>
    bytes(wmv.subarray(0, 16), le64(size), le32(9), le16(0), fill(size + 99, bytes(zeros(16), le64(24)))),
  'frames.flv': repeat(flvHeader, tag(8, '\x2f')),
  'descriptions.flv': repeat(flvHeader, tag(8, '\xaf\0\x12\x10')),
  'scripts.flv': repeat(flvHeader, tag(18, 'on')),
};
