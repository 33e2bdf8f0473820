import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defaultExclude, defineConfig } from 'vitest/config';
import { plainExports } from './vitest.plain-exports.ts';
import { SlowFirst } from './vitest.sequencer.ts';

const packages = fileURLToPath(new URL('packages', import.meta.url));

// Tests import the names that users do, and run against the source.
const alias = [
  { find: /^(?:filevet|@filevet\/core)$/, replacement: `${packages}/core/src/index.ts` },
  {
    find: /^(?:filevet|@filevet\/core)\/(locales|testing|mime|node|s3|sharp|svg)$/,
    replacement: `${packages}/core/src/$1/index.ts`,
  },
  { find: /^@filevet\/([\w-]+)\/internal$/, replacement: `${packages}/$1/src/internal.ts` },
  { find: /^@?filevet\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
];

// NEST_FROM names a folder that has another major of Nest installed, as under test/older.
const { NEST_FROM } = process.env;
if (NEST_FROM) {
  const there = createRequire(resolve(NEST_FROM, 'package.json'));
  for (const name of Object.keys(there('./package.json').dependencies)) {
    alias.push({ find: new RegExp(`^${name}$`), replacement: there.resolve(name) });
  }
}

const UNIT = ['packages/!(core)/src/**/*.test.ts', 'test/*.test.ts'];
/** These watch or change what a whole process shares, such as its globals or the warnings it has given. */
const NEED_OWN_PROCESS = ['test/{hono,request-limits,route-mistakes}.test.ts'];
// Importing the frameworks anew for each file takes a third of a run, so `pnpm test` runs the other files with
// core's. Any other run keeps them apart, as CI's run on Node 24 does, so no test can lean on an earlier one.
const isShared = process.env.npm_lifecycle_event === 'test';

/** Optimizing and collecting took a third of a run's CPU time, and most code here runs too briefly to repay that. */
const V8_FLAGS = [
  '--max-inlined-bytecode-size=100',
  '--max-inlined-bytecode-size-cumulative=200',
  '--min-semi-space-size=32',
  '--max-semi-space-size=32',
  // Later versions of Node do not know this one.
  ...(process.versions.node.startsWith('20.') ? ['--interrupt-budget=300000'] : []),
];

const project = (name: string, include: string[], more = {}) => ({
  extends: true as const,
  test: { name, include, ...more },
});

export default defineConfig({
  resolve: { alias },
  plugins: [plainExports],
  oxc: { decorator: { legacy: true, emitDecoratorMetadata: true } },
  test: {
    // The default leaves one core unused, which halves the speed of a small machine.
    maxWorkers: '100%',
    sequence: { sequencer: SlowFirst },
    execArgv: isShared ? V8_FLAGS : [],
    testTimeout: 30_000,
    hookTimeout: 60_000,
    projects: [
      // These share no state, and importing the source anew for each file would take longer than its tests.
      project('core', ['packages/core/src/**/*.test.ts', ...(isShared ? UNIT : [])], {
        isolate: false,
        exclude: [...defaultExclude, ...NEED_OWN_PROCESS],
      }),
      project('unit', isShared ? NEED_OWN_PROCESS : UNIT),
      project('integration', ['test/integration/*.test.ts'], { testTimeout: 90_000 }),
      project('packages', ['test/packages/*.test.ts'], {
        testTimeout: 600_000,
        hookTimeout: 600_000,
        fileParallelism: false,
      }),
    ],
  },
});
