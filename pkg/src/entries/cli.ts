// The command `domeq EXPECTED ACTUAL`. Node exits with 1 on an uncaught error, which here would mean "different".
import { describeError } from '../cli/wording.js';

const TROUBLE = 2;

function giveUp(error: unknown): void {
  process.exitCode = TROUBLE;
  process.stderr.write(`domeq: ${describeError(error)}\n`);
}

process.on('uncaughtException', giveUp);
process.stderr.on('error', () => {});
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has seen enough, and the verdict stands.
  if (error.code !== 'EPIPE') giveUp(new Error(`cannot write the output: ${error.message}`));
});

// Imported late, so that a library that fails to load is trouble too.
import('../cli/run.js')
  .then(({ run }) => run(process.argv.slice(2)))
  .then(({ status, output }) => {
    // `process.exit` would cut off what a pipe has not taken yet.
    process.exitCode = status;
    if (output !== undefined) process.stdout.write(`${output}\n`);
  })
  .catch(giveUp);
