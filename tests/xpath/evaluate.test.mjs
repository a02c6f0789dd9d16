import assert from 'node:assert/strict';
import { test } from 'node:test';
import { evaluate, html, isEqualNode, isSameNode, toPlain, toTree, xml } from 'domeq';
import { DOMS } from '../support/doms.mjs';
import { attribute, element, text } from '../support/nodes.mjs';
import { seeded } from '../support/random.mjs';
import { randomDocument } from './generate.mjs';

const names = (nodes) => nodes.map((node) => node.nodeName).join(' ');

function check(input, cases, options) {
  for (const [xpath, wanted] of Object.entries(cases)) {
    const got = evaluate(input, xpath, options);
    assert.equal(Array.isArray(got) ? names(got) : got, wanted, xpath);
  }
}

function assertSameNodes(got, wanted) {
  assert.deepEqual(
    got.map((node, index) => node === wanted[index]),
    wanted.map(() => true),
  );
}

test("the specification's own examples", () => {
  check(xml('<a/>'), {
    'substring("12345", 1.5, 2.6)': '234',
    'substring("12345", 0, 3)': '12',
    'substring("12345", 0 div 0, 3)': '',
    'substring("12345", 1, 0 div 0)': '',
    'substring("12345", -42, 1 div 0)': '12345',
    'substring("12345", -1 div 0, 1 div 0)': '',
    'substring-after("1999/04/01", "19")': '99/04/01',
    'translate("--aaa--", "abc-", "ABC")': 'AAA',
    '5 mod -2': 1,
    '-5 mod 2': -1,
    '3 > 2 > 1': false,
    'round(-0.5)': -0,
    'round(0.49999999999999994)': 0,
    'concat(-0, 1 div 0, -1 div 0, 0 div 0, 1.50)': '0Infinity-InfinityNaN1.5',
    'string(1000000000000000000000)': '1000000000000000000000',
  });
});

test('an operator is a name where no operator can stand', () => {
  check(xml('<div><div>6</div><or>2</or><text>3</text><a-b>1</a-b></div>'), {
    'div/div div div/or': 3,
    '*/or * */text': 6,
    '* * *': 6231 * 6231,
    '//a-b -1': 0,
    '1div 2': 0.5,
  });
});

test('strings count characters', () => {
  check(xml('<a/>'), {
    'substring("a😀b", 2, 1)': '😀',
    'string-length("\ud800\uffff")': 2,
    'contains("\ud800", "\ue000")': false,
    'substring-before("\ud800\ue000", "\ue000")': '\ud800',
    'translate("\ud800\ud801", "\ud801", "😀")': '\ud800😀',
    'concat("\ud83d", "\ude00") = "😀"': true,
  });
});

for (const [name, { parseXml }] of Object.entries({ ...DOMS, toTree: { parseXml: (source) => toTree(xml(source)) } })) {
  test(`${name} gets its own nodes back, from anywhere in the tree`, () => {
    const root = parseXml('<r><a k="1">x</a><b/></r>').documentElement;
    const [a, b] = Array.from(root.childNodes);
    assertSameNodes(evaluate(b, '/r | preceding-sibling::* | . | //text()'), [root, a, a.firstChild, b]);
    const [k] = evaluate(b, '../a/@k');
    assert.equal(k.ownerElement, a);
    assertSameNodes(evaluate(k, 'following::*'), [b]);
    assertSameNodes(evaluate(b, '$v/.. | $v', { variables: { v: [b, a, b] } }), [root, a, b]);
  });
}

test('results for markup and plain input are frozen, and keep their place in the tree', () => {
  const source = xml('<r><a k="1">x</a><b/></r>');
  for (const input of [source, toPlain(source)]) {
    const [a, k, b] = evaluate(input, '/r/* | //@k');
    assert.ok(Object.isFrozen(a));
    assert.ok(isEqualNode(a, xml('<a k="1">x</a>')));
    assert.ok(isSameNode(evaluate(k, '../following-sibling::b')[0], b));
    assert.ok(isSameNode(evaluate(a, '@k')[0], k));
  }
});

test('a tree without a document has a root above its top', () => {
  check(element('a', [], [element('b')]), { '/a/b': 'b', '//*': 'a b', '//*[1]': 'a b', b: 'b', '..': '', '/': 'a' });
  check(attribute('k', 'v'), { '.': 'k', 'string(.)': 'v', '//node()': '' });
  check(text('x'), { '/text()': '#text', 'string(/)': 'x' });
});

test('variables', () => {
  const other = xml('<o><a>2</a></o>');
  const variables = { n: 2, s: '2', yes: true, none: [], other, again: other };
  const cases = { 'string(//a[$n])': '2', 'count(//a[$s])': 2, '$yes and not($none)': true };
  check(xml('<r><a>1</a><a>2</a></r>'), cases, { variables });
  check(xml('<r/>'), { 'count($other | $again | /)': 2, '($other//a | r)[/o]': 'a' }, { variables });
});

test('prefixes come from the caller, or else from the tree', () => {
  const source = xml('<r xmlns="urn:d" xmlns:p="urn:p" xmlns:q="urn:p" k="" p:k=""><p:a/><q:a/><a xml:lang="en"/></r>');
  check(source, { '//a': '', '//*:a': 'p:a q:a a', '//p:a': 'p:a q:a', '//@*': 'k p:k xml:lang', '//@q:*': 'p:k' });
  check(source, { '//p:a': 'a', '//a': 'p:a q:a', '//@k': 'k' }, { namespaces: { p: 'urn:d', '': 'urn:p' } });
  check(xml('<r><p:a xmlns:p="u"/><p:b xmlns:p="v"/><c xmlns="v"/></r>'), { '//p:*': 'p:a p:b' });
});

test('the namespace axis', () => {
  const source = xml('<r xmlns="urn:d" xmlns:p="urn:p"><a xmlns="" xmlns:p="urn:q" k=""><b/></a></r>');
  check(source, {
    'count(/*/namespace::*)': 3,
    'count(//namespace::* | //namespace::node())': 7,
    'string(//b/namespace::p)': 'urn:q',
    'string(/*/namespace::*[not(name())])': 'urn:d',
    '//namespace::p[. = "urn:q"]/..': 'a b',
    '//a/@k | //a/namespace::p | //a': 'a p k',
    '//a/namespace::p/following::*': 'b',
    '//a/namespace::p/self::*': '',
  });
  assert.ok(isEqualNode(evaluate(source, '//b/namespace::p')[0], { nodeType: 13, nodeName: 'p', nodeValue: 'urn:q' }));
  check(element('p:a', [], [], 'urn:undeclared'), { 'string(namespace::p)': 'urn:undeclared' });
});

test('id() knows id, xml:id and what the internal subset declares', () => {
  const subset =
    '<!-- <!ATTLIST d k ID #IMPLIED> --><!ATTLIST c n (ID|x) "a > b" k ID #IMPLIED><!ATTLIST d ID CDATA "4">';
  const source = xml(`<!DOCTYPE r [${subset}]><r><a id="1"/><b xml:id="2"/><c k="3"/><d k="4"/><e id="1"/></r>`);
  check(source, { 'id("4 3 2 1")': 'a b c' });
  const afterReference = (rest) => xml(`<!DOCTYPE a [<!ENTITY % p "">%p;${rest}]><a k="1"/>`);
  check(afterReference('<!ATTLIST a k ID #IMPLIED>'), { 'id(1)': 'a' });
  check(afterReference('<!-- <!ATTLIST a k ID #IMPLIED> -->'), { 'id(1)': '' });
});

test('in HTML a name without a prefix is an HTML element in any case', () => {
  check(html('<P ID=x><svg viewBox=1><a/></svg><a></a>'), {
    '//p | //A': 'P A',
    '//svg': '',
    '//*:svg/@viewBox | //*:svg/@viewbox | //@Id': 'id viewBox',
    'name(*)': 'p',
  });
});

test('entity references are transparent, and extension steps reach what XPath lacks', () => {
  const source = '<!DOCTYPE r [<!ENTITY e "b<i/>"><!NOTATION n SYSTEM "n">]><r xmlns:p="u">a&e;<![CDATA[c]]>d</r>';
  check(xml(source, { entityReferences: 'keep' }), {
    '/r/node()': '#text i #cdata-section',
    'concat(/r/text(), "|", /r/text()[2])': 'ab|cd',
    '//i/.. | //i/preceding-sibling::node()': 'r #text',
    '/doctype()/entity("e") | /doctype()/notation()': 'e n',
    '/r/entity-reference("e")/i': 'i',
    '/r/text-node()': '#text #cdata-section #text',
    'string(/r/xmlns("p"))': 'u',
  });
  const { body } = DOMS.jsdom.parseHtml('<div></div><template><b></b></template>');
  const shadowRoot = body.firstChild.attachShadow({ mode: 'open' });
  shadowRoot.innerHTML = '<i></i>';
  check(body, { '//b | //i': '', '*/template-content()/* | */shadow-root()/*': 'I B' });
  assertSameNodes(evaluate(body, 'div/shadow-root()/i[/i]/ancestor::node()'), [shadowRoot]);
});

test('errors have a code and a place', () => {
  const cases = [
    ['', 'XPST0003', 1],
    ['//a[', 'XPST0003', 5],
    ['//a[1 2]', 'XPST0003', 7],
    ['a/', 'XPST0003', 3],
    ['/ /a', 'XPST0003', 3],
    ['a = "b', 'XPST0003', 5],
    ['"😀" ! 1', 'XPST0003', 5],
    ['1e3', 'XPST0003', 2],
    ['.[1]', 'XPST0003', 2],
    ['*:*', 'XPST0003', 2],
    ['a/sibling::b', 'XPST0003', 3],
    ['a/count(b)', 'XPST0003', 3],
    ['1 + $ v', 'XPST0003', 5],
    ['1 + matches(a)', 'XPST0017', 5],
    ['count()', 'XPST0017', 1],
    ['false() and $v', 'XPST0008', 13],
    ['none/p:a', 'XPST0081', 6],
    ['a | 1', 'XPTY0004', 5],
    ['count("a")', 'XPTY0004', 7],
  ];
  for (const [xpath, code, column] of cases) {
    assert.throws(() => evaluate(xml('<a/>'), xpath), { name: 'DomeqError', code, line: 1, column }, xpath);
  }
  assert.throws(() => evaluate('<a/>', 'a'), { name: 'TypeError', message: /xml\(\)/ });
  assert.throws(() => evaluate(xml('<a/>'), 1), { name: 'TypeError', message: /expression/ });
  assert.throws(() => evaluate(xml('<a/>'), 'a', { variables: { v: null } }), {
    name: 'TypeError',
    message: /variables/,
  });
});

test('nesting has a limit, and length has none', () => {
  const input = xml('<a/>');
  for (const [open, close] of [
    ['(', ')'],
    ['not(', ')'],
    ['/a[0 or 1 and 1 = 1 < 1 + 1 * -/b | /a[', ']]'],
  ]) {
    const nested = (depth) => `boolean(${open.repeat(depth / close.length)}1${close.repeat(depth / close.length)})`;
    assert.equal(typeof evaluate(input, nested(126)), 'boolean');
    assert.throws(() => evaluate(input, nested(20_000)), { code: 'LIMIT_EXCEEDED' });
  }
  assert.equal(evaluate(input, `0${'+1'.repeat(50_000)}`), 50_000);
  assert.equal(evaluate(input, `${'-'.repeat(50_001)}1`), -1);
  assert.equal(evaluate(input, `count(a${'[1]'.repeat(20_000)}${'|a'.repeat(20_000)})`), 1);
  const deep = xml(`${'<a>'.repeat(10_000)}x${'</a>'.repeat(10_000)}`);
  check(deep, { [`string(${'/a'.repeat(10_000)}/text())`]: 'x', 'count(//a//a/ancestor::*)': 9999 });
});

test('steps from many siblings', () => {
  check(xml(`<r><h/>${'<a/>'.repeat(30_000)}<z/></r>`), {
    'count(//a/following-sibling::*)': 30_000,
    'count(//a/preceding::*)': 30_000,
    'count(//a/following-sibling::*[1])': 30_000,
    '//a/preceding-sibling::h[1] | //a/following::z[1]': 'h z',
    'count(//a[following-sibling::z][not(preceding-sibling::z)][count(//a) > 1])': 30_000,
    'count(//a/following-sibling::*[position() > 1])': 29_999,
    'count(//a/preceding::*[position() >= 3])': 29_998,
    'count(//a[following-sibling::*[position() > 1]])': 29_999,
  });
  check(xml(`<r>${'<a><b><c/></b></a>'.repeat(20_000)}<z/></r>`), {
    'count(//*[../z])': 20_001,
    'count(//*[count(../*) = 1])': 40_001,
  });
});

test('long searches and comparisons with a large set give what their slow forms give', () => {
  const item = (_, index) => `<${index % 37 ? 'a' : 'b'} n="${index % 11 ? (index * 7) % 90 : 'x'}" m="${index}"/>`;
  const list = toTree(xml(`<r>${Array.from({ length: 120 }, item).join('')}</r>`));
  const count = (xpath) => evaluate(list, `count(${xpath})`);
  for (const axis of ['following-sibling', 'preceding-sibling', 'following', 'ancestor-or-self']) {
    for (const last of ['last()', 'position() = last()']) {
      const path = (position) => `//*[${axis}::b[${position}][@m != 37]/@n > @n]`;
      assert.equal(count(path(last)), count(path('last() + 0')));
    }
  }
  for (const operator of ['=', '!=', '<', '<=', '>', '>=']) {
    for (const other of ['@m', 'string(@m)', 'number(@m)', '(@m > 5)', '@none']) {
      // A union is a new set each time.
      for (const path of [(set) => `//*[${other} ${operator} ${set}]`, (set) => `//*[${set} ${operator} ${other}]`]) {
        assert.equal(count(path('//@n')), count(path('(//@n | //@n)')), path('//@n'));
      }
    }
  }
});

test('paths that climb, and steps past a position, give what their slow forms give', () => {
  const axes = `ancestor ancestor-or-self descendant descendant-or-self following following-sibling parent preceding
    preceding-sibling`.split(/\s+/);
  for (let seed = 1; seed <= 8; seed++) {
    const tree = toTree(xml(randomDocument(seeded(seed), 'xml')));
    const agree = (quick, slow) => assertSameNodes(evaluate(tree, quick), evaluate(tree, slow));
    for (const axis of axes) {
      for (const bound of ['> 0', '> 1', '> 2.5', '>= 2', '> 1][1']) {
        for (const around of [(step) => `(//*[@k] | //@id)/${step}`, (step) => `//*[*/${step}]`]) {
          agree(around(`${axis}::*[position() ${bound}]`), around(`${axis}::*[position() + 0 ${bound}]`));
        }
      }
    }
    for (const climb of ['..', '../..', 'ancestor::a', 'ancestor-or-self::*[@k][1]']) {
      for (const rest of ['/b', '//@k = @k', '/*[2]/@k > 1']) agree(`//*[${climb}${rest}]`, `//*[(${climb})${rest}]`);
    }
  }
});

test('joins and last siblings among 100,000', () => {
  const items = Array.from({ length: 100_000 }, (_, index) => `<a id="${index}" ref="${2 * index}"/>`);
  check(xml(`<r>${items.join('')}</r>`), {
    'count(//a[@ref = //a/@id])': 50_000,
    'string(//a[not(@id < //a/@id)]/@id)': '99999',
    'count(//a/following-sibling::*[last()])': 1,
  });
});
