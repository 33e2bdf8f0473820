import { execFileSync } from 'node:child_process';
import { duration, median, table } from './measure.js';

const ROUNDS = 15;

const SUBJECTS = {
  multer: { entry: 'multer', route: "upload().single('f')" },
  filevet: { entry: 'filevet/express', route: "upload({ allow: 'png' }).single('f')" },
};
const LOADERS = {
  commonjs: (entry) => `require('${entry}').default ?? require('${entry}')`,
  module: (entry) => `(await import('${entry}')).default`,
};

/** Milliseconds in a new process that already has `node:http`: to load, and then with a route set up. */
function coldStart(system, { entry, route }) {
  const program = `
    ${LOADERS[system]('node:http')};
    const started = performance.now();
    const upload = ${LOADERS[system](entry)};
    const loaded = performance.now();
    ${route};
    console.log(JSON.stringify([loaded - started, performance.now() - started]));`;
  return JSON.parse(execFileSync(process.execPath, [`--input-type=${system}`, '-e', program]));
}

export function loading() {
  const runs = Object.keys(LOADERS).flatMap((system) =>
    Object.entries(SUBJECTS).map(([name, subject]) => ({ system, name, subject, times: [] })),
  );
  for (let round = 0; round < ROUNDS; round++)
    for (const run of runs) run.times.push(coldStart(run.system, run.subject));
  const rows = runs.map(({ system, name, times }) => ({
    Library: name,
    'Loaded by': system === 'module' ? '`import`' : '`require`',
    Loading: duration(median(times.map(([loaded]) => loaded))),
    'With one route': duration(median(times.map(([, ready]) => ready))),
  }));
  table('Cold start', rows);
}
