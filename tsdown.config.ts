import { defineConfig } from 'tsdown';
import { base } from './tsdown.base.ts';

export default defineConfig({
  ...base,
  entry: {
    index: 'packages/core/src/index.ts',
    locales: 'packages/core/src/locales/index.ts',
    testing: 'packages/core/src/testing/index.ts',
    mime: 'packages/core/src/mime/index.ts',
    node: 'packages/core/src/node/index.ts',
    s3: 'packages/core/src/s3/index.ts',
    sharp: 'packages/core/src/sharp/index.ts',
    svg: 'packages/core/src/svg/index.ts',
    multipart: 'packages/multipart/src/index.ts',
    'class-validator': 'packages/class-validator/src/index.ts',
    express: 'packages/express/src/index.ts',
    koa: 'packages/koa/src/index.ts',
    fastify: 'packages/fastify/src/index.ts',
    hono: 'packages/hono/src/index.ts',
    nest: 'packages/nest/src/index.ts',
    'shared/filevet-worker': 'packages/core/src/worker.ts',
    cli: 'packages/cli/src/bin.ts',
  },
});
