// Runs the built command among files of a test's own.
import { join } from 'node:path';
import { root } from '../../scripts/lib/process.mjs';
import { execute, temporaryFolder, writeFiles } from '../support/project.mjs';

export const COMMAND = join(root, 'pkg/dist/cli.cjs');

/** Returns `domeq(args, options)`, where `args` is a list or words with spaces between them. */
export function commandAmong(files) {
  const cwd = writeFiles(temporaryFolder(), files);
  const words = (args) => (Array.isArray(args) ? args : args.split(' '));
  const domeq = (args, options) => execute(process.execPath, [COMMAND, ...words(args)], { cwd, ...options });
  return Object.assign(domeq, { cwd });
}
