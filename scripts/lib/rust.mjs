// Finds or installs a Rust that can build for WebAssembly, and puts it first on PATH.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { announce, installDebianPackages, runAsRoot } from './install.mjs';
import { attempt, fail, output, preferOnPath, root, run, which } from './process.mjs';

export const WASM_TARGET = 'wasm32-unknown-unknown';

const DEBIAN_BIN = '/usr/bin';
const DEBIAN_RUSTC = join(DEBIAN_BIN, 'rustc');
// Without lld, Debian's rust-lld is a dead link.
const DEBIAN_RUST = [
  'rustc-web',
  'cargo-web',
  'rust-web-src',
  'rust-web-llvm',
  'rust-web-clippy',
  'rustfmt-web',
  'lld-22',
];

/** @param {string} rustc */
const wasmLibraryFolder = (rustc) => output(rustc, ['--print', 'target-libdir', '--target', WASM_TARGET]);

/** @param {string} rustc */
function hasWasmTarget(rustc) {
  const folder = wasmLibraryFolder(rustc);
  return folder !== undefined && existsSync(folder) && readdirSync(folder).some((file) => file.startsWith('libstd-'));
}

/** @param {string} rustc */
const hasLibrarySources = (rustc) =>
  existsSync(`${output(rustc, ['--print', 'sysroot'])}/lib/rustlib/src/rust/library`);

/** @param {string} rustc */
const isComplete = (rustc) => hasWasmTarget(rustc) && hasLibrarySources(rustc);

export function ensureWasmTarget() {
  if (isComplete('rustc')) return;
  if (!isComplete(DEBIAN_RUSTC)) {
    if (addTargetWithRustup()) return;
    installDebianRust();
  }
  preferOnPath(DEBIAN_BIN);
}

function addTargetWithRustup() {
  if (!which('rustup')) return false;
  announce(`the Rust target ${WASM_TARGET} and rust-src with rustup`, 'the core and its library are compiled to wasm');
  const add = (/** @type {string[]} */ ...what) => attempt('rustup', what, { timeout: 180_000 });
  return add('target', 'add', WASM_TARGET) && add('component', 'add', 'rust-src') && isComplete('rustc');
}

/** Debian's current Rust comes without a standard library for wasm, so that is built from its sources. */
function installDebianRust() {
  installDebianPackages(
    DEBIAN_RUST,
    `rustup could not supply a Rust with the ${WASM_TARGET} target`,
    `Install Rust from https://rustup.rs and run \`rustup target add ${WASM_TARGET}\` and \`rustup component add rust-src\`.`,
  );
  const destination = wasmLibraryFolder(DEBIAN_RUSTC) ?? fail(`${DEBIAN_RUSTC} does not run.`);
  announce(`Rust's standard library for wasm into ${destination}`, 'Debian ships only its sources');

  const crate = mkdtempSync(join(tmpdir(), 'domeq-std-'));
  mkdirSync(join(crate, 'src'));
  writeFileSync(join(crate, 'src/lib.rs'), '');
  writeFileSync(
    join(crate, 'Cargo.toml'),
    '[package]\nname = "empty"\nedition = "2021"\n[profile.release]\npanic = "abort"\n',
  );
  run(join(DEBIAN_BIN, 'cargo'), ['build', '--release', '--target', WASM_TARGET, '-Zbuild-std=std,panic_abort,test'], {
    cwd: crate,
    env: {
      ...process.env,
      CARGO_TARGET_DIR: join(crate, 'target'),
      RUSTC: DEBIAN_RUSTC,
      RUSTC_BOOTSTRAP: '1',
      RUSTFLAGS: '-Cembed-bitcode=yes -Zforce-unstable-if-unmarked',
    },
  });

  const built = join(crate, 'target', WASM_TARGET, 'release/deps');
  const libraries = readdirSync(built).filter((file) => /\.(rlib|rmeta)$/.test(file) && !file.startsWith('libempty-'));
  runAsRoot('install', ['-D', '-m', '644', '-t', destination, ...libraries.map((file) => join(built, file))]);
  rmSync(crate, { recursive: true });
}

export function ensureRustLinters() {
  if (output('cargo', ['clippy', '--version']) && output('cargo', ['fmt', '--version'])) return;
  announce('clippy and rustfmt with rustup', 'they check the Rust sources');
  run('rustup', ['component', 'add', 'clippy', 'rustfmt']);
}

/** The CLI must have the very version of the library, so ours goes under target/ and leaves any other alone. */
export function ensureWasmBindgen() {
  const lock = readFileSync(join(root, 'Cargo.lock'), 'utf8');
  const version = /name = "wasm-bindgen"\s+version = "(.+)"/.exec(lock)?.[1] ?? fail('Cargo.lock lacks wasm-bindgen.');
  const tools = join(root, 'target/tools');
  preferOnPath(join(tools, 'bin'));
  if (output('wasm-bindgen', ['--version'])?.split(' ')[1] === version) return;
  announce(`wasm-bindgen-cli ${version} into target/tools`, 'it writes the JS glue and runs the wasm tests');
  run('cargo', ['install', 'wasm-bindgen-cli', '--version', version, '--root', tools, '--force']);
}
