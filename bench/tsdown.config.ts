import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: ['run.ts', 'server.ts', 'workers-server.ts'],
  dts: false,
  logLevel: 'warn',
  checks: { pluginTimings: false },
  deps: { neverBundle: [/^[\w@][^:]*$/] },
});
