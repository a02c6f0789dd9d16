import assert from 'node:assert/strict';
import { test } from 'node:test';
import { root } from '../../scripts/lib/process.mjs';
import { succeed } from '../support/project.mjs';

test('the benchmark runs, and its contenders agree', async () => {
  assert.match(await succeed(process.execPath, ['benches/run.mjs', '--smoke'], { cwd: root }), /xmldom.* ms/);
});
