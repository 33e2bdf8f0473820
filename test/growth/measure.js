// Checks a small and a large file with the built package, and prints what each cost.
import { readFileSync } from 'node:fs';
import * as filevet from '../../dist/index.mjs';

const { name, paths, also } = JSON.parse(process.argv[2]);
const more = also && new Function(`return ${also}`)();

function cpuMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

async function measure(path) {
  const content = readFileSync(path);
  const [start, memoryBefore] = [cpuMs(), process.memoryUsage.rss()];
  let [lastTurn, stallMs, memoryPeak] = [start, 0, memoryBefore];
  const onTurn = () => {
    stallMs = Math.max(stallMs, cpuMs() - lastTurn);
    memoryPeak = Math.max(memoryPeak, process.memoryUsage.rss());
    lastTurn = cpuMs();
  };
  const timer = setInterval(onTurn, 5);
  const { type, integrity } = await filevet.inspect(content, { name, integrity: 'deep', entryTypes: true });
  await more?.(filevet, content);
  clearInterval(timer);
  onTurn();
  const outcome = `${type.ext}, ${integrity.reason ?? integrity.status}`;
  return { ms: cpuMs() - start, stallMs, megabytes: (memoryPeak - memoryBefore) / 2 ** 20, outcome };
}

const [small, large] = [await measure(paths[0]), await measure(paths[1])];
console.log(JSON.stringify({ small, large }));
