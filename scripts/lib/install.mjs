// Installing npm and system packages, always saying what and why.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail, root, run, which } from './process.mjs';

/**
 * @param {string} what
 * @param {string} why
 */
export function announce(what, why) {
  console.error(`Installing ${what}: ${why}.`);
}

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));

export function ensureNpmPackages() {
  const { packages } = readJson('package-lock.json');
  const installed = Object.keys(packages[''].devDependencies).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    return existsSync(join(root, manifest)) && readJson(manifest).version === packages[`node_modules/${name}`].version;
  });
  if (installed) return;
  announce('the npm packages in package-lock.json', 'they build and test the package');
  run('npm', ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'], {
    shell: process.platform === 'win32',
    stdio: ['ignore', process.stderr, process.stderr],
  });
}

/**
 * @param {string} program
 * @param {string[]} args
 */
export function runAsRoot(program, args) {
  if (process.getuid?.() === 0) run(program, args);
  else run('sudo', [program, ...args]);
}

let aptIsUpdated = false;

/**
 * @param {string[]} packages
 * @param {string} why
 * @param {string} otherwise What to do on a system that has no apt.
 */
export function installDebianPackages(packages, why, otherwise) {
  if (!which('apt-get')) fail(`Cannot go on: ${why}. ${otherwise}`);
  announce(`the Debian packages ${packages.join(', ')}`, why);
  const apt = ['DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq'];
  if (!aptIsUpdated) runAsRoot('env', [...apt, 'update']);
  aptIsUpdated = true;
  runAsRoot('env', [...apt, 'install', '-y', '--no-install-recommends', ...packages]);
}
