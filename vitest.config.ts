import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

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

const project = (name: string, include: string[], more = {}) => ({
  extends: true as const,
  test: { name, include, ...more },
});

export default defineConfig({
  resolve: { alias },
  oxc: { decorator: { legacy: true, emitDecoratorMetadata: true } },
  test: {
    // The default leaves one core unused, which halves the speed of a small machine.
    maxWorkers: '100%',
    testTimeout: 30_000,
    hookTimeout: 60_000,
    projects: [
      // These share no state, and importing the source anew for each file would take longer than its tests.
      project('core', ['packages/core/src/**/*.test.ts'], { isolate: false }),
      project('unit', ['packages/!(core)/src/**/*.test.ts', 'test/*.test.ts']),
      project('integration', ['test/integration/*.test.ts'], { testTimeout: 90_000 }),
      project('packages', ['test/packages/*.test.ts'], {
        testTimeout: 600_000,
        hookTimeout: 600_000,
        fileParallelism: false,
      }),
    ],
  },
});
