// pnpm bench [part...] [--corpus DIR]
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const PARTS = {
  detection: async () => (await import('./detection.js')).detection(),
  corpus: async () => (await import('./corpus.js')).corpus(values.corpus),
  checks: async () => (await import('./checks.js')).checks(),
  media: async () => (await import('./media.js')).media(values.corpus),
  pdf: async () => (await import('./pdf.js')).pdf(values.corpus),
  strip: async () => (await import('./strip.js')).strip(),
  uploads: async () => (await import('./uploads.js')).uploads(),
  workers: async () => (await import('./workers.js')).workers(),
  memory: async () => (await import('./memory.js')).memory(),
  'event-loop': async () => (await import('./scale.js')).eventLoop(),
  growth: async () => (await import('./scale.js')).growth(),
  loading: async () => (await import('./loading.js')).loading(),
  bundle: async () => (await import('./bundle.js')).bundle(),
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { corpus: { type: 'string' }, child: { type: 'boolean' } },
});
const available = Object.keys(PARTS).filter((name) => name !== 'corpus' || values.corpus);
const chosen = positionals.length > 0 ? positionals : available;

if (chosen.some((name) => !available.includes(name))) {
  console.error(`The parts are ${Object.keys(PARTS).join(', ')}. corpus needs --corpus DIR.`);
  process.exitCode = 2;
} else if (values.child) await PARTS[chosen[0]]();
else {
  console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}`);
  // A process for each part, so that none inherits another's heap.
  const rest = values.corpus ? ['--corpus', values.corpus] : [];
  for (const name of chosen)
    execFileSync(process.execPath, ['--expose-gc', fileURLToPath(import.meta.url), '--child', name, ...rest], {
      stdio: 'inherit',
    });
}
