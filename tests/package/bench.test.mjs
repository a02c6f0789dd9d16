import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { root } from '../../scripts/lib/process.mjs';
import { succeed } from '../support/project.mjs';

test('the benchmark runs, and its contenders agree', async () => {
  assert.match(await succeed(process.execPath, ['benches/run.mjs', '--smoke'], { cwd: root }), /xmldom.* ms/);
});

test('the module is at most 400 kB gzipped', () => {
  const { length } = gzipSync(readFileSync(join(root, 'pkg/wasm/domeq_bg.wasm')));
  assert.ok(length <= 400_000, `It is ${length} bytes. Only the release build, npm run build:wasm, is small enough.`);
});
