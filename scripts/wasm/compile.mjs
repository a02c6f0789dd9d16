// Compiles the crate to wasm with cargo.
import { dirname, join, resolve } from 'node:path';
import { cargoPackages } from '../lib/crates.mjs';
import { output, root, run } from '../lib/process.mjs';
import { WASM_TARGET } from '../lib/rust.mjs';

const targetFolder = resolve(root, process.env.CARGO_TARGET_DIR ?? 'target');

/** Callbacks that call in again without end must exhaust the engine's stack first, which throws where ours traps. */
const STACK_SIZE = 4 * 2 ** 20;

/** A panic names its source file. These flags keep this machine's folders out of those names. */
function pathRemappings() {
  const commit = /^commit-hash: (.+)/m.exec(output('rustc', ['-vV']) ?? '')?.[1];
  const dependencies = cargoPackages().filter(({ source }) => source);
  const registries = new Set(dependencies.map(({ manifest_path }) => dirname(dirname(manifest_path))));
  // The last that matches wins.
  return [
    `${root}=`,
    `${targetFolder}=target`,
    ...[...registries].map((folder) => `${folder}=`),
    // With rust-src installed, rustc names the standard library's files by that copy.
    `${join(output('rustc', ['--print', 'sysroot']) ?? '', 'lib/rustlib/src/rust')}=/rustc/${commit}`,
  ].map((mapping) => `--remap-path-prefix=${mapping}`);
}

/**
 * Returns the path of the module.
 * @param {'quick' | 'small'} profile
 */
export function compile(profile) {
  const crate = ['--lib', '--crate-type=cdylib', '--features=js', `--target=${WASM_TARGET}`, `--profile=${profile}`];
  const flags = profile === 'quick' ? [] : ['-Ctarget-feature=-reference-types', ...pathRemappings()];
  // Cargo adds these flags to those in .cargo/config.toml. Either variable would replace them all.
  const config = `--config=target.${WASM_TARGET}.rustflags=${JSON.stringify(flags)}`;
  const env = { ...process.env, RUSTFLAGS: undefined, CARGO_ENCODED_RUSTFLAGS: undefined };
  run('cargo', ['rustc', ...crate, config, '--', `-Clink-arg=-zstack-size=${STACK_SIZE}`], { env });
  return join(targetFolder, WASM_TARGET, profile, 'domeq.wasm');
}
