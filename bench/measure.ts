export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const ROUNDS = 9;
const ROUND_MS = 40;

/** Milliseconds a call for each contender: the median of rounds in which they take turns. */
export async function race(contenders) {
  const runs = Object.entries(contenders).map(([name, call]) => ({ name, call, calls: 1, times: [] }));
  const time = async ({ call, calls }) => {
    const started = performance.now();
    for (let left = calls; left > 0; left--) {
      const result = call();
      if (result instanceof Promise) await result;
    }
    return performance.now() - started;
  };
  // Finding how many calls fill a round warms each one up too.
  for (const run of runs) for (let pass = 0; pass < 3; pass++) while ((await time(run)) < ROUND_MS) run.calls *= 2;
  for (let round = 0; round < ROUNDS; round++) for (const run of runs) run.times.push((await time(run)) / run.calls);
  return Object.fromEntries(runs.map(({ name, times }) => [name, median(times)]));
}

export const figure = (value) => Number(value.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 3 });
export const duration = (ms) => (ms < 1 ? `${figure(ms * 1000)} µs` : `${figure(ms)} ms`);
export const times = (ratio) => `${figure(ratio)}×`;
export const megabytes = (size) => `${(size / 2 ** 20).toFixed(1)} MB`;

/** Prints rows as a Markdown table, with their keys as its columns. */
export function table(title, rows) {
  const columns = Object.keys(rows[0]);
  const lines = [columns, columns.map(() => '---'), ...rows.map(Object.values)];
  console.log(`\n### ${title}\n\n${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
}
