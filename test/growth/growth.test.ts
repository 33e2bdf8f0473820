// Each file in recipes/ default-exports `{ 'what repeats.ext': recipe }`, and is found by itself. A recipe is
// `(size) => Buffer`, or `{ make, also }`, where `also(filevet, content)` is further work to measure beside a deep
// `inspect`. It is an arrow function that runs in another process, so it can use nothing but its arguments.
//
// GROWTH_AREA=xml runs one file, `-t words` the recipes named so, and GROWTH_MB=8 makes the files smaller.
// The work is done in place, where only the budget protects the heap. GROWTH_WORKERS=2 uses worker threads.
import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { scratch } from '../support.js';

const { GROWTH_AREA, GROWTH_MB = 50, GROWTH_WORKERS = 0 } = process.env;
const SIZE = Math.round(Number(GROWTH_MB) * 2 ** 20);
const HEAP_MB = 256;
/** The large file is this many times the small one, so quadratic work costs this many times more than linear. */
const STEP = 8;
/** What caches, the collector and the compiler may add to linear growth. */
const TOLERANCE = 2.5;
const NOISE = { ms: 300, megabytes: 96 };
const LONGEST_STALL_MS = 500;
const GIVE_UP_MS = 300_000;

async function measure(name, { make, also }) {
  const folder = scratch();
  const paths = [join(folder, 'small'), join(folder, 'large')];
  writeFileSync(paths[0], await make(Math.round(SIZE / STEP)));
  writeFileSync(paths[1], await make(SIZE));
  const job = JSON.stringify({ name, paths, also: also?.toString(), workers: Number(GROWTH_WORKERS) });
  const args = [`--max-old-space-size=${HEAP_MB}`, join(import.meta.dirname, 'measure.js'), job];
  try {
    return JSON.parse((await promisify(execFile)(process.execPath, args, { timeout: GIVE_UP_MS })).stdout);
  } catch ({ killed, stderr }) {
    throw new Error(killed ? 'The check did not end' : (/FATAL.*/.exec(stderr)?.[0] ?? stderr));
  }
}

function faultsOf({ small, large, eight }) {
  const isWorseThanLinear = (cost) => large[cost] > Math.max(0, small[cost]) * STEP * TOLERANCE + NOISE[cost];
  return [
    isWorseThanLinear('ms') && 'time grows faster than the input',
    isWorseThanLinear('megabytes') && 'memory grows faster than the input',
    large.megabytes > HEAP_MB && `it takes more than ${HEAP_MB} MB`,
    eight.megabytes > HEAP_MB && `eight at once take more than ${HEAP_MB} MB`,
    Math.max(large.stallMs, eight.stallMs) > LONGEST_STALL_MS && 'it holds the event loop',
  ].filter(Boolean);
}

function summary({ small, large, eight }) {
  const both = (cost) => `${small[cost].toFixed()} to ${large[cost].toFixed()}`;
  return `${both('ms')} ms, ${both('megabytes')} MB, eight ${eight.megabytes.toFixed()} MB, stall ${large.stallMs.toFixed()} ms (${large.outcome})`;
}

for (const [path, load] of Object.entries(import.meta.glob('./recipes/*.ts', { import: 'default' }))) {
  const area = basename(path, '.ts');
  if (GROWTH_AREA && GROWTH_AREA !== area) continue;
  const recipes = await load();
  describe(area, () => {
    for (const [name, recipe] of Object.entries(recipes)) {
      test(name, async () => {
        const costs = await measure(name, recipe.make ? recipe : { make: recipe });
        process.stdout.write(`${area} > ${name}: ${summary(costs)}\n`);
        expect(faultsOf(costs), summary(costs)).toEqual([]);
      });
    }
  });
}
