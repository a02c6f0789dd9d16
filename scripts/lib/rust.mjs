// Checks that the Rust on PATH is recent enough, and adds the parts that it lacks through rustup.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { announce } from './install.mjs';
import { fail, output, root, run, which } from './process.mjs';

export const WASM_TARGET = 'wasm32-unknown-unknown';

const oldestRust = () =>
  /^rust-version = "(.+)"/m.exec(readFileSync(join(root, 'Cargo.toml'), 'utf8'))?.[1] ??
  fail('Cargo.toml lacks rust-version.');

/** @param {string} version Such as '1.95.0'. */
export const isRecentRust = (version) =>
  /^\d/.test(version) && version.localeCompare(oldestRust(), 'en', { numeric: true }) >= 0;

export const rustcVersion = () =>
  output('rustc', ['--version'])?.split(' ')[1] ??
  fail(`This needs Rust ${oldestRust()} or newer, and no rustc runs here. Install it from https://rustup.rs.`);

export function ensureRust() {
  const version = rustcVersion();
  if (!isRecentRust(version)) fail(`This needs Rust ${oldestRust()} or newer, not ${version}. Run \`rustup update\`.`);
}

/**
 * @param {'target' | 'component'} kind
 * @param {string[]} names
 * @param {string} why
 */
function addWithRustup(kind, names, why) {
  const what = `Rust's ${kind} ${names.join(' and ')}`;
  if (!which('rustup')) fail(`This needs ${what}. Install that, or take Rust from https://rustup.rs.`);
  announce(`${what} with rustup`, why);
  run('rustup', [kind, 'add', ...names]);
}

export function ensureWasmTarget() {
  ensureRust();
  const folder = output('rustc', ['--print', 'target-libdir', '--target', WASM_TARGET]);
  if (folder && existsSync(folder) && readdirSync(folder).some((file) => file.startsWith('libstd-'))) return;
  addWithRustup('target', [WASM_TARGET], 'the core is compiled to wasm');
}

export function ensureRustLinters() {
  if (output('cargo', ['clippy', '--version']) && output('cargo', ['fmt', '--version'])) return;
  addWithRustup('component', ['clippy', 'rustfmt'], 'they check the Rust sources');
}
