// Asks cargo which crates are compiled into the wasm module.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from './process.mjs';
import { WASM_TARGET } from './rust.mjs';

/** @param {string[]} args */
const cargo = (...args) =>
  execFileSync('cargo', [...args, '--locked', '--features', 'js'], { cwd: root, encoding: 'utf8', maxBuffer: 2 ** 26 });

/**
 * A crate's licence and notice files, but for the Apache License, which the package carries anyway.
 * @param {string} folder
 */
function licenceTexts(folder) {
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|copyright|notice)(?!.apache)/i.test(file));
  return files.sort().map((file) => readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim());
}

/**
 * Every package that a build for wasm may need. Only those from a registry have a `source`.
 * @returns {{ name: string, version: string, license: string, source: string | null, manifest_path: string }[]}
 */
export function cargoPackages() {
  return JSON.parse(cargo('metadata', '--format-version', '1', '--filter-platform', WASM_TARGET)).packages;
}

/** Procedural macros and build scripts run in the compiler, and are left out. */
export function compiledCrates() {
  const tree = cargo('tree', '--target', WASM_TARGET, '--edges', 'normal,no-proc-macro', '--prefix', 'none');
  const compiled = new Set(tree.match(/^\S+ v\S+/gm));
  return cargoPackages()
    .filter(({ name, version, source }) => source && compiled.has(`${name} v${version}`))
    .map(({ name, version, license, manifest_path }) => ({
      name,
      version,
      licence: license,
      texts: licenceTexts(dirname(manifest_path)),
    }));
}
