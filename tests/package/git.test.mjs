// npm installs the development dependencies to build a git URL. They come from its cache, or else from the registry.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { copyOfSources, onlyNode, succeed, temporaryFolder, writeFiles } from '../support/project.mjs';

test('npm install from a git URL needs no Rust', async () => {
  const repository = copyOfSources();
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgSign=false'];
  for (const args of [['init'], ['add', '.'], [...author, 'commit', '--no-verify', '-m', 'All']]) {
    await succeed('git', args, { cwd: repository });
  }
  const cwd = writeFiles(temporaryFolder(), { 'package.json': '{}' });
  const install = ['install', '--prefer-offline', '--no-audit', '--no-fund', `git+${pathToFileURL(repository)}`];
  // Git's own scripts need the other three.
  await succeed('npm', install, { cwd, env: onlyNode('git', 'basename', 'sed', 'uname'), timeout: 600_000 });

  const script = `const { isEqualNode, xml } = require('domeq');
    ['<a></a>', '<b/>'].map((other) => isEqualNode(xml('<a/>'), xml(other))).join()`;
  assert.equal(await succeed(process.execPath, ['--print', script], { cwd }), 'true,false\n');
});
