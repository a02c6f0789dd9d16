// Writes files into pkg/dist.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from './process.mjs';

export const dist = join(root, 'pkg/dist');

/** @type {import('esbuild').BuildOptions} */
export const ANYWHERE = {
  format: 'esm',
  inject: ['pkg/src/entries/shims/codecs.ts', 'pkg/src/entries/shims/finalization.ts'],
};
/** @type {import('esbuild').BuildOptions} */
export const NODE = { format: 'cjs', platform: 'node', inject: ['pkg/src/entries/shims/codecs-node.ts'] };

/** How the assertions, the command and other entries that hold no copy of the library import it. */
export const LIBRARY = /^\.\.\/index\.js$/;

/**
 * Leaves the library out of a bundle.
 * @param {string} path Where the built file finds it.
 * @returns {import('esbuild').Plugin}
 */
export function libraryAt(path) {
  return { name: 'library', setup: (build) => build.onResolve({ filter: LIBRARY }, () => ({ path, external: true })) };
}

/**
 * wasm-bindgen's glue lists a snippet once for each function that it takes from it, and bundlers warn of that.
 * @type {import('esbuild').Plugin}
 */
const tidyGlue = {
  name: 'tidy-glue',
  setup(build) {
    build.onLoad({ filter: /wasm[\\/]domeq\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(/^ *("\.\/snippets\/.*": )\w+,\r?\n(?=[\s\S]*\1)/gm, ''),
    }));
  },
};

/**
 * Bundles one of pkg/src/entries, and returns the names that it exports if it is an ES module.
 * @param {string} entry
 * @param {string} file
 * @param {import('esbuild').BuildOptions} options
 */
export async function bundle(entry, file, options) {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: [`pkg/src/entries/${entry}.ts`],
    outfile: join(dist, file),
    bundle: true,
    target: 'es2022',
    logLevel: 'warning',
    ...options,
    plugins: [tidyGlue, ...(options.plugins ?? [])],
    metafile: true,
  });
  return Object.values(metafile.outputs).flatMap((output) => output.exports);
}

/**
 * @param {string} file
 * @param {string[]} lines
 */
export function write(file, ...lines) {
  writeFileSync(join(dist, file), `${lines.join('\n')}\n`);
}
