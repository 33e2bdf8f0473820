import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { table } from './measure.js';

const IMPORTS = {
  'filevet, `detect`': "export { detect } from './dist/index.mjs';",
  'filevet, `validate`': "export { validate } from './dist/index.mjs';",
  'file-type, `fileTypeFromBuffer`': "export { fileTypeFromBuffer } from './bench/node_modules/file-type/core.js';",
};

const gzipped = (files) =>
  `${(files.reduce((sum, { contents }) => sum + gzipSync(contents, { level: 9 }).length, 0) / 1024).toFixed(1)} KB`;

function bundled(contents, splitting) {
  const options = { bundle: true, minify: true, format: 'esm', platform: 'browser', write: false, metafile: true };
  return build({ ...options, splitting, outdir: 'out', stdin: { contents, resolveDir: process.cwd() } });
}

/** The entry, and the chunks that it imports without waiting for a file. */
function loadedAtOnce({ metafile: { outputs }, outputFiles }) {
  const names = new Set(['out/stdin.js']);
  for (const name of names)
    for (const { path, kind } of outputs[name].imports) if (kind === 'import-statement') names.add(path);
  return outputFiles.filter(({ path }) => [...names].some((name) => path.endsWith(name)));
}

export async function bundle() {
  const rows = [];
  for (const [Import, contents] of Object.entries(IMPORTS)) {
    rows.push({
      Import,
      'As one file': gzipped((await bundled(contents, false)).outputFiles),
      'Split: loaded at once': gzipped(loadedAtOnce(await bundled(contents, true))),
    });
  }
  table('Browser bundle, gzipped', rows);
}
