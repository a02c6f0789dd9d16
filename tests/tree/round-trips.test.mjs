import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { html, isEqualNode, toMarkup, toPlain, toTree, xml } from 'domeq';
import { needsData, readData, readSuite } from '../support/data.mjs';
import { DOMS } from '../support/doms.mjs';
import { throughJson } from '../support/nodes.mjs';
import { seeded } from '../support/random.mjs';
import { randomTree } from '../support/trees.mjs';

function assertRoundTrips(read, source, name) {
  const input = read(source);
  const tree = toTree(input);
  for (const copy of [tree, read(toMarkup(input)), read(tree.save()), throughJson(toPlain(tree))]) {
    assert.ok(isEqualNode(input, copy), name);
  }
  const indented = toMarkup(tree, { indent: 2 });
  assert.ok(toMarkup(read(indented), { indent: 2 }) === indented, name);
  tree.dispose();
}

const keepingReferences = (source) => xml(source, { entityReferences: 'keep' });

test('real documents equal themselves after markup, bytes and JSON', needsData, () => {
  const rows = readData('documents/SOURCES.tsv', 'utf8').trim().split('\n').slice(1);
  assert.ok(rows.length > 0);
  for (const [name] of rows.map((row) => row.split('\t'))) {
    const readers = name.endsWith('.html') ? [html] : [xml, keepingReferences];
    for (const read of readers) assertRoundTrips(read, readData(`documents/${name}`), name);
  }
});

test("so does every well-formed document of the W3C's XML suite", needsData, () => {
  const failures = [];
  for (const { id, input } of readSuite('xmlconf').filter(({ wellFormed }) => wellFormed)) {
    try {
      for (const read of [xml, keepingReferences]) assertRoundTrips(read, Buffer.from(input, 'base64'), id);
    } catch (error) {
      failures.push(`${id}: ${error.message}`);
    }
  }
  assert.deepEqual(failures, []);
});

test('so do generated trees, also when another parser reads the markup', () => {
  const random = seeded(3);
  for (let round = 0; round < 300; round++) {
    const plain = randomTree(random);
    const tree = toTree(plain);
    assert.ok(isEqualNode(throughJson(toPlain(tree)), plain));
    tree.normalize();
    assert.ok(isEqualNode(tree, plain, { normalize: true }));
    const markup = toMarkup(plain);
    for (const copy of [
      xml(markup),
      xml(tree.save({ encoding: 'utf-16' })),
      DOMS.slimdom.parseXml(markup).firstChild,
    ]) {
      assert.ok(isEqualNode(copy, tree), markup);
    }
  }
});

test('generated pages are written so that jsdom reads the same tree, or are refused', () => {
  const random = seeded(4);
  const page = toTree(html('')).ownerDocument;
  const make = (depth) => {
    if (depth === 0 || random.chance(0.3)) return page.createTextNode(random.pick(['x', '\n', '<b>', '&amp;', '\r']));
    const element = page.createElement(random.pick(['div', 'p', 'b', 'a', 'pre', 'li', 'table', 'br', 'style']));
    for (const child of random.several(2, () => make(depth - 1))) element.appendChild(child);
    return element;
  };
  const { body } = DOMS.jsdom.parseHtml('');
  let written = 0;
  for (let round = 0; round < 400; round++) {
    const root = page.createElement('div');
    root.appendChild(make(3));
    try {
      body.innerHTML = toMarkup(root);
    } catch (error) {
      assert.equal(error.code, 'UNWRITABLE');
      continue;
    }
    assert.ok(isEqualNode(body.firstChild, root, { normalize: true }), body.innerHTML);
    written++;
  }
  assert.ok(written > 200 && written < 400, `${written} were written`);
});

test('a stored plain tree of version 1 opens whole', () => {
  const stored = JSON.parse(readFileSync(new URL('fixtures/plain-v1.json', import.meta.url), 'utf8'));
  assert.deepEqual(toPlain(stored), stored);
  assert.deepEqual(toPlain(toTree(stored)), stored);
  const { domeq: _, ...unversioned } = stored;
  assert.deepEqual(toPlain(unversioned), stored);
  assert.throws(() => toPlain({ ...stored, domeq: 2 }), { code: 'INVALID_TREE', message: /version/ });
});
