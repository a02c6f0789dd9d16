// Small projects in temporary folders, which borrow this repository's tools and so need no network.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { root, which } from '../../scripts/lib/process.mjs';

/** A folder that is removed when the process ends. */
export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'domeq-')));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** A path in this repository's node_modules. */
export const tool = (path) => join(root, 'node_modules', path);

export function linkTools(folder) {
  mkdirSync(join(folder, 'node_modules'), { recursive: true });
  for (const name of readdirSync(join(root, 'node_modules')).filter((name) => !name.startsWith('.'))) {
    symlinkSync(tool(name), join(folder, 'node_modules', name), 'junction');
  }
}

/** Lets a project import this repository's build as 'domeq'. */
export function linkDomeq(folder) {
  mkdirSync(join(folder, 'node_modules'), { recursive: true });
  symlinkSync(root, join(folder, 'node_modules/domeq'), 'junction');
  return folder;
}

/** What a fresh clone holds. */
export function copyOfSources() {
  const copy = join(temporaryFolder(), 'clone');
  const isGenerated = (path) => path !== root && /^(\.git|node_modules|target|dist|corpus)$/.test(basename(path));
  cpSync(root, copy, { recursive: true, filter: (path) => !isGenerated(path) });
  return copy;
}

/** An environment whose PATH has Node, npm, a shell and these programs, and so no Rust. */
export function onlyNode(...others) {
  const folder = temporaryFolder();
  symlinkSync(process.execPath, join(folder, 'node'));
  for (const program of ['npm', 'npx', 'sh', ...others]) symlinkSync(which(program), join(folder, program));
  return { PATH: folder, npm_config_update_notifier: 'false' };
}

/** Ours, less what `npm test`, Node's test runner and the terminal's colour settings have put in it. */
export const ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_TEST|INIT_CWD$|(NO|FORCE)_COLOR$)/.test(name)),
);

/** Runs a program to its end. `input` is its standard input, and `env` adds to the environment. */
export async function execute(program, args, { input, env, ...options } = {}) {
  const child = spawn(program, args, { timeout: 180_000, ...options, env: { ...ENVIRONMENT, ...env } });
  // A program may end without reading.
  child.stdin.on('error', () => {}).end(input);
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { status, stdout, stderr };
}

/** What a program prints, which must succeed. */
export async function succeed(program, args, options) {
  const { status, stdout, stderr } = await execute(program, args, options);
  assert.equal(status, 0, `${program} ${args.join(' ')}\n${stdout}${stderr}`);
  return stdout;
}
