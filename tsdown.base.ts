import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Rolldown, UserConfig } from 'tsdown';

const PORTABLE_INFLATER = /[\\/]inflate-start-portable\.ts$/;

/**
 * fflate fills its tables as it loads, which takes 9 ms that only a browser has a use for. A module that is required
 * and not imported is bundled to run on first use, and is still shaken down to what it needs.
 */
const deferredInflater: Rolldown.Plugin = {
  name: 'deferred-inflater',
  resolveId: { filter: { id: /\?deferred\.ts$/ }, handler: (id) => id },
  load(id) {
    if (id.endsWith('?deferred.ts')) return readFileSync(id.slice(0, -'?deferred.ts'.length), 'utf8');
    if (!PORTABLE_INFLATER.test(id)) return undefined;
    const deferred = `require(${JSON.stringify(`${id}?deferred.ts`)})`;
    return `export const inflateStartPortably = (...given) => ${deferred}.inflateStartPortably(...given);`;
  },
};

/** Only a few functions of each are used, mostly outside Node. As dependencies they would double the install. */
const BUNDLED = ['fflate', 'pako', '@noble/ciphers', '@noble/hashes'];

const ZLIB_NOTICE =
  'pako is a port of zlib, (C) 1995-2013 Jean-loup Gailly and Mark Adler, under the zlib licence: https://zlib.net/zlib_license.html\n';

const licences: Rolldown.Plugin = {
  name: 'licences',
  generateBundle() {
    const ids = [...this.getModuleIds()].map((id) => id.replaceAll('\\', '/'));
    const notices = BUNDLED.filter((name) => ids.some((id) => id.includes(`/node_modules/${name}/`))).map(
      (name) => `${name}\n\n${readFileSync(new URL(`node_modules/${name}/LICENSE`, import.meta.url))}`,
    );
    if (notices.some((notice) => notice.startsWith('pako'))) notices.push(ZLIB_NOTICE);
    if (notices.length > 0)
      this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-LICENSES', source: notices.join('\n\n') });
  },
};

const OPTIONAL_TYPES = /(?<!@ts-ignore\n)^import .* from "(?:fastify|hono(?:\/[\w-]+)?)";$/gm;

/**
 * A project that checks the types of every entry may not have installed every framework. This is no plugin, since the
 * declarations for CommonJS are built without them.
 */
function ignoreMissingFrameworks(folder: string): void {
  for (const name of readdirSync(folder).filter((one) => /\.d\.[cm]ts$/.test(one))) {
    const path = join(folder, name);
    writeFileSync(path, readFileSync(path, 'utf8').replace(OPTIONAL_TYPES, '// @ts-ignore\n$&'));
  }
}

const EXPORT_GETTER =
  /^Object\.defineProperty\(exports, "(\w+)", \{\s+enumerable: true,\s+get: function\(\) \{\s+return ([\w$]+);\s+\}\s+\}\);$/gm;
const FIXED_BINDING = /^(?:const|(?:async )?function\*?) ([\w$]+)/gm;

/** CommonJS chunks export through getters, which are slow to define and to call. A constant needs none. */
const plainExports: Rolldown.Plugin = {
  name: 'plain-exports',
  generateBundle({ format }, bundle) {
    for (const chunk of Object.values(bundle)) {
      if (format !== 'cjs' || chunk.type !== 'chunk' || chunk.isEntry) continue;
      const fixed = new Set([...chunk.code.matchAll(FIXED_BINDING)].map(([, name]) => name));
      chunk.code = chunk.code.replace(EXPORT_GETTER, (getter, name, local) =>
        fixed.has(local) ? `exports.${name} = ${local};` : getter,
      );
    }
  },
};

/** One other character makes V8 decode the whole file and keep it at two bytes a character, which slows every start. */
const asciiOnly: Rolldown.Plugin = {
  name: 'ascii-only',
  generateBundle(_options, bundle) {
    const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const chunk of Object.values(bundle)) {
      if (chunk.type === 'chunk' && /^shared\/(?:core|detection|engine)\.[cm]js$/.test(chunk.fileName))
        chunk.code = chunk.code.replace(/[\u0080-\uffff]/g, escaped);
    }
  },
};

const CATALOGUE = /^(var catalogue_exports = )\/\* @__PURE__ \*\/ [\w$.]+\((\{[^}]*\})\);$/m;

/** The bundler gives the catalogue a getter and a function for each of its types, though all are constants. */
const plainCatalogue: Rolldown.Plugin = {
  name: 'plain-catalogue',
  generateBundle({ format }, bundle) {
    for (const chunk of Object.values(bundle)) {
      if (format !== 'cjs' || chunk.type !== 'chunk') continue;
      chunk.code = chunk.code.replace(CATALOGUE, (_, start, types) => `${start}${types.replaceAll('() => ', '')};`);
    }
  },
};

const BARE_IMPORT = /^import "\.\/[\w-]+\.mjs";\n/gm;

/** A chunk whose constants were all inlined is still imported. No chunk has side effects, so esbuild warns of that. */
const noBareImports: Rolldown.Plugin = {
  name: 'no-bare-imports',
  generateBundle(_options, bundle) {
    for (const chunk of Object.values(bundle)) {
      if (chunk.type === 'chunk' && !chunk.isEntry && chunk.fileName.endsWith('.mjs'))
        chunk.code = chunk.code.replace(BARE_IMPORT, '');
    }
  },
};

/** Each file costs a cold start about a millisecond, so what every route needs is kept in few. */
const CHUNKS: Rolldown.CodeSplittingGroup[] = [
  // With all that it imports and no more, which is what a bundle that only detects then holds.
  { name: 'detection', test: /core[\\/]src[\\/]detect[\\/]detect\.ts$/, priority: 3 },
  { name: 'core', test: /core[\\/]src[\\/](?:index|rules[\\/](?:dto-support|screen))\.ts$/, priority: 2 },
  { name: 'files', test: /core[\\/]src[\\/]node[\\/]index\.ts$/, priority: 1 },
  { name: 'engine', test: /multipart[\\/]src[\\/].*(?<!\.d)\.ts$/, tags: ['$initial'] },
];

/** Every format has an `inspect.ts`, so its chunks take the folder's name too, and a stack trace shows the format. */
function formatOf(moduleIds: readonly string[]): string {
  const folder = /formats[\\/]([\w-]+)[\\/]/.exec(moduleIds.at(-1) ?? '')?.[1];
  return folder && !moduleIds.some((id) => /[\\/]catalogue[\\/]/.test(id)) ? `${folder}-` : '';
}

/** What the `filevet` package and each `@filevet/*` package are built with. */
export const base: UserConfig = {
  format: ['esm', 'cjs'],
  platform: 'node',
  target: 'node20.19',
  // Ten times as fast as the compiler, since it infers nothing. It names any export that needs a type written out.
  dts: { oxc: true },
  hash: false,
  logLevel: 'warn',
  checks: { legacyCjs: false, pluginTimings: false },
  plugins: [deferredInflater, plainExports, asciiOnly, plainCatalogue, noBareImports, licences],
  // The shim that the bundler would write for CommonJS requires node:url, which a browser's bundler cannot follow.
  hooks: { 'build:done': ({ options }) => ignoreMissingFrameworks(options.outDir) },
  inputOptions: (options, format) => {
    options.experimental = { ...options.experimental, attachDebugInfo: 'none' };
    if (format === 'cjs')
      options.transform = {
        ...options.transform,
        define: { ...options.transform?.define, 'import.meta.url': '__filename' },
      };
  },
  outputOptions: (_options, format) => ({
    exports: 'named',
    // Jest cannot run import() without a flag.
    dynamicImportInCjs: false,
    chunkFileNames: ({ moduleIds }) => `shared/${formatOf(moduleIds)}[name].${format === 'cjs' ? 'cjs' : 'mjs'}`,
    // The declarations have them, and every start would read through them.
    comments: { jsdoc: false },
    // Only local names are shortened. Lines, functions and classes stay, so that a stack trace can be read.
    minify: { compress: false, mangle: { toplevel: false, keepNames: true }, codegen: { removeWhitespace: false } },
    codeSplitting: { groups: CHUNKS },
  }),
};

/** The build of one workspace package alone, which imports its siblings by name. */
export function workspacePackage(entry: Record<string, string>): UserConfig {
  return { ...base, entry, tsconfig: '../../tsconfig.json', deps: { neverBundle: [/^@filevet\//] } };
}
