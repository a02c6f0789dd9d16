// Makes the demo's static files from www/ and the built package.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { root } from '../scripts/lib/process.mjs';

export const demoFolder = join(root, 'www/dist');

/**
 * The licence files of domeq and of each package that is bundled.
 * @param {string[]} inputs
 */
function licences(inputs) {
  const packages = inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  return ['.', ...new Set(packages.sort())].flatMap((folder) => {
    const title = folder.includes('node_modules/') ? folder.replace(/^.*node_modules\//, '') : 'domeq';
    const files = readdirSync(join(root, folder)).filter((name) => /licen[cs]e/i.test(name));
    return files.map((name) => `==== ${title}: ${name}\n\n${readFileSync(join(root, folder, name), 'utf8')}`);
  });
}

export async function buildDemo(outdir = demoFolder) {
  // Not imported above: a fresh clone loads this file before it has installed anything.
  const { build } = await import('esbuild');
  rmSync(outdir, { recursive: true, force: true });
  mkdirSync(outdir, { recursive: true });
  const shared = { absWorkingDir: root, outdir, bundle: true, minify: true, target: 'es2022' };
  const builds = await Promise.all([
    build({
      ...shared,
      entryPoints: { main: 'www/src/main.ts', page: 'www/styles/page.css' },
      format: 'esm',
      splitting: true,
      metafile: true,
      logLevel: 'error',
    }),
    build({ ...shared, entryPoints: { worker: 'www/src/worker/main.ts' }, metafile: true, logLevel: 'error' }),
  ]);
  for (const name of ['index.html', 'icon.svg']) copyFileSync(join(root, 'www', name), join(outdir, name));
  copyFileSync(fileURLToPath(import.meta.resolve('domeq/domeq.wasm')), join(outdir, 'domeq.wasm'));
  const inputs = builds.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  writeFileSync(join(outdir, 'licenses.txt'), licences(inputs).join('\n\n'));
}
