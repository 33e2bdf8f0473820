import { defineConfig, type UserConfig } from 'tsdown';

const shared: UserConfig = { dts: false, logLevel: 'warn', checks: { pluginTimings: false } };

export default defineConfig([
  {
    ...shared,
    entry: Object.fromEntries(
      ['express', 'koa', 'nest', 'clamav', 'playground', 'tus', 's3-quarantine'].map((name) => [
        name,
        `${name}/server.ts`,
      ]),
    ),
    deps: {
      neverBundle: [
        /^filevet/,
        /^@(?:nestjs|tus|aws-sdk)\//,
        '@koa/router',
        'koa',
        'express',
        'class-validator',
        'reflect-metadata',
      ],
    },
  },
  {
    ...shared,
    entry: { client: 'playground/client/main.ts' },
    platform: 'browser',
    target: 'es2022',
    minify: true,
    outDir: 'dist/browser',
    deps: { alwaysBundle: [/./], onlyBundle: false },
  },
]);
