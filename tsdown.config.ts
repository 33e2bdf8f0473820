import { existsSync } from 'node:fs';
import { defineConfig } from 'tsdown';

const entry = {
  index: 'packages/core/src/index.ts',
  mime: 'packages/core/src/mime/index.ts',
  node: 'packages/core/src/node/index.ts',
  sharp: 'packages/core/src/sharp/index.ts',
  multipart: 'packages/multipart/src/index.ts',
  'class-validator': 'packages/class-validator/src/index.ts',
  express: 'packages/express/src/index.ts',
  koa: 'packages/koa/src/index.ts',
  nest: 'packages/nest/src/index.ts',
  cli: 'packages/cli/src/bin.ts',
};

export default defineConfig({
  entry: Object.fromEntries(Object.entries(entry).filter(([, file]) => existsSync(file))),
  format: ['esm', 'cjs'],
  platform: 'node',
  target: 'node20.19',
  dts: true,
  logLevel: 'warn',
});
