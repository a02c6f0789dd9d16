// pkg/wasm is committed, so a stamp in it records what it was built from, with which tools, and what came out.
// Checking the stamp needs no Rust. Each function takes the project's folder, so that a test can pass a copy.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './process.mjs';
import { isRecentRust } from './rust.mjs';

export const STAMP = 'pkg/wasm/stamp.json';
export const SOURCES = [
  '.cargo',
  'Cargo.lock',
  'Cargo.toml',
  'crates',
  'scripts/build-wasm.mjs',
  'scripts/wasm',
  'src',
];

/**
 * @param {string} project
 * @param {string} path
 * @returns {string[]}
 */
function filesUnder(project, path) {
  if (!existsSync(join(project, path))) return [];
  if (!statSync(join(project, path)).isDirectory()) return [path];
  const visible = readdirSync(join(project, path)).filter((name) => !name.startsWith('.'));
  return visible.sort().flatMap((name) => filesUnder(project, `${path}/${name}`));
}

/**
 * @param {string} project
 * @param {string[]} paths
 */
function hashFiles(project, paths) {
  const hash = createHash('sha256');
  for (const path of paths.flatMap((path) => filesUnder(project, path)).filter((path) => path !== STAMP)) {
    const content = readFileSync(join(project, path), 'latin1');
    // Git may check text out with either line ending.
    const unified = path.endsWith('.wasm') ? content : content.replaceAll('\r\n', '\n');
    hash.update(`${path}\0${unified.length}\0${unified}`);
  }
  return hash.digest('hex');
}

export const hashSources = (project = root) => hashFiles(project, SOURCES);
const hashOutput = (project = root) => hashFiles(project, ['pkg/wasm']);

/** The versions that the lock files pin. */
export function pinnedTools(project = root) {
  const read = (/** @type {string} */ file) => readFileSync(join(project, file), 'utf8');
  return {
    'wasm-bindgen': /name = "wasm-bindgen"\s+version = "(.+)"/.exec(read('Cargo.lock'))?.[1],
    binaryen: JSON.parse(read('package-lock.json')).packages['node_modules/binaryen'].version,
  };
}

/** @param {{ sources: string, rustc: string }} build The hash of the sources, and the compiler's version. */
export function writeStamp({ sources, rustc }, project = root) {
  const stamp = { sources, output: hashOutput(project), tools: { rustc, ...pinnedTools(project) } };
  writeFileSync(join(project, STAMP), `${JSON.stringify(stamp, null, 2)}\n`);
}

/** @param {string} project */
function readStamp(project) {
  try {
    const { sources, output, tools } = JSON.parse(readFileSync(join(project, STAMP), 'utf8'));
    return { sources, output, tools: { ...tools } };
  } catch {
    return undefined;
  }
}

/** Why pkg/wasm must be built again, or undefined if it is fresh. Any supported rustc may have built it. */
export function whyStale(project = root) {
  const stamp = readStamp(project);
  if (!stamp) return 'it lacks the stamp of a release build';
  for (const [tool, version] of Object.entries(pinnedTools(project))) {
    if (stamp.tools[tool] !== version) return `it was built with ${tool} ${stamp.tools[tool]}, not ${version}`;
  }
  if (!isRecentRust(String(stamp.tools.rustc))) return `it was built with rustc ${stamp.tools.rustc}, which is too old`;
  if (stamp.sources !== hashSources(project)) return 'its sources have changed';
  if (stamp.output !== hashOutput(project)) return 'its files are not those that the build wrote';
  return undefined;
}
