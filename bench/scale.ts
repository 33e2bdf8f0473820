import { ok } from 'node:assert';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout } from 'node:timers/promises';
import { detect, validate } from 'filevet';
import { GROWING, LARGE } from './large-inputs.js';
import { duration, median, megabytes, table, times } from './measure.js';

async function check(bytes, integrity, type) {
  const { ok: passed, issues } = await validate(bytes, { allow: [type], integrity });
  ok(passed, issues[0]?.message);
}

async function timed(work) {
  const runs = [];
  for (let run = 0; run < 5; run++) {
    const started = performance.now();
    await work();
    runs.push(performance.now() - started);
  }
  return median(runs);
}

/** The most that stays alive at any turn of the event loop during the work. */
async function heldBy(work) {
  const used = () => {
    globalThis.gc();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  await setTimeout(50);
  const before = Math.min(used(), used());
  let peak = before;
  const sampler = setInterval(() => {
    peak = Math.max(peak, used());
  }, 1);
  await work();
  clearInterval(sampler);
  return peak - before;
}

export async function growth() {
  const rows = [];
  for (const [File, make] of Object.entries(GROWING)) {
    const results = [];
    for (const bytes of [make(1), make(10)]) {
      const { type } = detect(bytes);
      const work = () => check(bytes, 'structure', type);
      results.push({ time: await timed(work), held: await heldBy(work) });
    }
    const [usual, large] = results;
    rows.push({
      File,
      Time: duration(usual.time),
      'At ten times the size': duration(large.time),
      Growth: times(large.time / usual.time),
      'Memory held': `${megabytes(usual.held)} → ${megabytes(large.held)}`,
    });
  }
  table('Growth', rows);
}

async function longestDelay(work) {
  globalThis.gc();
  const delay = monitorEventLoopDelay({ resolution: 1 });
  delay.enable();
  await setTimeout(10);
  await work();
  await setTimeout(10);
  delay.disable();
  return delay.max / 1e6;
}

export async function eventLoop() {
  const rows = [];
  for (const [File, make] of Object.entries(LARGE)) {
    const bytes = await make();
    const { type } = detect(bytes);
    const worst = async (integrity) => {
      const delays = [];
      for (let run = 0; run < 3; run++) delays.push(await longestDelay(() => check(bytes, integrity, type)));
      return duration(median(delays));
    };
    rows.push({ File, Size: megabytes(bytes.length), Structure: await worst('structure'), Deep: await worst('deep') });
  }
  table('Longest event-loop delay', rows);
}
