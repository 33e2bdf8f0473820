import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { inspect } from 'filevet';
import { ALL_FORMATS, BufferSource, Input } from 'mediabunny';
import mediaInfoFactory from 'mediainfo.js';
import { parseBuffer } from 'music-metadata';
import { duration, median, table } from './measure.js';

const WARM_UP_MS = 2000;
const ROUNDS = 5;
const FIXTURES = 'test/fixtures/files-video';

/** Each gives the duration of bytes in memory, in seconds. */
async function readers() {
  const mediaInfo = await mediaInfoFactory();
  // mediabunny warns of each codec that it does not know, on every read.
  console.warn = () => {};
  return {
    filevet: async (bytes) => (await inspect(bytes)).media?.duration,
    MediaInfo: async (bytes) => {
      const { media } = await mediaInfo.analyzeData(bytes.length, (size, at) => bytes.subarray(at, at + size));
      return media?.track[0].Duration;
    },
    mediabunny: (bytes) => new Input({ source: new BufferSource(bytes), formats: ALL_FORMATS }).computeDuration(),
    'music-metadata': async (bytes) =>
      (await parseBuffer(bytes, undefined, { duration: true, skipCovers: true })).format.duration,
  };
}

/** The margin covers encoder delay and padding. */
const agrees = (found, wanted) => Math.abs(found - wanted) <= Math.max(0.1, wanted * 0.02);

function filesOf(folder) {
  if (!folder) return readdirSync(FIXTURES).map((name) => ({ path: join(FIXTURES, name) }));
  return readFileSync(join(folder, 'facts.tsv'), 'utf8')
    .split(/\r?\n/)
    .map((line) => line.split('\t'))
    .filter(([, fact]) => fact === 'media.duration')
    .map(([path, , seconds]) => ({ path: join(folder, path), seconds: Number(seconds) }));
}

/** A reader that throws is wrong, and its time counts all the same. */
async function pass(name, read, results) {
  for (const { bytes, seconds, by } of results) {
    const started = performance.now();
    const found = await read(bytes).catch(() => undefined);
    const ms = performance.now() - started;
    by[name] ??= { isRight: seconds === undefined ? found > 0 : agrees(found, seconds), times: [] };
    by[name].times.push(ms);
  }
}

/** Each reader is warmed up for the same time, and then they take turns at all the files. */
async function measure(files) {
  const contenders = Object.entries(await readers());
  const results = files.map(({ path, seconds }) => ({ path, seconds, bytes: readFileSync(path), by: {} }));
  for (const [name, read] of contenders) {
    const unrecorded = results.map((result) => ({ ...result, by: {} }));
    for (const end = performance.now() + WARM_UP_MS; performance.now() < end; ) await pass(name, read, unrecorded);
  }
  for (let round = 0; round < ROUNDS; round++) for (const [name, read] of contenders) await pass(name, read, results);
  return results;
}

function row(Files, results) {
  const cells = Object.keys(results[0].by).map((name) => {
    const right = results.filter(({ by }) => by[name].isRight).length;
    const ms = median(results.map(({ by }) => median(by[name].times)));
    return [name, `${((100 * right) / results.length).toFixed(1)}%, ${duration(ms)}`];
  });
  return { Files: `${results.length} ${Files}`, ...Object.fromEntries(cells) };
}

/**
 * `folder` has a facts.tsv: a path, `media.duration` and the seconds on each line that counts. Without one, the
 * fixtures of the tests are timed, and any duration is taken as an answer.
 */
export async function media(folder) {
  const results = await measure(filesOf(folder));
  const kindOf = ({ path }) => extname(path).slice(1).toLowerCase();
  const kinds = [...new Set(results.map(kindOf))].sort();
  const ofKind = (kind) => results.filter((result) => kindOf(result) === kind);
  table(`Durations: the share that is ${folder ? 'right' : 'answered'}, and the median time`, [
    row('in all', results),
    ...kinds.map((kind) => row(kind, ofKind(kind))),
  ]);
}
