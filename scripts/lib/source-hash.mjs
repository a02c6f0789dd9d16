// pkg/wasm is committed, so it records which sources it was built from.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './process.mjs';

export const HASH_FILE = join(root, 'pkg/wasm/sources.sha256');

const SOURCES = ['.cargo', 'Cargo.lock', 'Cargo.toml', 'build.rs', 'scripts/build-wasm.mjs', 'scripts/wasm', 'src'];

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesUnder(path) {
  if (!existsSync(join(root, path))) return [];
  if (!statSync(join(root, path)).isDirectory()) return [path];
  const visible = readdirSync(join(root, path)).filter((name) => !name.startsWith('.'));
  return visible.sort().flatMap((name) => filesUnder(`${path}/${name}`));
}

export function hashSources() {
  const hash = createHash('sha256');
  for (const path of SOURCES.flatMap(filesUnder)) {
    // Git may check text out with either line ending.
    hash.update(`${path}\0${readFileSync(join(root, path), 'latin1').replaceAll('\r\n', '\n')}\0`);
  }
  return hash.digest('hex');
}
