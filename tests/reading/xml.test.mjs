// What the conformance suite leaves out: our options, unread and external entities, and the wording of errors.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { deepEqual, isEqualNode, toPlain, xml } from 'domeq';
import { outline, refusal } from './outline.mjs';

const KEEP = { entityReferences: 'keep' };

describe('content', () => {
  test('line ends and attribute values are normalized, but not characters given by number', () => {
    assert.equal(outline(xml('<a b="1\r\n2\t3&#10;">x\r\ny\rz&#13;</a>')), "a[b=1 2 3\n]('x\ny\nz\r')");
  });

  test('CDATA sections stay apart from text', () => {
    assert.equal(outline(xml('<a>x<![CDATA[<]]>y</a>')), "a('x' #cdata-section'<' 'y')");
  });

  test('the internal subset gives defaults, namespaces and token types, also through parameter entities', () => {
    const subset = `<!ENTITY % p '<!ATTLIST a xmlns CDATA "urn:a" t NMTOKENS #IMPLIED d CDATA " 1 ">'>%p;`;
    const document = xml(`<!DOCTYPE a [${subset}]><a t=" x  y "/>`);
    assert.equal(outline(document), 'a[t=x y][xmlns=urn:a][d= 1 ]');
    assert.equal(toPlain(document).childNodes[1].namespaceURI, 'urn:a');
  });

  test('entities that hold markup are expanded, or kept with their children', () => {
    const source = '<!DOCTYPE a [<!ENTITY e "1<b>&f;</b>"><!ENTITY f "2">]><a>0&e;&amp;</a>';
    assert.equal(outline(xml(source)), "a('01' b('2') '&')");
    assert.equal(outline(xml(source, KEEP)), "a('0' &e;('1' b(&f;('2'))) '&')");
  });

  test('a fragment has any number of roots', () => {
    assert.equal(outline(xml(' x<a/><b/>', { as: 'fragment' })), "' x' a b");
    assert.equal(outline(xml(' <?xml version="1.0"?><a/><b/>', { as: 'fragment' })), 'a b');
    assert.equal(outline(xml('', { as: 'fragment' })), '');
  });
});

describe('an entity that an unread DTD may declare', () => {
  const book = (content) => xml(`<!DOCTYPE book SYSTEM "docbook.dtd">${content}`);
  const comparisons = {
    dom3: (a, b) => isEqualNode(a, b),
    whatwg: (a, b) => isEqualNode(a, b, { rules: 'whatwg' }),
  };
  for (const rules of ['xpath31', 'xpath40', 'xml', 'html']) {
    comparisons[rules] = (a, b) => deepEqual(a, b, { rules });
  }

  test('stays a reference', () => assert.equal(outline(book('<book>a&lsquo;b</book>')), "book('a' &lsquo; 'b')"));

  for (const [rules, areEqual] of Object.entries(comparisons)) {
    test(`compares by name under ${rules}`, () => {
      for (const around of [(it) => book(`<book>a${it}b</book>`), (it) => book(`<book title="a${it}b"/>`)]) {
        assert.equal(areEqual(around('&lsquo;'), around('&lsquo;')), true);
        assert.equal(areEqual(around('&lsquo;'), JSON.parse(JSON.stringify(toPlain(around('&lsquo;'))))), true);
        for (const other of ['&rsquo;', '', '&amp;lsquo;', '‘']) {
          assert.equal(areEqual(around('&lsquo;'), around(other)), false, other);
        }
      }
    });
  }

  test('is an error in a standalone document', () => {
    const source = '<?xml version="1.0" standalone="yes"?><!DOCTYPE a SYSTEM "a.dtd"><a>&e;</a>';
    assert.match(refusal(xml(source)).message, /&e; is not declared/);
    assert.match(refusal(xml(source, { resolve: () => '<!ENTITY e "">' })).message, /must declare &e; in its internal/);
  });

  test("is HTML's under an XHTML public identifier", () => {
    const doctype = '<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Strict//EN" "strict.dtd">';
    assert.equal(outline(xml(`${doctype}<p t="&eacute;">&nbsp;&LT;&other;</p>`)), "p[t=é]('\u00A0<' &other;)");
  });

  test('declarations after an unread parameter entity are not applied', () => {
    const subset = '<!ENTITY % p SYSTEM "p">%p;<!ENTITY e "x"><!ATTLIST a b CDATA "c">';
    assert.equal(outline(xml(`<!DOCTYPE a [${subset}]><a>&e;</a>`)), 'a(&e;)');
  });
});

describe('resolve', () => {
  const withFiles = (source, files, options) => xml(source, { resolve: (id) => files[id], ...options });
  const withDtd = (dtd, files) => withFiles('<!DOCTYPE a SYSTEM "a.dtd"><a>&e;</a>', { 'a.dtd': dtd, ...files });

  test('is asked once for each entity that is used, with both identifiers', () => {
    const calls = [];
    const subset = '<!ENTITY e SYSTEM "e.xml"><!ENTITY unused SYSTEM "unused.xml"><!ENTITY also "&unused;">';
    const source = `<!DOCTYPE a PUBLIC "-//A  B//EN" "a.dtd" [${subset}]><a>&e;&e;</a>`;
    assert.equal(outline(xml(source, { resolve: (...ids) => void calls.push(ids) })), 'a(&e; &e;)');
    assert.deepEqual(calls, [
      ['a.dtd', '-//A B//EN'],
      ['e.xml', null],
    ]);
  });

  test('an external entity has its own encoding and line ends', () => {
    const source = '<!DOCTYPE a [<!ENTITY e SYSTEM "e">]><a>&e;</a>';
    const files = { e: Buffer.from('\n<?xml encoding="ISO-8859-1"?><b>é\r\n</b>', 'latin1') };
    assert.equal(outline(withFiles(source, files)), "a(b('é\n'))");
    assert.equal(outline(withFiles(source, files, KEEP)), "a(&e;(b('é\n')))");
  });

  test('the internal subset wins over the external one', () => {
    const files = { d: '<!ENTITY e "outer"><!ENTITY f "!"><!ATTLIST a b CDATA "outer" c CDATA "2">' };
    const source = '<!DOCTYPE a SYSTEM "d" [<!ENTITY e "inner"><!ATTLIST a b CDATA "1">]><a>&e;&f;</a>';
    assert.equal(outline(withFiles(source, files)), "a[b=1][c=2]('inner!')");
  });

  test('parameter entities work within declarations and values', () => {
    const dtd = `<!ENTITY % module SYSTEM "m.ent">%module;<!ATTLIST%name;%list;><!ENTITY e "%quote;%name;%quote;">`;
    const files = { 'm.ent': `<!ENTITY % name "a"><!ENTITY % list "b CDATA 'c'"><!ENTITY % quote '"'>` };
    assert.equal(outline(withDtd(dtd, files)), `a[b=c]('"a"')`);
  });

  test('conditional sections nest, and the internal subset can switch them', () => {
    const dtd = `<!ENTITY % draft "IGNORE"><![ %draft; [<![INCLUDE[<!ENTITY e "draft">]]><![IGNORE[ <!any ]]>]]>
      <!ENTITY e "final">`;
    assert.equal(outline(withDtd(dtd)), "a('final')");
    const source = '<!DOCTYPE a SYSTEM "d" [<!ENTITY % draft "INCLUDE">]><a>&e;</a>';
    assert.equal(outline(withFiles(source, { d: dtd })), "a('draft')");
  });

  for (const [dtd, place, cause] of [
    ['<!ENTITY e "">\n<!ELEMENT a (b,c|d)>', 'a.dtd:2:17', /separator/],
    ['<![INCLUDE[<!ENTITY e "">', 'a.dtd:1:26', /expected "]]>"/],
    ['<![IGNORE[<![]]>', 'a.dtd:1:17', /expected "]]>"/],
    ['<!ENTITY e "">]]>', 'a.dtd:1:15', /expected a declaration/],
    ['<!ATTLIST a %none;>', 'a.dtd:1:13', /not declared or not resolved/],
    ['<!ENTITY % p "<!x>">\n %p;', 'a.dtd:2:2', /in %p;: expected a declaration/],
    ['<!ENTITY % p SYSTEM "self">%p;', 'self:1:1', /%p; refers to itself/],
    ['<?xml version="1.0"?>', 'a.dtd:1:20', /must give its encoding/],
    ['<!-- \0 -->', 'a.dtd:1:6', /U\+0000/],
    ['<!ENTITY e SYSTEM "open">', 'open:1:4', /<b>.* is never closed/],
  ]) {
    test(`a fault is placed in the external text: ${JSON.stringify(dtd)}`, () => {
      const { source, line, column, message } = refusal(withDtd(dtd, { self: '%p;', open: '<b>' }));
      assert.equal(`${source}:${line}:${column}`, place);
      assert.match(message, cause);
    });
  }

  test('what it throws comes back unchanged, and what it returns is checked', () => {
    const thrown = Symbol('thrown');
    const read = (resolve) => () => toPlain(xml('<!DOCTYPE a SYSTEM "d"><a/>', { resolve }));
    const fail = () => {
      throw thrown;
    };
    assert.throws(read(fail), (error) => error === thrown);
    assert.throws(
      read(async () => ''),
      { name: 'TypeError', message: /what resolve returns .* not Promise/ },
    );
  });

  test('it may use domeq itself', () => {
    const resolve = () => `<!ENTITY e "${isEqualNode(xml('<b/>'), xml('<b></b>'))}">`;
    assert.equal(outline(xml('<!DOCTYPE a SYSTEM "d"><a>&e;</a>', { resolve })), "a('true')");
  });
});

describe('errors', () => {
  test('name the source, the place and the cause, and show the line', () => {
    const { code, source, line, column, message } = refusal(xml('<a>\n  <é>text</b>\n</a>', { name: 'order.xml' }));
    assert.deepEqual([code, source, line, column], ['MALFORMED_XML', 'order.xml', 2, 10]);
    const cause = 'the end tag </b> does not match <é>, opened at line 2, column 3';
    assert.equal(message, `order.xml:2:10: ${cause}\n    <é>text</b>\n           ^`);
  });

  for (const [source, expected] of [
    ['', '1:1: the document has no root element'],
    ['<a>\n<b>', '2:4: <b>, opened at line 2, column 1, is never closed'],
    ['<a/><b/>', '1:5: a document has one root element; read it as a fragment to allow more'],
    ['<a>R&D</a>', '1:5: "&" must start a reference such as &name; or be written &amp;'],
    ['<a>&nbsp;</a>', '1:4: the entity &nbsp; is not declared'],
    ['<a b=c/>', '1:6: expected a value in quotes, but found "c"'],
    ['<a b="1" b="2"/>', '1:10: the attribute b is given twice'],
    ['<p:a/>', '1:1: the prefix "p" is not bound to a namespace'],
    ['<a>\r\r\n\x1B</a>', '3:1: the character U+001B is not allowed in XML'],
    ['\uFEFF<a>\uD800</a>', '1:4: the character U+D800 is not allowed in XML'],
    ['<!DOCTYPE a [<!ENTITY e "<b>">]>\n<a>&e;</a>', '2:4: in &e;: <b>, opened at line 2, column 4, is never closed'],
  ]) {
    test(expected, () => assert.equal(refusal(xml(source)).message.split('\n')[0], `XML:${expected}`));
  }

  test('show only the nearby part of a long line, and no control characters', () => {
    const { message } = refusal(xml(`<a>${'x'.repeat(9999)}\x1B[2J${'y'.repeat(9999)}</a>`));
    assert.match(message, /\n {2}…x{50}\\u001B\[2Jy+…\n {53}\^$/);
  });
});
