import assert from 'node:assert/strict';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { build } from 'esbuild';
import { execute, succeed, tool, writeFiles } from '../../support/project.mjs';
import { assertCompared, consumers, NODE_ALONE, nodeIn } from './installed.mjs';

describe('outside a browser', { concurrency: 2 }, () => {
  test('Node ESM', async () => assertCompared(JSON.parse(await nodeIn('node', 'import.mjs')), 1));

  test('Node CommonJS', async () => assertCompared(JSON.parse(await nodeIn('node', 'require.cjs')), 1));

  test('each entry compares the inputs of each other', async () => {
    assertCompared(JSON.parse(await nodeIn('node', 'mixed.mjs')), 5 * 5);
  });

  test('npx finds the command', async () => {
    writeFiles(consumers, { 'a.xml': '<a>1</a>' });
    const options = { cwd: consumers, env: NODE_ALONE, input: '<a>2</a>' };
    const { status, stdout } = await execute('npx', ['domeq', 'a.xml', '-'], options);
    assert.match(stdout, /"1" to "2"/);
    assert.equal(status, 1);
  });

  /** Compiles main.ts under each of these names, and runs it. */
  async function checkTypeScript(flags, files) {
    const project = join(consumers, 'typescript');
    for (const file of files) copyFileSync(join(project, 'main.ts'), join(project, file));
    const args = ['--strict', '--skipDefaultLibCheck', '--target', 'es2022', ...flags, ...files];
    await nodeIn('typescript', tool('typescript/bin/tsc'), ...args);
    for (const file of files) {
      assert.deepEqual(JSON.parse(await nodeIn('typescript', file.replace(/ts$/, 'js'))), [true, '2']);
    }
  }

  test("TypeScript under nodenext, with Node's types and not the DOM's", () =>
    checkTypeScript(
      ['--module', 'nodenext', '--lib', 'es2022', '--types', 'node', '--typeRoots', tool('@types')],
      ['node.mts', 'node.cts'],
    ));

  test('TypeScript under bundler', () =>
    checkTypeScript(['--module', 'esnext', '--moduleResolution', 'bundler', 'in-page.ts'], ['bundler.ts']));

  test('a bundle for Node, away from the package', async () => {
    const outfile = join(consumers, '../server.cjs');
    await build({ entryPoints: [join(consumers, 'node/import.mjs')], bundle: true, platform: 'node', outfile });
    assertCompared(JSON.parse(await nodeIn('..', outfile)), 1);
  });

  test('workerd', async () => {
    const cwd = join(consumers, 'workerd');
    // As Wrangler bundles.
    await build({
      absWorkingDir: cwd,
      entryPoints: ['worker.js'],
      outdir: 'dist',
      bundle: true,
      format: 'esm',
      conditions: ['workerd', 'worker', 'browser'],
      loader: { '.wasm': 'copy' },
      assetNames: '[name]',
    });
    const printed = await succeed(tool('.bin/workerd'), ['test', 'config.capnp'], { cwd });
    assertCompared(JSON.parse(printed), 2);
  });
});
