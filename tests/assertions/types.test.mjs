import assert from 'node:assert/strict';
import { it } from 'node:test';
import { makeProject } from './project.mjs';

const runNode = makeProject('types');
const TSC = 'node_modules/typescript/bin/tsc --noEmit --strict --skipLibCheck --target es2022 --module nodenext';

// Apart, because Vitest's matchers also take in those declared for Jest.
for (const [file, types] of [
  ['jest.cts', 'jest'],
  ['others.mts', 'node'],
]) {
  it(`tsc accepts the right calls in ${file}, and refuses the wrong ones`, async () => {
    const { status, stdout } = await runNode([...TSC.split(' '), '--types', types, file]);
    assert.equal(status, 0, stdout);
  });
}
