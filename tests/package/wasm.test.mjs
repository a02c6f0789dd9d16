import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { root } from '../../scripts/lib/process.mjs';
import { HASH_FILE } from '../../scripts/lib/source-hash.mjs';

const wasm = readFileSync(join(root, 'pkg/wasm/domeq_bg.wasm'));

test('the wasm is at most 400 kB gzipped', () => {
  const { length } = gzipSync(wasm);
  assert.ok(length <= 400_000, `It is ${length} bytes. Only the release build, npm run build:wasm, is small enough.`);
});

const isRelease = { skip: !existsSync(HASH_FILE) && 'pkg/wasm is a quick build' };
test('the wasm holds no path of the machine that built it', isRelease, () => {
  for (const path of [`${root}/`, `${homedir()}/.`, 'registry/src']) assert.ok(!wasm.includes(path), path);
});
