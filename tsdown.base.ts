import type { UserConfig } from 'tsdown';

/** What the `filevet` package and each `@filevet/*` package are built with. */
export const base: UserConfig = {
  format: ['esm', 'cjs'],
  platform: 'node',
  target: 'node20.19',
  dts: true,
  hash: false,
  logLevel: 'warn',
  checks: { legacyCjs: false, pluginTimings: false },
  outputOptions: (_options, format) => ({
    exports: 'named',
    // Jest cannot run import() without a flag.
    dynamicImportInCjs: false,
    chunkFileNames: `shared/[name].${format === 'cjs' ? 'cjs' : 'mjs'}`,
    // Detection stays in a file of its own, so a bundle that only detects leaves the XML tokenizer out.
    codeSplitting: {
      groups: [
        {
          name: 'detection',
          test: /core[\\/]src[\\/](?:bytes|source|formats|detect)[\\/](?!containers[\\/]pdf[\\/]).*(?<!\.d)\.ts$/,
        },
      ],
    },
  }),
};

/** The build of one workspace package alone, which imports its siblings by name. */
export function workspacePackage(entry: Record<string, string>): UserConfig {
  return { ...base, entry, tsconfig: '../../tsconfig.json', deps: { neverBundle: [/^@filevet\//] } };
}
