// Counterparts of the isEqualNode and isSameNode tests of the W3C DOM Level 3 Core suite, under their numbers.
// They use a document of our own. Nodes that the originals create, clone or import come from slimdom.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { isEqualNode, isSameNode, toPlain, xml } from 'domeq';
import { parseXmlDocument } from 'slimdom';
import { needsData, readData } from '../support/data.mjs';
import { attribute, cdata, comment, element, instruction, text, throughJson, XHTML } from '../support/nodes.mjs';

const CREW = `<?xml version="1.0"?>
<!DOCTYPE crew [
  <!ENTITY ship "Petrel">
  <!ENTITY port "Bergen">
  <!NOTATION chart PUBLIC "charts">
  <!NOTATION photo SYSTEM "photos">
  <!ATTLIST hand watch CDATA "first">
]>
<crew xmlns="urn:crew">
  <hand rank="mate"><post>Bridge</post><![CDATA[<on leave>]]> in &port;</hand>
  <hand><post>Galley</post><?page on?></hand>
</crew>`;

const load = () => parseXmlDocument(CREW);
const emptyDocument = () => load().implementation.createDocument('urn:crew', 'crew', null);
const named = (document, name, index = 0) => document.getElementsByTagName(name)[index];
const doctype = () => toPlain(xml(CREW)).childNodes.find(({ nodeType }) => nodeType === 10);
const member = (nodes, name) => nodes.find(({ nodeName }) => nodeName === name) ?? assert.fail(`no ${name}`);
const w3c = (name) => xml(readData(`suites/dom3-core/files/${name}`));

function assertVerdict(expected, a, b) {
  assert.equal(isEqualNode(a, b), expected);
  assert.equal(isEqualNode(b, a), expected);
  assert.equal(isEqualNode(throughJson(toPlain(a)), b), expected);
}
const equal = (a, b) => assertVerdict(true, a, b);
const different = (a, b) => assertVerdict(false, a, b);

function bridgePost(document) {
  const post = document.createElementNS('urn:crew', 'post');
  post.appendChild(document.createTextNode('Bridge'));
  return post;
}

describe('nodeisequalnode', () => {
  test('01 a document loaded twice', () => {
    equal(xml(CREW), xml(CREW.replace('rank="mate"', "rank='mate'")));
    equal(load(), load());
  });
  test('02 two new documents', () => equal(emptyDocument(), emptyDocument()));
  test('03 a document in UTF-8 and in UTF-16', () => {
    const [utf8, utf16] = [xml(Buffer.from(CREW)), xml(Buffer.from(`\uFEFF${CREW}`, 'utf16le'))];
    equal(utf8, utf16);
    equal(toPlain(utf8).childNodes.at(-1), toPlain(utf16).childNodes.at(-1));
  });
  test("04 a document and a new element's owner", () => {
    const document = load();
    equal(document, document.createElementNS(XHTML, 'h:p').ownerDocument);
  });
  test('05 documents with other content', () => {
    different(xml(CREW.replace('?>', ' standalone="yes"?>').replace('Galley', 'Hold')), xml(CREW));
  });
  test('06 new elements of one document', () => {
    const document = load();
    equal(document.createElementNS(XHTML, 'h:html'), document.createElementNS(XHTML, 'h:html'));
  });
  test('07 new elements of two documents', () => {
    equal(load().createElementNS(XHTML, 'h:html'), load().createElementNS(XHTML, 'h:html'));
  });
  test('08 a parsed element and a built one', () => {
    const document = load();
    equal(named(document, 'post'), bridgePost(document));
  });
  test('09 a parsed element and one built in another document', () => {
    equal(named(load(), 'post'), bridgePost(emptyDocument()));
  });
  test('10 elements with other text', () => different(named(load(), 'post'), named(load(), 'post', 1)));
  test('11 imported elements', () => {
    const hand = named(load(), 'hand');
    different(hand, emptyDocument().importNode(hand, false));
    equal(hand, load().importNode(hand, true));
    // A validating DOM leaves a default behind when the new document has no DTD.
    const withoutDefault = emptyDocument().importNode(hand, true);
    withoutDefault.removeAttribute('watch');
    different(hand, withoutDefault);
  });
  test('12 the document element and itself', () => {
    const document = load();
    equal(document.documentElement, document.documentElement);
  });
  test('13 shallow and deep clones', () => {
    const hand = named(load(), 'hand');
    different(hand, hand.cloneNode(false));
    equal(hand, hand.cloneNode(true));
  });
  test('14 a Level 1 attribute, whose localName is null, and a Level 2 one', () => {
    different({ ...attribute('root', ''), localName: null }, load().createAttributeNS(null, 'root'));
  });
  test('15 a parsed attribute and a new one', () => {
    equal(named(load(), 'hand').getAttributeNode('rank'), attribute('rank', 'mate'));
  });
  test('16 a default attribute and its clone', () => {
    const hand = member(member(toPlain(xml(CREW)).childNodes.slice(1), 'crew').childNodes, 'hand');
    equal(member(hand.attributes, 'watch'), named(load(), 'hand').getAttributeNode('watch').cloneNode(true));
  });
  test('17 an imported attribute', () => {
    const created = load().createAttributeNS(null, 'root');
    equal(created, emptyDocument().importNode(created, true));
  });
  test('18 an adopted attribute', () => {
    const create = () => load().createAttributeNS(null, 'title');
    equal(create(), emptyDocument().adoptNode(create()));
  });
  test('19 attributes in other namespaces', () => {
    different(attribute('lang', '', 'http://www.w3.org/XML/1998/namespace'), attribute('lang', ''));
  });
  test('20 an element and an attribute of one name', () => {
    different(element('h:html', [], [], XHTML), attribute('h:html', '', XHTML));
  });
  test('21 parsed doctypes', () => equal(doctype(), doctype()));
  test('22 new doctypes', () => {
    const create = () => load().implementation.createDocumentType('crew', '', '');
    equal(create(), create());
  });
  test('25 entities', () => {
    equal(member(doctype().entities, 'ship'), member(doctype().entities, 'ship'));
    different(member(doctype().entities, 'ship'), member(doctype().entities, 'port'));
  });
  test('26 notations', () => {
    equal(member(doctype().notations, 'chart'), member(doctype().notations, 'chart'));
    different(member(doctype().notations, 'chart'), member(doctype().notations, 'photo'));
  });
  test('27 an entity and a notation', () => {
    different(member(doctype().entities, 'ship'), member(doctype().notations, 'chart'));
  });
  for (const [title, method, plain, ...target] of [
    ['28 text', 'createTextNode', text],
    ['29 comments', 'createComment', comment],
    ['31 CDATA sections', 'createCDATASection', cdata],
    ['32 processing instructions', 'createProcessingInstruction', instruction, 'page'],
  ]) {
    test(title, () => {
      const create = (data) => load()[method](...target, data);
      equal(create(''), create(''));
      equal(create('one'), plain(...target, 'one'));
      different(create('one'), create('two'));
    });
  }

  test("01, 03 and 05 on the suite's own files", needsData, () => {
    equal(w3c('hc_staff.xml'), w3c('hc_staff.xml'));
    equal(w3c('barfoo_utf8.svg'), w3c('barfoo_utf16.svg'));
    different(w3c('barfoo_standalone_yes.xml'), w3c('barfoo.xml'));
  });
});

describe('nodeissamenode', () => {
  const document = load();
  const declarations = doctype();
  const twice = (get) => [get(), get()];
  const fresh = emptyDocument();
  for (const [title, expected, [a, b]] of [
    ['01 a document loaded twice', false, twice(load)],
    ['02 a doctype', true, twice(() => document.doctype)],
    ['03 an element', true, twice(() => named(document, 'hand'))],
    ['04 two new elements', false, twice(() => document.createElementNS(XHTML, 'h:br'))],
    ['05 the document element', true, twice(() => document.documentElement)],
    ['06 an attribute', true, twice(() => named(document, 'hand').getAttributeNode('rank'))],
    ['07 an entity', true, twice(() => member(declarations.entities, 'port'))],
    ['08 a notation', true, twice(() => member(declarations.notations, 'chart'))],
    ['09 a doctype and its entity', false, [declarations, member(declarations.entities, 'ship')]],
    ['10 a document and its new element', false, [fresh, fresh.createElementNS('urn:crew', 'crew')]],
  ]) {
    test(title, () => assert.equal(isSameNode(a, b), expected));
  }
});
