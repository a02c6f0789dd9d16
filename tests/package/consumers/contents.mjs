import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { root } from '../../../scripts/lib/process.mjs';
import { tool } from '../../support/project.mjs';
import { consumers, nodeIn, tarball } from './installed.mjs';

const installed = join(consumers, 'node_modules/domeq');

describe('the tarball', { concurrency: 2 }, () => {
  test('brings no other package, and runs nothing when it is installed', () => {
    const { packages } = JSON.parse(readFileSync(join(consumers, 'package-lock.json'), 'utf8'));
    assert.deepEqual(Object.keys(packages), ['', 'node_modules/domeq']);
    assert.ok(!packages['node_modules/domeq'].hasInstallScript);
  });

  test('holds the wasm twice: as a file, and in the global script', () => {
    const wasm = readFileSync(join(installed, 'pkg/dist/domeq.wasm'));
    // No encoding could get a copy into less.
    const large = readdirSync(installed, { recursive: true, withFileTypes: true })
      .filter((file) => file.isFile())
      .map((file) => ({ name: file.name, size: readFileSync(join(file.parentPath, file.name)).length }))
      .filter(({ size }) => size > wasm.length / 4);
    assert.deepEqual(large.map(({ name }) => name).sort(), ['domeq.wasm', 'global.js']);
    assert.ok(large.every(({ size }) => size < wasm.length * 1.5));
  });

  test('carries our licences, and those of what is compiled in', () => {
    for (const file of ['LICENSE-MIT', 'LICENSE-APACHE', 'LICENSE-THIRD-PARTY.md']) {
      assert.equal(readFileSync(join(installed, file), 'utf8'), readFileSync(join(root, file), 'utf8'));
    }
  });

  test('passes publint', () => nodeIn('.', tool('publint/src/cli.js'), 'run', tarball, '--strict'));

  test('passes are-the-types-wrong', () => nodeIn('.', tool('@arethetypeswrong/cli/dist/index.js'), tarball));
});
