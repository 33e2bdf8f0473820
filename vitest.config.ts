import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

// Tests import the names that users do, and run against the source.
const alias = [
  { find: /^(?:filevet|@filevet\/core)$/, replacement: `${packages}/core/src/index.ts` },
  { find: /^(?:filevet|@filevet\/core)\/(mime|node|s3|sharp)$/, replacement: `${packages}/core/src/$1/index.ts` },
  { find: /^@filevet\/([\w-]+)\/internal$/, replacement: `${packages}/$1/src/internal.ts` },
  { find: /^@?filevet\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
];

export default defineConfig({
  resolve: { alias },
  oxc: { decorator: { legacy: true, emitDecoratorMetadata: true } },
  test: {
    testTimeout: 30_000,
    hookTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['{packages,test}/**/*.test.ts'],
          exclude: ['**/node_modules/**', 'test/integration/**'],
        },
      },
      { extends: true, test: { name: 'integration', include: ['test/integration/**/*.test.ts'] } },
    ],
  },
});
