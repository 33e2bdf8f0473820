import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { table } from './measure.js';

const IMPORTS = {
  'filevet, `detect`': "export { detect } from './dist/index.mjs';",
  'filevet, `validate`': "export { validate } from './dist/index.mjs';",
  'file-type, `fileTypeFromBuffer`': "export { fileTypeFromBuffer } from './bench/node_modules/file-type/core.js';",
};

export async function bundle() {
  const rows = [];
  for (const [Import, contents] of Object.entries(IMPORTS)) {
    const options = { bundle: true, minify: true, format: 'esm', platform: 'browser', write: false };
    const [{ contents: code }] = (await build({ ...options, stdin: { contents, resolveDir: process.cwd() } }))
      .outputFiles;
    rows.push({
      Import,
      Minified: `${(code.length / 1024).toFixed(1)} KB`,
      Gzipped: `${(gzipSync(code, { level: 9 }).length / 1024).toFixed(1)} KB`,
    });
  }
  table('Browser bundle', rows);
}
