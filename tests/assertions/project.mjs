// A consumer's project: the fixtures, a copy of the built package, links to the runners, and no configuration of ours.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/lib/process.mjs';
import { execute, linkTools, temporaryFolder, writeFiles } from '../support/project.mjs';

/** Returns a function that runs Node in the project, without colour unless `env` asks for it. */
export function makeProject(fixtures) {
  const cwd = writeFiles(temporaryFolder(), { 'package.json': '{ "private": true }' });
  cpSync(join(root, 'tests/assertions/fixtures', fixtures), cwd, { recursive: true });
  linkTools(cwd);
  for (const path of ['package.json', 'pkg/dist']) {
    cpSync(join(root, path), join(cwd, 'node_modules/domeq', path), { recursive: true });
  }
  return (args, env = { NO_COLOR: '1' }) => execute(process.execPath, args, { cwd, env });
}
