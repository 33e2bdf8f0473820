import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { file, noise } from '../test/fixtures/bytes.js';
import { startServer } from './client.js';
import { jpegOfSize, photo } from './inputs.js';
import { duration, figure, median, table, times } from './measure.js';

const MB = 2 ** 20;
/**
 * Many short rounds, so that a busy moment on the machine falls on every server alike. V8 is still compiling for the
 * first five seconds or so, and two processes of one server can differ by a fifth, so each is started several times.
 */
const USUAL = { connections: 8, starts: 3, rounds: 15, roundMs: 200, warmUpRounds: 35 };
const ONE_AT_A_TIME = { connections: 1, starts: 3, rounds: 5, roundMs: 1, warmUpRounds: 2 };

const LABELS = {
  filevet: 'filevet',
  multer: 'multer, no checks',
  glue: 'multer, file-type, sharp',
  join: 'Only joining the chunks',
  FileForm: '`@FileForm()`',
  FileInterceptor: '`FileInterceptor`, no checks',
  fastify: '`filevet/fastify`',
  toBuffer: '@fastify/multipart `toBuffer`, no checks',
  hono: '`filevet/hono`',
  parseBody: '`parseBody`, no checks',
};

async function round(server, files, { connections, roundMs }) {
  const { cpu } = await server.usage();
  const started = performance.now();
  let count = 0;
  const connection = async () => {
    do await server.send(...files);
    while (++count && performance.now() - started < roundMs);
  };
  await Promise.all(Array.from({ length: connections }, connection));
  const rate = (1000 * count) / (performance.now() - started);
  return { rate, cpu: ((await server.usage()).cpu - cpu) / count };
}

/** Starts each kind of server, and gives the rounds of each. */
async function takeTurns(kinds, files, { toDisk, allow, pace }) {
  const dest = toDisk ? mkdtempSync(join(tmpdir(), 'filevet-bench-')) : undefined;
  const servers = await Promise.all(kinds.map((kind) => startServer({ kind, allow, dest })));
  const results = servers.map(() => []);
  try {
    for (let turn = -pace.warmUpRounds; turn < pace.rounds; turn++) {
      for (const [index, server] of servers.entries()) {
        const result = await round(server, files, pace);
        if (turn >= 0) results[index].push(result);
        if (dest) for (const name of readdirSync(dest)) rmSync(join(dest, name));
      }
    }
  } finally {
    for (const server of servers) server.stop();
    if (dest) rmSync(dest, { recursive: true });
  }
  return results;
}

/** A row for each kind of server, against the second. */
export async function compare(
  Upload,
  kinds,
  files,
  { toDisk = false, allow = 'jpg', pace = USUAL, peer = 'multer' } = {},
) {
  const starts = [];
  while (starts.length < pace.starts) starts.push(await takeTurns(kinds, files, { toDisk, allow, pace }));
  const results = kinds.map((_kind, index) => starts.flatMap((start) => start[index]));
  const medians = (key) => results.map((rounds) => median(rounds.map((one) => one[key])));
  const [rates, cpus] = [medians('rate'), medians('cpu')];
  return kinds.map((kind, index) => ({
    Upload: index === 0 ? Upload : '',
    Server: LABELS[kind] ?? kind,
    'Requests a second': figure(rates[index]),
    [`Against ${peer}`]: times(rates[index] / rates[1]),
    'Server CPU for each': duration(cpus[index]),
  }));
}

/** A real MP4 whose last box, the media data, is drawn out. */
function videoOf(megabytes) {
  const video = Buffer.from(file('faststart.mp4'));
  const box = video.lastIndexOf('mdat') - 4;
  video.writeUInt32BE(video.length - box + megabytes * MB, box);
  return [video, ...new Array(megabytes).fill(noise(MB))];
}

export async function uploads() {
  const small = [await jpegOfSize(await photo(640, 480), 40 * 1024)];
  const large = [await jpegOfSize(await photo(4000, 3000), 2 * MB)];
  const [express, nest] = [
    ['filevet', 'multer'],
    ['FileForm', 'FileInterceptor'],
  ];
  const ten = new Array(10).fill(small);
  const toDisk = true;
  table('Uploads in memory', [
    ...(await compare('JPEG, 40 KB', [...express, 'glue', 'join'], [small])),
    ...(await compare('JPEG, 2 MB', [...express, 'glue', 'join'], [large])),
    ...(await compare('Ten of 40 KB', express, ten)),
    ...(await compare('Nest, 40 KB', nest, [small])),
  ]);
  for (const [title, kinds] of [
    ['Uploads on Fastify', ['fastify', 'toBuffer']],
    ['Uploads on Hono', ['hono', 'parseBody']],
  ]) {
    const peer = `\`${kinds[1]}\``;
    table(title, [
      ...(await compare('JPEG, 40 KB', kinds, [small], { peer })),
      ...(await compare('JPEG, 2 MB', kinds, [large], { peer })),
      ...(await compare('Ten of 40 KB', kinds, ten, { peer })),
    ]);
  }
  table('Uploads to `dest`', [
    ...(await compare('JPEG, 40 KB', express, [small], { toDisk })),
    ...(await compare('JPEG, 2 MB', express, [large], { toDisk })),
    ...(await compare('Ten of 40 KB', express, ten, { toDisk })),
    ...(await compare('MP4, 200 MB', express, [videoOf(200)], { toDisk, allow: 'mp4', pace: ONE_AT_A_TIME })),
    ...(await compare('Nest, 40 KB', nest, [small], { toDisk })),
  ]);
}
