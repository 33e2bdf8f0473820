import type { Plugin } from 'vitest/config';

/** Runs at the end of a module. An export that is still undefined there is part of an import cycle, and stays a getter. */
const EPILOGUE = `
for (const [name, value] of Object.entries(__vite_ssr_exports__))
  if (value !== undefined) Object.defineProperty(__vite_ssr_exports__, name, { value });
// V8 gives an object a fixed shape once it is searched as a prototype.
for (const _ in Object.create(__vite_ssr_exports__)) break;
`;

/**
 * Vitest serves each export through a getter on a dictionary, which V8 cannot optimize. That doubles the time of a
 * reader's inner loop. No module of ours exports a variable that changes, so plain values do as well.
 */
export const plainExports: Plugin = {
  name: 'plain-exports',
  enforce: 'post',
  transform: {
    filter: { id: { include: /\.ts$/, exclude: [/node_modules/, /\.test\.ts$/] } },
    handler: (code) => ({ code: code + EPILOGUE, map: null }),
  },
};
