import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import * as domeq from 'domeq';
import { DOMS } from '../support/doms.mjs';

const { deepEqual, diff, evaluate, html, isEqualNode, isSameNode, toMarkup, toPlain, toTree, xml } = domeq;

const SHIP = `<!DOCTYPE ship SYSTEM "ship.dtd" [<!ENTITY port "<b>Bergen</b>"><!NOTATION chart PUBLIC "charts">]>
<ship xmlns:n="urn:n" n:flag="no" name="Petrel">
  <mast/><!-- aft --><n:sail>main<![CDATA[&]]></n:sail><?log on?><mast id="2"/>
</ship>`;
const names = (nodes) => nodes.map((node) => node.nodeName);

test('every node tells what the same node of jsdom does', () => {
  const page =
    '<!DOCTYPE html><title>t</title><p class=a>x<!--c--><svg><a xlink:href="#"/></svg><template>y</template>';
  for (const [tree, live] of [
    [toTree(xml(SHIP)), DOMS.jsdom.parseXml(SHIP)],
    [toTree(html(page)), DOMS.jsdom.parseHtml(page)],
  ]) {
    const pairs = new Map([[tree, live]]);
    for (const [own, theirs] of pairs) {
      for (const list of ['childNodes', 'attributes']) {
        assert.equal(own[list]?.length, theirs[list]?.length);
        for (const [index, node] of (own[list] ?? []).entries()) pairs.set(node, theirs[list][index]);
      }
    }
    for (const [own, theirs] of pairs) {
      for (const key of ['nodeType', 'nodeName', 'localName', 'prefix', 'namespaceURI', 'nodeValue', 'textContent']) {
        assert.equal(own[key], theirs[key] ?? null, `${key} of ${own.nodeName}`);
      }
      for (const key of ['parentNode', 'ownerDocument', 'firstChild', 'lastChild', 'previousSibling', 'nextSibling']) {
        assert.equal(own[key] && pairs.get(own[key]), theirs[key], `${key} of ${own.nodeName}`);
      }
      assert.equal(own.hasChildNodes(), theirs.hasChildNodes());
    }
  }
});

test('elements and attributes are found by name, and a missing one is null', () => {
  const ship = toTree(xml(SHIP)).documentElement;
  const [first, last] = [ship.firstChildElement(), ship.lastChildElement('mast')];
  assert.equal(first.nextSiblingElement('mast'), last);
  assert.equal(last.previousSiblingElement(), ship.namedItem('n:sail'));
  assert.equal(ship.namedItem('log').nodeType, domeq.PROCESSING_INSTRUCTION_NODE);
  assert.deepEqual([ship.getAttribute('n:flag'), ship.getAttributeNS('urn:n', 'flag')], ['no', 'no']);
  assert.equal(ship.attributes.getNamedItem('name'), ship.attributes.item(2));
  assert.deepEqual([ship.hasAttributes(), first.hasAttributes()], [true, false]);
  const missing = [ship.namedItem('keel'), last.nextSiblingElement(), ship.getAttribute('x'), ship.childNodes.item(9)];
  assert.deepEqual(missing, [null, null, null, null]);
  assert.equal(toTree(html('<p ID=a>')).firstChildElement('p').getAttribute('Id'), 'a');
});

test('a doctype has its identifiers, subset, entities and notations', () => {
  const { doctype } = toTree(xml(SHIP));
  assert.deepEqual([doctype.name, doctype.publicId, doctype.systemId], ['ship', null, 'ship.dtd']);
  assert.match(doctype.internalSubset, /^<!ENTITY port.*"charts">$/);
  assert.deepEqual(names(doctype.entities.getNamedItem('port').childNodes), ['b']);
  assert.equal(doctype.notations[0].publicId, 'charts');
  assert.equal(doctype.hasChildNodes(), false);
});

test('positions are known for parsed nodes alone', () => {
  const place = (node) => [node.lineNumber, node.columnNumber];
  const document = toTree(xml(SHIP));
  assert.deepEqual(place(document.documentElement.namedItem('n:sail')), [3, 22]);
  assert.deepEqual(place(toTree(html('<p>\n\n<b>')).firstChild.lastChild), [3, -1]);
  assert.deepEqual(place(document.createElement('new')), [-1, -1]);
  assert.deepEqual(place(toTree(toPlain(document)).lastChild), [-1, -1]);
});

test('a tree keeps all that its input has', () => {
  const { body } = DOMS.jsdom.parseHtml('<div></div><template><td>\uD800</td></template>');
  body.firstChild.attachShadow({ mode: 'open' }).innerHTML = '<slot></slot>';
  const typed = { nodeType: 1, nodeName: 'n', type: 'xs:integer', childNodes: [{ nodeType: 3, nodeValue: null }] };
  for (const input of [body, typed, xml(SHIP), xml('<!DOCTYPE a SYSTEM "a"><a b="&c;">&d;</a>'), html('')]) {
    const tree = toTree(input);
    for (const copy of [tree, tree.cloneNode(), toTree(tree)]) assert.deepEqual(toPlain(copy), toPlain(input));
  }
});

test('template content and a shadow root are fragments when they are the input', () => {
  const host = (source) => ({ nodeType: 1, nodeName: 'a', shadowRoot: toPlain(html(source)) });
  for (const inner of [
    (source) => toTree(html(`<template>${source}</template>`)).firstChild.content,
    (source) => toTree(host(source)).shadowRoot,
  ]) {
    const node = inner('<b>x</b>');
    for (const areEqual of [isEqualNode, deepEqual, (a, b) => diff(a, b).equal]) {
      assert.equal(areEqual(node, inner('<b>y</b>')), false);
      assert.equal(areEqual(node, html('<b>x</b>')), true);
      assert.equal(areEqual(node.ownerDocument.importNode(node), html('<b>x</b>')), true);
    }
    assert.equal(toMarkup(node, { format: 'html' }), '<b>x</b>');
    assert.equal(evaluate(node, '*/..')[0], node);
  }
});

test("evaluate returns the tree's own handles", () => {
  const ship = toTree(xml(SHIP)).documentElement;
  const [attribute, mast, ...rest] = evaluate(ship.firstChildElement(), '../@name | following-sibling::mast');
  assert.equal(attribute, ship.getAttributeNode('name'));
  assert.equal(mast, ship.lastChildElement());
  assert.equal(rest.length, 0);
  assert.equal(evaluate(attribute, '..')[0], ship);
});

test('another copy of the package reads a tree as a live node', async () => {
  const other = await import('domeq/slim');
  await other.init(readFileSync(createRequire(import.meta.url).resolve('domeq/domeq.wasm')));
  for (const input of [xml(SHIP), html('<template><b a=1>x</b></template>')]) {
    const tree = toTree(input);
    assert.deepEqual(other.toPlain(tree), toPlain(input));
    assert.ok(isEqualNode(other.toTree(tree), tree));
    assert.equal(isSameNode(other.toTree(tree), tree), false);
  }
});

test('a document tells the encoding that it was read from', () => {
  const declaring = (name) => `<?xml version="1.0" encoding="${name}"?><a/>`;
  for (const [input, wanted] of [
    [xml(Buffer.from(declaring('sjis'))), 'Shift_JIS'],
    [xml(Buffer.from(declaring('latin1'))), 'ISO-8859-1'],
    [xml(Buffer.from('\uFEFF<a/>', 'utf16le')), 'UTF-16LE'],
    [xml(declaring('latin1')), 'UTF-8'],
    [html(Buffer.from('<p>é', 'latin1')), 'windows-1252'],
  ]) {
    const tree = toTree(input);
    assert.deepEqual([tree.characterSet, tree.inputEncoding], [wanted, wanted]);
  }
});
