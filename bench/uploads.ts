import { startServer } from './client.js';
import { jpegOfSize, photo } from './inputs.js';
import { figure, median, table, times } from './measure.js';

const CONNECTIONS = 8;
/** Many short rounds, so that a busy moment on the machine falls on every server alike. */
const ROUNDS = 41;
const ROUND_MS = 200;

async function uploadsPerSecond(server, file, milliseconds) {
  const started = performance.now();
  let count = 0;
  const connection = async () => {
    for (; performance.now() - started < milliseconds; count++) await server.send([file]);
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, connection));
  return (1000 * count) / (performance.now() - started);
}

export async function uploads() {
  const files = {
    '40 KB': await jpegOfSize(await photo(640, 480), 40 * 1024),
    '2 MB': await jpegOfSize(await photo(4000, 3000), 2 * 2 ** 20),
  };
  const rows = [];
  for (const [size, file] of Object.entries(files)) {
    const servers = await Promise.all(['filevet', 'multer', 'glue'].map((kind) => startServer(kind)));
    for (const server of servers) await uploadsPerSecond(server, file, 5000);
    const rates = servers.map(() => []);
    for (let round = 0; round < ROUNDS; round++) {
      for (const [index, server] of servers.entries())
        rates[index].push(await uploadsPerSecond(server, file, ROUND_MS));
    }
    for (const server of servers) server.stop();
    const [filevet, multer, glue] = rates.map(median);
    rows.push({
      JPEG: size,
      filevet: figure(filevet),
      'multer, no checks': figure(multer),
      'multer, file-type, sharp': figure(glue),
      'Against multer': times(filevet / multer),
      'Against the glue': times(filevet / glue),
    });
  }
  table('Uploads a second', rows);
}
