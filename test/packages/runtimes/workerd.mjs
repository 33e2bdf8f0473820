// Serves the worker that the first argument names, with any further arguments as its compatibility flags.
import { build } from 'esbuild';
import { Miniflare } from 'miniflare';

const [entry, ...compatibilityFlags] = process.argv.slice(2);
const hasNode = compatibilityFlags.includes('nodejs_compat');
const { outputFiles } = await build({
  entryPoints: [entry],
  bundle: true,
  write: false,
  format: 'esm',
  platform: hasNode ? 'node' : 'browser',
  // For the CommonJS dependencies, which require Node's modules.
  banner: { js: hasNode ? 'const require = (name) => process.getBuiltinModule(name);' : '' },
});
const worker = new Miniflare({
  modules: [{ type: 'ESModule', path: 'worker.mjs', contents: outputFiles[0].text }],
  compatibilityDate: '2026-01-01',
  compatibilityFlags,
  host: '127.0.0.1',
  port: 0,
  cf: false,
});
console.log(String(await worker.ready));
