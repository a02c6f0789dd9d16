import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { describe, test } from 'node:test';
import * as domeq from 'domeq';
import { root } from '../../scripts/lib/process.mjs';
import { BROWSERS, usePage } from '../support/browser.mjs';
import { execute } from '../support/project.mjs';

const require = createRequire(import.meta.url);
const names = Object.keys(domeq).sort();
const wasmUrl = new URL(import.meta.resolve('domeq/domeq.wasm'));

test('import and require give the same functions', () => {
  assert.deepEqual({ ...require('domeq') }, { ...domeq });
});

test('domeq/slim asks for init, then works on inputs made by another entry', async () => {
  for (const slim of [await import('domeq/slim'), require('domeq/slim')]) {
    assert.deepEqual(Object.keys(slim).sort(), [...names, 'init'].sort());
    assert.throws(() => slim.isEqualNode(domeq.xml('<a/>'), domeq.xml('<a/>')), /init/);
    await assert.rejects(slim.init(), TypeError);
    await assert.rejects(slim.init('absent.wasm'), /ENOENT.*absent\.wasm/);
    await assert.rejects(slim.init(import.meta.url), /cannot load domeq's wasm from file:.*entries\.test/);
    await slim.init(slim === require('domeq/slim') ? require.resolve('domeq/domeq.wasm') : wasmUrl);
    assert.equal(slim.isEqualNode(domeq.xml('<a/>'), slim.xml('<a></a>')), true);
    assert.equal(domeq.isEqualNode(slim.xml('<a/>'), domeq.xml('<b/>')), false);
  }
});

test("it loads in Jest's jsdom environment, as CommonJS and as an ES module", async () => {
  const config = { testEnvironment: 'jsdom', transform: {}, roots: ['tests/package/fixtures/jest-jsdom'] };
  const jest = [require.resolve('jest/bin/jest'), '--runInBand', '--config', JSON.stringify(config)];
  const { status, stderr } = await execute(process.execPath, ['--experimental-vm-modules', ...jest], { cwd: root });
  assert.equal(status, 0, stderr);
  assert.match(stderr, /2 passed/);
});

for (const browser of BROWSERS) {
  describe(`entries in ${browser}`, () => {
    const evaluate = usePage(browser);

    test('a script tag defines the global, which importing the module leaves alone', async () => {
      const result = await evaluate(async () => {
        const script = Object.assign(document.createElement('script'), { src: '/pkg/dist/script/global.js' });
        await new Promise((resolve) => document.head.appendChild(script).addEventListener('load', resolve));
        const global = globalThis.domeq;
        const imported = await import('domeq');
        return {
          names: [global, imported].map((api) => Object.keys(api).sort()),
          verdicts: ['<a></a>', '<b/>'].map((source) => global.isEqualNode(global.xml('<a/>'), imported.xml(source))),
          kept: globalThis.domeq === global,
        };
      });
      assert.deepEqual(result, { names: [names, names], verdicts: [true, false], kept: true });
    });

    test('domeq/slim fetches the wasm', async () => {
      const verdicts = await evaluate(async () => {
        const { init, isEqualNode, xml } = await import('domeq/slim');
        await init('/pkg/dist/domeq.wasm');
        return ['<a></a>', '<b/>'].map((source) => isEqualNode(xml('<a/>'), xml(source)));
      });
      assert.deepEqual(verdicts, [true, false]);
    });
  });
}
