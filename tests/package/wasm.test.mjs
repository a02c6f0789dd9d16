import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { root } from '../../scripts/lib/process.mjs';
import { hashSources, SOURCES, STAMP, whyStale, writeStamp } from '../../scripts/lib/stamp.mjs';

const WASM = 'pkg/wasm/domeq_bg.wasm';
const wasm = readFileSync(join(root, WASM));

test('the wasm is at most 520 kB gzipped', () => {
  const { length } = gzipSync(wasm);
  assert.ok(length <= 520_000, `It is ${length} bytes. Only the release build, npm run build:wasm, is small enough.`);
});

const isRelease = { skip: !existsSync(join(root, STAMP)) && 'pkg/wasm is a quick build' };
test('the wasm holds no path of the machine that built it', isRelease, () => {
  for (const path of [`${root}/`, `${homedir()}/.`, 'registry/src', 'rustlib']) assert.ok(!wasm.includes(path), path);
});

function temporaryFolder(context) {
  const folder = mkdtempSync(join(tmpdir(), 'domeq-build-'));
  context.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

describe('the stamp', () => {
  function stampedCopy(context, rustc = '1.100.0') {
    const copy = temporaryFolder(context);
    for (const path of [...SOURCES, 'pkg/wasm', 'package-lock.json']) {
      cpSync(join(root, path), join(copy, path), { recursive: true });
    }
    writeStamp({ sources: hashSources(), rustc }, copy);
    return copy;
  }
  const append = (file) => appendFileSync(file, '\0');
  const replace = (pattern, text) => (file) => writeFileSync(file, readFileSync(file, 'utf8').replace(pattern, text));
  const snippet = readdirSync(join(root, 'pkg/wasm'), { recursive: true }).find((it) => /^snippets.*\.js$/.test(it));

  test('holds in another folder, with another rustc and with other line endings', (context) => {
    const copy = stampedCopy(context);
    for (const file of ['src/lib.rs', 'pkg/wasm/domeq.js']) replace(/\r?\n/g, '\r\n')(join(copy, file));
    assert.equal(whyStale(copy), undefined);
  });

  test('does not hold for a compiler older than rust-version', (context) => {
    assert.match(whyStale(stampedCopy(context, '1.9.0')), /rustc 1\.9\.0/);
  });

  for (const [what, file, change, reason] of [
    ['a changed binary', WASM, append, /files are not those/],
    ['changed glue', 'pkg/wasm/domeq.js', append, /files are not those/],
    ['a missing snippet', `pkg/wasm/${snippet}`, rmSync, /files are not those/],
    ['a changed source', 'src/lib.rs', append, /sources have changed/],
    ['a new source', 'src/new.rs', append, /sources have changed/],
    ['changed flags', '.cargo/config.toml', append, /sources have changed/],
    ['another Binaryen', 'package-lock.json', replace(/(modules\/binaryen": \{\s+"version": ")/, '$&9'), /binaryen/],
    ['another wasm-bindgen', 'Cargo.lock', replace(/name = "wasm-bindgen"\s+version = "/, '$&9'), /wasm-bindgen/],
    ['a missing stamp', STAMP, rmSync, /lacks the stamp/],
    ['a damaged stamp', STAMP, append, /lacks the stamp/],
  ]) {
    test(`shows ${what}`, (context) => {
      const copy = stampedCopy(context);
      change(join(copy, file));
      assert.match(whyStale(copy), reason);
    });
  }
});

test('too old a compiler, or none, gets one line', { skip: process.platform === 'win32' }, (context) => {
  const PATH = temporaryFolder(context);
  const build = () => {
    const { status, stderr } = spawnSync(process.execPath, ['scripts/build-wasm.mjs'], { cwd: root, env: { PATH } });
    assert.equal(status, 1);
    return String(stderr);
  };
  assert.match(build(), /^This needs Rust 1\.\d+ or newer, and no rustc runs here\..*\n$/);
  writeFileSync(join(PATH, 'rustc'), '#!/bin/sh\necho rustc 1.63.0\n', { mode: 0o755 });
  assert.match(build(), /^This needs Rust 1\.\d+ or newer, not 1\.63\.0\..*\n$/);
});
