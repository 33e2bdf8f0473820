// Checks a small file, a large one, and eight small ones at once with the built package, and prints what each cost.
import { readFileSync } from 'node:fs';
import * as filevet from '../../dist/node.mjs';

const { name, paths, also, workers } = JSON.parse(process.argv[2]);
const more = also && new Function(`return ${also}`)();
filevet.configureWorkers({ count: workers });

function cpuMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

async function check(content) {
  const { type, integrity } = await filevet.inspect(content, { name, integrity: 'deep', entryTypes: true });
  await more?.(filevet, content);
  return `${type.ext}, ${integrity.reason ?? integrity.status}`;
}

async function measure(path, atOnce = 1) {
  const content = readFileSync(path);
  const [start, memoryBefore] = [cpuMs(), process.memoryUsage.rss()];
  let [lastCpu, lastTurn, stallMs, memoryPeak] = [start, performance.now(), 0, memoryBefore];
  const onTurn = () => {
    // CPU time counts the workers too, and the clock counts other processes.
    stallMs = Math.max(stallMs, Math.min(cpuMs() - lastCpu, performance.now() - lastTurn));
    memoryPeak = Math.max(memoryPeak, process.memoryUsage.rss());
    [lastCpu, lastTurn] = [cpuMs(), performance.now()];
  };
  const timer = setInterval(onTurn, 5);
  const [outcome] = await Promise.all(Array.from({ length: atOnce }, () => check(content)));
  clearInterval(timer);
  onTurn();
  return { ms: cpuMs() - start, stallMs, megabytes: (memoryPeak - memoryBefore) / 2 ** 20, outcome };
}

const [small, large] = [await measure(paths[0]), await measure(paths[1])];
console.log(JSON.stringify({ small, large, eight: await measure(paths[0], 8) }));
