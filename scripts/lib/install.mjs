// Installing npm and system packages, always saying what and why.
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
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

/** @param {string[]} names */
function areInstalled(names) {
  const { packages } = readJson('package-lock.json');
  return names.every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    return existsSync(join(root, manifest)) && readJson(manifest).version === packages[`node_modules/${name}`].version;
  });
}

/** @param {string} cwd */
function installLockedPackages(cwd) {
  run('npm', ['ci', '--include=dev', '--include=optional', '--ignore-scripts', '--no-audit', '--no-fund'], {
    cwd,
    shell: process.platform === 'win32',
    stdio: ['ignore', process.stderr, process.stderr],
  });
}

export function ensureNpmPackages() {
  if (areInstalled(Object.keys(readJson('package-lock.json').packages[''].devDependencies))) return;
  announce('the npm packages in package-lock.json', 'they build and test the package');
  installLockedPackages(root);
}

/** npm cannot install a part of a lockfile, so esbuild's part is installed as a project of its own, and moved in. */
export function ensureBundler() {
  if (areInstalled(['esbuild'])) return;
  announce('esbuild', 'it builds the package');
  const { lockfileVersion, packages } = readJson('package-lock.json');
  const manifest = { devDependencies: { esbuild: packages['node_modules/esbuild'].version } };
  const locked = Object.entries(packages).filter(([path]) => /^node_modules\/@?esbuild(\/|$)/.test(path));
  const lock = { lockfileVersion, packages: { '': manifest, ...Object.fromEntries(locked) } };

  const project = join(root, 'node_modules/.bundler');
  mkdirSync(project, { recursive: true });
  writeFileSync(join(project, 'package.json'), JSON.stringify(manifest));
  writeFileSync(join(project, 'package-lock.json'), JSON.stringify(lock));
  installLockedPackages(project);
  for (const folder of ['node_modules/@esbuild', 'node_modules/esbuild']) {
    rmSync(join(root, folder), { recursive: true, force: true });
    renameSync(join(project, folder), join(root, folder));
  }
  rmSync(project, { recursive: true });
}

/**
 * @param {string} program
 * @param {string[]} args
 */
function runAsRoot(program, args) {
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
