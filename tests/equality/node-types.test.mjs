// What counts, and what does not, for each type of node as the node compared.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { html, isEqualNode, isSameNode, toPlain, xml } from 'domeq';
import {
  attribute,
  cdata,
  comment,
  documentNode,
  element,
  fragment,
  instruction,
  text,
  throughJson,
} from '../support/nodes.mjs';
import { DIFFERENT, EQUAL, EQUAL_BUT_FOR_DOM3, EQUAL_ONLY_IN_XPATH, verdicts } from '../support/verdicts.mjs';

const entity = (nodeName, value = 'x') => ({ nodeType: 6, nodeName, childNodes: [text(value)] });
const notation = (nodeName) => ({ nodeType: 12, nodeName, systemId: 'viewer' });

/** For each type: a node, then edits of it with the verdicts that they must get. */
const TYPES = {
  element: [
    element('p:e', [attribute('a', '1'), attribute('p:b', '2', 'urn:p')], [text('x'), element('c')], 'urn:p'),
    [{ attributes: [attribute('p:b', '2', 'urn:p'), attribute('a', '1')] }, EQUAL],
    [{ baseURI: 'urn:elsewhere', type: undefined }, EQUAL],
    [{ attributes: [attribute('a', '1'), attribute('q:b', '2', 'urn:p')] }, EQUAL_BUT_FOR_DOM3],
    [{ nodeName: 'q:e' }, EQUAL_ONLY_IN_XPATH],
    [{ childNodes: [cdata('x'), comment('n'), element('c')] }, EQUAL_ONLY_IN_XPATH],
    [{ nodeName: 'p:E' }, DIFFERENT],
    [{ namespaceURI: 'urn:q' }, DIFFERENT],
    [{ attributes: [attribute('a', '1')] }, DIFFERENT],
    [{ childNodes: [element('c'), text('x')] }, DIFFERENT],
  ],
  attribute: [
    attribute('p:a', '1', 'urn:p'),
    [{ specified: false }, EQUAL],
    [{ nodeName: 'q:a' }, EQUAL_BUT_FOR_DOM3],
    [{ nodeName: 'p:b' }, DIFFERENT],
    [{ namespaceURI: 'urn:q' }, DIFFERENT],
    [{ nodeValue: '1.0' }, DIFFERENT],
  ],
  text: [text('x'), [{ nodeValue: 'x ' }, DIFFERENT], [cdata('x'), EQUAL_ONLY_IN_XPATH]],
  CDATA: [cdata('x'), [{ nodeValue: 'y' }, DIFFERENT]],
  'entity reference': [
    { nodeType: 5, nodeName: 'e', childNodes: [text('value')] },
    [{ nodeName: 'f' }, EQUAL_ONLY_IN_XPATH],
    [{ childNodes: [text('other')] }, DIFFERENT],
  ],
  entity: [entity('e'), [entity('f'), DIFFERENT], [entity('e', 'y'), DIFFERENT]],
  'processing instruction': [instruction('go', 'x'), [{ nodeName: 'Go' }, DIFFERENT], [{ nodeValue: '' }, DIFFERENT]],
  comment: [comment('x'), [{ nodeValue: 'y' }, DIFFERENT]],
  document: [
    documentNode(element('a')),
    [{ childNodes: [{ nodeType: 10, nodeName: 'a' }, element('a')] }, EQUAL_ONLY_IN_XPATH],
    [fragment(element('a')), EQUAL_ONLY_IN_XPATH],
    [{ childNodes: [element('b')] }, DIFFERENT],
  ],
  doctype: [
    {
      nodeType: 10,
      nodeName: 'a',
      publicId: 'public',
      systemId: 'system',
      internalSubset: '<!--s-->',
      entities: [entity('e'), entity('f')],
      notations: [notation('m'), notation('n')],
    },
    [{ entities: [entity('f'), entity('e')], notations: [notation('n'), notation('m')] }, EQUAL],
    [{ internalSubset: null }, EQUAL_BUT_FOR_DOM3],
    [{ entities: [entity('e'), entity('f', 'y')] }, EQUAL_BUT_FOR_DOM3],
    [{ notations: [notation('m')] }, EQUAL_BUT_FOR_DOM3],
    [{ nodeName: 'b' }, DIFFERENT],
    [{ publicId: 'other' }, DIFFERENT],
    [{ systemId: 'other' }, DIFFERENT],
  ],
  fragment: [fragment(element('b'), text('x')), [{ childNodes: [element('b')] }, DIFFERENT]],
  notation: [notation('n'), [{ nodeName: 'm' }, DIFFERENT]],
  namespace: [
    { nodeType: 13, nodeName: '#namespace', prefix: 'p', localName: 'p', namespaceURI: 'urn:p', nodeValue: 'urn:p' },
    [{ prefix: 'q', localName: 'q' }, DIFFERENT],
    [{ namespaceURI: 'urn:q', nodeValue: 'urn:q' }, DIFFERENT],
  ],
};

for (const [type, [node, ...edits]] of Object.entries(TYPES)) {
  describe(type, () => {
    test('equals its copy through JSON', () => assert.deepEqual(verdicts(node, throughJson(toPlain(node))), EQUAL));
    test('differs from every other type', () => {
      const equals = Object.keys(TYPES).filter((other) => isEqualNode(node, TYPES[other][0], { rules: 'whatwg' }));
      assert.deepEqual(equals, [type]);
    });
    for (const [edit, expected] of edits) {
      test(JSON.stringify(edit).slice(0, 100), () => {
        assert.deepEqual(verdicts(node, { ...node, ...edit }), expected);
        assert.deepEqual(verdicts({ ...node, ...edit }, node), expected);
      });
    }
  });
}

test('under dom3 a null value is not an empty one', () => {
  assert.equal(isEqualNode(instruction('go', null), instruction('go', '')), false);
});

test('null equals nothing, and is the same as nothing', () => {
  for (const [a, b] of [
    [null, text('')],
    [xml('<a/>'), null],
    [null, null],
  ]) {
    assert.equal(isEqualNode(a, b), false);
    assert.equal(isSameNode(a, b), false);
  }
});

test('isSameNode is identity, not equality', () => {
  const node = element('a');
  assert.equal(isSameNode(node, node), true);
  assert.equal(isSameNode(node, element('a')), false);
  assert.equal(isSameNode(xml('<a/>'), xml('<a/>')), false);
});

test('a plain tree needs only nodeType, and toPlain writes the format version on the root alone', () => {
  assert.equal(isEqualNode({ nodeType: 3, nodeValue: 'x' }, text('x')), true);
  assert.equal(isEqualNode({ nodeType: 9, childNodes: [{ nodeType: 1, nodeName: 'a' }] }, xml('<a/>')), true);
  const plain = toPlain(xml('<p:a xmlns:p="urn:p"/>'));
  const { domeq, localName, prefix, namespaceURI } = plain.childNodes[0];
  assert.deepEqual([plain.domeq, domeq, localName, prefix, namespaceURI], [1, undefined, 'a', 'p', 'urn:p']);
});

test('markup with exactly one element stands for it beside an element', () => {
  assert.deepEqual(verdicts(element('a'), xml('<?xml version="1.0"?>\n<!DOCTYPE a>\n<a/>\n')), EQUAL);
  const cell = toPlain(html('<td>1</td>')).childNodes[0];
  assert.deepEqual(verdicts(html('\n  <td>1</td>\n'), cell), EQUAL);
  assert.deepEqual(verdicts(html('<td>1</td><td>2</td>'), cell), DIFFERENT);
  assert.deepEqual(verdicts(html('<td>1</td>text'), cell), DIFFERENT);
  assert.deepEqual(verdicts(documentNode(element('a')), element('a')), DIFFERENT);
});

describe('normalize', () => {
  const parent = (...children) => element('a', [], [element('b', [], children)]);
  const normalized = (a, b) => isEqualNode(a, b, { normalize: true });

  test('joins adjacent text and drops empty text, at any depth', () => {
    const split = parent(text('x'), text(''), text('y'), element('c'), text(''));
    assert.equal(isEqualNode(split, xml('<a><b>xy<c/></b></a>')), false);
    assert.equal(normalized(split, xml('<a><b>xy<c/></b></a>')), true);
    assert.equal(normalized(split, xml('<a><b>x<c/>y</b></a>')), false);
  });
  test('leaves CDATA apart, even when it is empty', () => {
    assert.equal(normalized(parent(text('x'), cdata('y')), parent(text('xy'))), false);
    assert.equal(normalized(parent(cdata('x'), cdata('y')), parent(cdata('xy'))), false);
    assert.equal(normalized(parent(cdata('')), parent()), false);
  });
  test('keeps an empty text node that is itself compared', () => {
    assert.equal(normalized(text(''), text('')), true);
    assert.equal(normalized(text(''), text('x')), false);
  });
  test('joins the halves of a surrogate pair', () => {
    assert.equal(normalized(parent(text('\uD83D'), text('\uDE00')), parent(text('😀'))), true);
  });
});
