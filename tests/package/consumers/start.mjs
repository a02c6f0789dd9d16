import assert from 'node:assert/strict';
import { readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { execute, writeFiles } from '../../support/project.mjs';
import { clone, NODE_ALONE } from './installed.mjs';

const start = (folder, ...args) =>
  execute('npm', ['start', '--silent', '--', ...args], { cwd: join(clone, folder), env: NODE_ALONE });

describe('npm start, with Node alone', () => {
  test('builds, and shows each way in which the rule sets part', async () => {
    rmSync(join(clone, 'pkg/dist'), { recursive: true });
    const { status, stdout, stderr } = await start('.');
    assert.equal(status, 0, stderr);
    const verdicts = stdout.match(/ {2}(equal|different)$/gm).map((word) => Number(word.trim() === 'equal'));
    assert.deepEqual(verdicts.join('').match(/.../g), ['111', '011', '001', '000', '111']);
  });

  test('is the command, with paths from where it is typed, and builds no second time', async () => {
    const builtAt = () => statSync(join(clone, 'pkg/dist/cli.cjs')).mtimeMs;
    const before = builtAt();
    const { status, stdout } = await start('examples', '--json', 'documents/order.xml', 'documents/order-amended.xml');
    assert.equal(JSON.parse(stdout).differences[0].actual.value, '12');
    assert.equal(status, 1);
    assert.equal(builtAt(), before);
  });

  test('builds again once a source has changed', async () => {
    const manifest = JSON.parse(readFileSync(join(clone, 'package.json'), 'utf8'));
    writeFiles(clone, { 'package.json': JSON.stringify({ ...manifest, version: '9.9.9' }) });
    assert.equal((await start('.', '--version')).stdout, '9.9.9\n');
  });
});
