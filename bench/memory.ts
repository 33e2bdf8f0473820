import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { jpeg } from '../test/fixtures/images.js';
import { startServer } from './client.js';
import { duration, megabytes, table } from './measure.js';

export async function memory() {
  // Its coded data is drawn out with filler, which the structure check has to read to the end.
  const small = await jpeg();
  const megabyte = Buffer.alloc(2 ** 20, 0x55);
  const fileOf = (size) => [small.subarray(0, -2), ...new Array(size).fill(megabyte), small.subarray(-2)];

  const rows = [];
  for (const [name, count, size] of [
    ['One of 100 MB', 1, 100],
    ['One of 1 GB', 1, 1024],
    ['200 at once, of 5 MB each', 200, 5],
  ]) {
    const dest = mkdtempSync(join(tmpdir(), 'filevet-bench-'));
    const server = await startServer({ kind: 'filevet', dest });
    try {
      await server.send([small]);
      const idle = (await server.usage()).now;
      const started = performance.now();
      await Promise.all(Array.from({ length: count }, () => server.send(fileOf(size))));
      const Time = duration(performance.now() - started);
      rows.push({
        Uploads: name,
        'Idle server': megabytes(idle),
        'Peak above that': megabytes((await server.usage()).peak - idle),
        Time,
      });
    } finally {
      server.stop();
      rmSync(dest, { recursive: true });
    }
  }
  table('Memory with `dest`', rows);
}
