// The tests of the W3C DOM Level 3 Core suite that create, clone, import or adopt nodes, on our own tree.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { toTree, xml } from 'domeq';
import { XHTML } from '../support/nodes.mjs';

const CREW = `<!DOCTYPE crew [
  <!ENTITY ship "Petrel"> <!ENTITY port "Bergen">
  <!NOTATION chart PUBLIC "charts"> <!NOTATION photo SYSTEM "photos">
  <!ATTLIST hand watch CDATA "first">
]>
<crew xmlns="urn:crew"><hand rank="mate"><post>Bridge</post></hand></crew>`;

const load = () => toTree(xml(CREW));
const hand = (document = load()) => document.documentElement.firstChild;
const twice = (make, document = load()) => [make(document), make(document)];
const ofTwo = (make) => [make(load()), make(load())];
const withCopy = (node, copy) => [node, copy(node)];

function newDocument() {
  const document = toTree({ nodeType: 9 });
  document.appendChild(document.createElementNS('urn:crew', 'crew'));
  return document;
}

function post(document) {
  const element = document.createElementNS('urn:crew', 'post');
  element.appendChild(document.createTextNode('Bridge'));
  return element;
}

function rank() {
  const attribute = load().createAttributeNS(null, 'rank');
  attribute.value = 'mate';
  return attribute;
}

function adopted(attribute) {
  newDocument().documentElement.setAttributeNode(attribute);
  return attribute;
}

const root = (document) => document.createElementNS(XHTML, 'h:html');
const lang = (namespace) => load().createAttributeNS(namespace, namespace ? 'xml:lang' : 'lang');

for (const [title, expected, make] of [
  ['02 two new documents', true, () => ofTwo(newDocument)],
  ["04 a document and a new element's owner", true, () => withCopy(load(), (it) => root(it).ownerDocument)],
  ['06 new elements of one document', true, () => twice(root)],
  ['07 new elements of two documents', true, () => ofTwo(root)],
  ['08 a parsed element and a built one', true, () => withCopy(hand().firstChild, (it) => post(it.ownerDocument))],
  ['09 one built in another document', true, () => [hand().firstChild, post(newDocument())]],
  ['11 a shallow import', false, () => withCopy(hand(), (it) => newDocument().importNode(it, false))],
  ['11 a deep import', true, () => withCopy(hand(), (it) => load().importNode(it, true))],
  ['13 a shallow clone', false, () => withCopy(hand(), (it) => it.cloneNode(false))],
  ['13 a deep clone', true, () => withCopy(hand(), (it) => it.cloneNode(true))],
  ['14 a null localName', false, () => [toTree({ nodeType: 2, nodeName: 'lang', localName: null }), lang(null)]],
  ['15 a parsed attribute and a new one', true, () => [hand().getAttributeNode('rank'), rank()]],
  ['16 a default attribute and its clone', true, () => withCopy(hand().attributes[1], (it) => it.cloneNode())],
  ['17 an imported attribute', true, () => withCopy(rank(), (it) => newDocument().importNode(it))],
  ['18 an adopted attribute', true, () => [rank(), adopted(rank())]],
  ['19 attributes in other namespaces', false, () => [lang('http://www.w3.org/XML/1998/namespace'), lang(null)]],
  ['20 an element and an attribute', false, () => [root(load()), load().createAttributeNS(XHTML, 'h:html')]],
  ['21 parsed doctypes', true, () => ofTwo((it) => it.doctype)],
  ['22 new doctypes', true, () => ofTwo((it) => it.createDocumentType('crew', null, null))],
  ['25 entities', true, () => ofTwo((it) => it.doctype.entities.getNamedItem('port'))],
  ['26 notations', true, () => ofTwo((it) => it.doctype.notations.getNamedItem('chart'))],
  ['27 an entity and a notation', false, () => [load().doctype.entities[0], load().doctype.notations[0]]],
  ['28 text', true, () => twice((it) => it.createTextNode('one'))],
  ['29 comments', false, () => ['one', 'two'].map((data) => load().createComment(data))],
  ['31 CDATA sections', true, () => twice((it) => it.createCDATASection('one'))],
  ['32 instructions', false, () => ['one', 'two'].map((data) => load().createProcessingInstruction('page', data))],
]) {
  test(`nodeisequalnode ${title}`, () => {
    const [a, b] = make();
    assert.deepEqual([a.isEqualNode(b), b.isEqualNode(a)], [expected, expected]);
  });
}

for (const [title, expected, make] of [
  ['01 a document loaded twice', false, () => ofTwo((it) => it)],
  ['02 a doctype', true, () => twice((it) => it.doctype)],
  ['03 an element', true, () => twice(hand)],
  ['04 two new elements', false, () => twice(root)],
  ['05 the document element', true, () => twice((it) => it.documentElement)],
  ['06 an attribute', true, () => twice((it) => hand(it).getAttributeNode('rank'))],
  ['07 an entity', true, () => twice((it) => it.doctype.entities.getNamedItem('port'))],
  ['08 a notation', true, () => twice((it) => it.doctype.notations.getNamedItem('chart'))],
  ['09 a doctype and its entity', false, () => withCopy(load().doctype, (it) => it.entities[0])],
  ['10 a document and its new element', false, () => withCopy(newDocument(), root)],
]) {
  test(`nodeissamenode ${title}`, () => {
    const [a, b] = make();
    assert.equal(a.isSameNode(b), expected);
  });
}
