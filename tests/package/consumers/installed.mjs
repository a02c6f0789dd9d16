// Packs a fresh copy of the repository, and installs the tarball among the projects in fixtures/consumers.
import assert from 'node:assert/strict';
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { copyOfSources, linkTools, onlyNode, succeed, temporaryFolder, writeFiles } from '../../support/project.mjs';

const workspace = temporaryFolder();

/** An environment with no Rust, and no network for npm. */
export const NODE_ALONE = { ...onlyNode(), npm_config_offline: 'true' };

/** What a clone holds. Packing builds, which must not happen under the other tests' feet. */
export const clone = copyOfSources();
linkTools(clone);
await succeed('npm', ['pack', '--pack-destination', workspace], { cwd: clone, env: NODE_ALONE });
export const tarball = join(
  workspace,
  readdirSync(workspace).find((name) => name.endsWith('.tgz')),
);

export const consumers = writeFiles(join(workspace, 'consumers'), { 'package.json': '{ "type": "module" }' });
cpSync(new URL('../fixtures/consumers', import.meta.url), consumers, { recursive: true });
await succeed('npm', ['install', '--no-audit', '--no-fund', tarball], { cwd: consumers, env: NODE_ALONE });

/** Runs Node in one of the projects, and returns what it prints. */
export const nodeIn = (project, ...args) => succeed(process.execPath, args, { cwd: join(consumers, project) });

const RESULT = {
  verdicts: [true, true, false],
  values: [true, false],
  patterns: [true, false],
  changed: '15 €',
  refusal: 'MALFORMED_XML',
};

/** Checks what `count` runs of fixtures/consumers/comparison.mjs gave. */
export function assertCompared(results, count) {
  assert.deepEqual(results, Array(count).fill(RESULT));
}
