import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { html, isEqualNode, toPlain, xml } from 'domeq';
import { DOMS } from '../support/doms.mjs';
import { attribute, cdata, comment, fragment, text, throughJson, toLive, toXml } from '../support/nodes.mjs';
import { seeded } from '../support/random.mjs';
import { randomPairs } from '../support/trees.mjs';
import { DIFFERENT, EQUAL, EQUAL_ONLY_IN_XPATH, verdicts } from '../support/verdicts.mjs';

const XML = '<list xmlns="urn:d" xmlns:p="urn:p" Kind="a"><p:item n="2">tea</p:item><!--note--><end/></list>';
const PAGE = `<!DOCTYPE html><html lang="en"><head><title>Tea</title></head><body><p class="a b" id="x">tea<br></p>
<!--note--><form action="/"><input name="firstChild"><select><option>1</option></select></form>
<template><i>inert</i></template><svg viewBox="0 0 1 1"><use xlink:href="#x"></use></svg></body></html>`;

/** The document equals its markup, its JSON and a second parse, and differs after each edit. */
function assertReads(parse, markup, source, edits) {
  const document = parse(source);
  for (const same of [markup(source), parse(source), throughJson(toPlain(document))]) {
    assert.deepEqual(verdicts(document, same), EQUAL);
  }
  for (const [from, to] of edits) {
    const edited = source.replaceAll(from, to);
    assert.deepEqual(verdicts(document, parse(edited)), DIFFERENT, to);
    assert.deepEqual(verdicts(markup(edited), document), DIFFERENT, to);
  }
}

for (const [name, { parseXml, parseHtml }] of Object.entries(DOMS)) {
  describe(name, () => {
    test('an XML document', () => {
      assertReads(parseXml, xml, XML, [
        ['n="2"', 'n="3"'],
        ['n="2"', 'm="2"'],
        ['tea', 'tee'],
        ['urn:p', 'urn:q'],
        ['<end/>', '<End/>'],
      ]);
    });

    test('an XML document without namespaces', () => {
      assertReads(parseXml, xml, '<a b="1"><c>x</c></a>', [['"1"', '"2"']]);
    });

    if (parseHtml) {
      test('an HTML document', () => {
        assertReads(parseHtml, html, PAGE, [
          ['id="x"', 'id="y"'],
          ['<br>', ''],
          ['>1<', '>2<'],
          ['"#x"', '"#y"'],
        ]);
      });
      test("a template's content is not its children", () => {
        const [a, b] = [parseHtml(PAGE), parseHtml(PAGE.replace('inert', 'other'))];
        assert.deepEqual(verdicts(a, b), EQUAL);
        assert.deepEqual(verdicts(toPlain(a.querySelector('template')).content, html('<i>inert</i>')), EQUAL);
      });
      test('an element and the markup for it', () => {
        assert.deepEqual(verdicts(parseHtml(PAGE).querySelector('p'), html('<p id=x class="a b">tea<br>')), EQUAL);
      });
    }

    test('an attribute, text, a comment and a fragment as the node compared', () => {
      const document = parseXml('<a b="1"/>');
      const holder = document.createDocumentFragment();
      holder.appendChild(document.createTextNode('1'));
      for (const [node, make] of [
        [document.documentElement.getAttributeNode('b'), (value) => attribute('b', value)],
        [document.createTextNode('1'), text],
        [document.createComment('1'), comment],
        [holder, (value) => fragment(text(value))],
      ]) {
        assert.deepEqual(verdicts(node, make('1')), EQUAL);
        assert.deepEqual(verdicts(node, make('2')), DIFFERENT);
      }
    });

    test("a doctype's identifiers", () => {
      const source = '<!DOCTYPE a PUBLIC "-//A//EN" "a.dtd"><a/>';
      assert.deepEqual(verdicts(parseXml(source), xml(source)), EQUAL);
      assert.deepEqual(verdicts(parseXml(source), xml(source.replace('a.dtd', 'b.dtd'))), EQUAL_ONLY_IN_XPATH);
    });

    test('the XML declaration and blank text around the root are not nodes', () => {
      assert.deepEqual(verdicts(parseXml('<?xml version="1.0"?>\n<a/>\n'), xml('<a/>')), EQUAL);
    });

    test('normalize changes neither side', () => {
      const document = parseXml('<a>x</a>');
      document.documentElement.appendChild(document.createTextNode('y'));
      assert.equal(isEqualNode(document, xml('<a>xy</a>')), false);
      assert.equal(isEqualNode(document, xml('<a>xy</a>'), { normalize: true }), true);
      assert.equal(document.documentElement.childNodes.length, 2);
    });
  });
}

// happy-dom has no CDATA sections, and linkedom no processing instructions or attribute namespaces to build with.
for (const name of ['jsdom', 'xmldom', 'slimdom']) {
  test(`${name} gives the verdicts of the plain trees that it was built from`, () => {
    const document = DOMS[name].parseXml('<a/>');
    for (const [a, b] of randomPairs(seeded(2), 300)) {
      assert.deepEqual(verdicts(toLive(document, a), toLive(document, b)), verdicts(a, b), `${toXml(a)}\n${toXml(b)}`);
      assert.deepEqual(verdicts(toLive(document, a), a), EQUAL, toXml(a));
    }
  });
}

for (const name of ['jsdom', 'linkedom', 'xmldom', 'slimdom']) {
  test(`the content of ${name}'s CDATA counts`, () => {
    const parse = (value) => DOMS[name].parseXml(`<a><![CDATA[${value}]]></a>`);
    assert.deepEqual(verdicts(parse('x'), parse('y')), DIFFERENT);
    assert.deepEqual(verdicts(parse('x').documentElement.firstChild, cdata('x')), EQUAL);
  });
}

// happy-dom's XML parser leaves prefixed attributes without a namespace.
for (const name of ['jsdom', 'linkedom', 'xmldom', 'slimdom']) {
  test(`${name}'s names take the nearest declaration, also one above the node compared`, () => {
    const source =
      '<a xmlns="urn:d" xmlns:p="urn:1"><b xmlns:p="urn:2" xmlns=""><p:c p:d="" xml:lang=""/><e/></b><p:f/></a>';
    const [live, plain] = [DOMS[name].parseXml(source), toPlain(xml(source))];
    assert.deepEqual(verdicts(live, plain), EQUAL);
    const [liveC, plainC] = [live.firstChild.firstChild.firstChild, plain.childNodes[0].childNodes[0].childNodes[0]];
    assert.deepEqual(verdicts(liveC, plainC), EQUAL);
    assert.deepEqual(verdicts(liveC.getAttributeNode('p:d'), attribute('p:d', '', 'urn:2')), EQUAL);
  });
}

test('every library equals every other', () => {
  const documents = Object.values(DOMS).map(({ parseXml }) => parseXml(XML));
  for (const a of documents) for (const b of documents) assert.deepEqual(verdicts(a, b), EQUAL);
});
