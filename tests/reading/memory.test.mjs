import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { html, init, isEqualNode, toPlain, xml } from 'domeq/slim';
import { DOMS } from '../support/doms.mjs';

/** The package keeps its instance to itself, so this watches it being made. */
async function loadMemory(t) {
  const instantiate = t.mock.method(WebAssembly, 'instantiate');
  await init(readFileSync(createRequire(import.meta.url).resolve('domeq/domeq.wasm')));
  const made = await Promise.all(instantiate.mock.calls.map((call) => call.result));
  return made.find(({ instance }) => instance?.exports.isEqualNode).instance.exports.memory;
}

test('memory stays flat over thousands of calls in one synchronous loop, failing ones too', async (t) => {
  const memory = await loadMemory(t);
  const source = `<p>${`<b title="é">${'text '.repeat(50)}</b>`.repeat(8)}</p>`;
  const [live, plain] = [DOMS.slimdom.parseXml(source), toPlain(xml(source))];
  const resolve = () => assert.fail('thrown through wasm');
  const round = (count) => {
    assert.equal(isEqualNode(xml(Buffer.from(source)), live), true);
    assert.equal(isEqualNode(xml(source), plain), true);
    assert.equal(isEqualNode(html(`<new-element-${count}>${source}`), html(source)), false);
    assert.throws(() => toPlain(xml(`${source}<`)), { code: 'MALFORMED_XML' });
    assert.throws(() => toPlain(html(source), { limits: { nodes: 20 } }), { code: 'LIMIT_EXCEEDED' });
    assert.throws(() => toPlain(xml(`<!DOCTYPE p SYSTEM "d">${source}`, { resolve })), /thrown through wasm/);
  };
  for (let count = 0; count < 100; count++) round(count);
  const settled = memory.buffer.byteLength;
  for (let count = 100; count < 2000; count++) round(count);
  assert.equal(memory.buffer.byteLength, settled);
});
