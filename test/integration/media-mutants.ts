// Makes small recordings with FFmpeg that break a rule, and changes them at random to hide that.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const hasFfmpeg = ['ffmpeg', 'ffprobe'].every((tool) => spawnSync(tool, ['-version']).status === 0);

export const LIMITS = { maxWidth: 200, maxHeight: 200 };
const [SMALL, LARGE] = ['128x96', '352x288'];

/** Each encoder with its options, and the containers that it is tried in. */
const CODECS = [
  ['libx264', '-preset ultrafast -x264-params repeat-headers=1', 'mp4 frag.mp4 mkv flv avi asf'],
  ['libx265', '-preset ultrafast -x265-params repeat-headers=1:log-level=none:info=0', 'mp4 mkv'],
  ['libvpx', '', 'webm avi ogv'],
  ['libvpx-vp9', '', 'webm mp4'],
  ['libaom-av1', '-cpu-used 8', 'webm mp4'],
  ['mpeg4', '-bsf:v dump_extra', 'mp4 avi mkv'],
  ['mpeg2video', '', 'mov mkv'],
  ['mjpeg', '', 'mov avi'],
  ['h263', '', '3gp'],
  ['flv', '', 'flv'],
  ['png', '', 'mov'],
  ['prores', '', 'mov'],
];

const ffmpeg = (folder, words) =>
  execFileSync('ffmpeg', ['-v', 'error', '-y', ...words.split(' ').filter(Boolean)], { cwd: folder, stdio: 'pipe' });

/** For each codec and container: a small recording, a large one, and one that turns from small to large. */
export function makeRecordings(folder) {
  const encoders = ffmpeg(folder, '-encoders').toString();
  const recordings = [];
  for (const [encoder, options, list] of CODECS.filter(([name]) => encoders.includes(` ${name} `))) {
    const source = (size) => `-f lavfi -i color=s=${size}:r=25:d=0.16`;
    const encoded = (index, name) => `-map ${index} -c:v ${encoder} ${options} ${name}.nut`;
    ffmpeg(folder, `${source(SMALL)} ${source(LARGE)} ${encoded(0, 'small')} ${encoded(1, 'large')}`);
    writeFileSync(join(folder, 'list'), 'file small.nut\nduration 0.2\nfile large.nut\n');
    const outputs = list
      .split(' ')
      .flatMap((container) =>
        ['small', 'large', 'growing'].map((kind, input) => ({ kind, input, name: `${encoder}-${kind}.${container}` })),
      );
    const copies = outputs.map(
      ({ input, name }) =>
        `-map ${input} -c copy ${name.includes('frag') ? '-movflags frag_keyframe+empty_moov' : ''} ${name}`,
    );
    ffmpeg(
      folder,
      `-i small.nut -i large.nut -f concat -i list ${copies.map((copy) => `-fflags +bitexact ${copy}`).join(' ')}`,
    );
    for (const { kind, name } of outputs) recordings.push({ kind, name, content: readFileSync(join(folder, name)) });
  }
  return recordings;
}

/** Whether FFmpeg decodes a frame that is larger than the limits allow. */
export function showsLargeFrame(folder, name, content) {
  const path = join(folder, `mutant-${name}`);
  writeFileSync(path, content);
  // In lines, since ffprobe may stop halfway.
  const options = ['-v', 'quiet', '-show_entries', 'frame=width,height', '-of', 'csv', path];
  const { stdout } = spawnSync('ffprobe', options, { timeout: 30_000 });
  const frames = [...stdout.toString().matchAll(/^frame,(\d+),(\d+)/gm)];
  return frames.some(([, width, height]) => Number(width) > LIMITS.maxWidth || Number(height) > LIMITS.maxHeight);
}

/** Gives whole numbers below a limit, always the same ones for a seed. */
export function randomFrom(seed) {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

const NAMES =
  /moov|trak|mdia|minf|stbl|hdlr|vide|st(?:sd|ss|sz|sc|co)|av[c1]C|hvcC|esds|avc1|hev1|tfhd|trun|moof|str[hfl]|vids|movi|00dc|V_[A-Z]|OggS/g;
const WORDS = ['free', 'soun', 'meta', 'text', 'udta', 'trak', 'stbl', 'glbl', 'avc3', 'JUNK', 'LIST', 'auds', 'xxxx'];
const BYTES = [0, 1, 2, 0x7f, 0x80, 0xff];

/** Writes the small size over a place that holds the large one, in either byte order. */
function understate(content, random) {
  const method = random(2) ? 'writeUInt16BE' : 'writeUInt16LE';
  for (const [large, small] of [
    [352, 128],
    [288, 96],
  ]) {
    const pattern = Buffer.alloc(2);
    pattern[method](large);
    for (let at = content.indexOf(pattern); at !== -1; at = content.indexOf(pattern, at + 2)) {
      if (random(4) > 0) content[method](small, at);
    }
  }
}

/** A copy with a few changes, most of them in the structure. */
export function mutate(original, random) {
  const content = Buffer.from(original);
  const names = [...content.toString('latin1').matchAll(NAMES)].map(({ index }) => index);
  if (random(2)) understate(content, random);
  for (let left = random(3) + 1; left > 0; left--) {
    const name = names.length > 0 ? names[random(names.length)] : random(content.length);
    const at = random(2) ? Math.max(0, name - 4 + random(28)) : random(content.length);
    const kind = random(4);
    if (kind === 0) content.write(WORDS[random(WORDS.length)], name, 'latin1');
    else content[at] = kind === 1 ? BYTES[random(BYTES.length)] : content[at] ^ (1 << random(8));
  }
  return content;
}
