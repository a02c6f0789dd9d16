import assert from 'node:assert/strict';
import { test } from 'node:test';
import { html, isEqualNode, toMarkup, toTree, xml } from 'domeq';
import { DOMS } from '../support/doms.mjs';
import { attribute, cdata, comment, documentNode, element, instruction, text, XHTML } from '../support/nodes.mjs';

const UNWRITABLE = { name: 'DomeqError', code: 'UNWRITABLE' };
const within = (...children) => element('a', [], children);
const tag = (name, ...children) => element(name.toUpperCase(), [], children, XHTML);

test('XML in the form that the writer uses comes back as it was', () => {
  for (const source of [
    '<a b="&quot;&#9;&#10;&#13;&lt;&amp;">&#13;]]&gt;<![CDATA[<]]><![CDATA[]]><?p?><?p d ?><!---c--></a>',
    `<!DOCTYPE a PUBLIC "p" 's"' [<!ENTITY e "<b/>x"><!ATTLIST a c NMTOKEN "d">]><a u="1&v;2" c="d">&e;&w;</a>`,
    '<a xmlns="urn:a"><b xmlns=""><p:c xmlns:p="urn:p" p:d="" xml:lang="en"/></b></a>',
  ]) {
    assert.equal(toMarkup(xml(source, { entityReferences: 'keep' })), source);
  }
  assert.equal(toMarkup(xml('&#xFEFF;<a/> <b/>', { as: 'fragment' })), '&#65279;<a/> <b/>');
});

test('HTML is written as jsdom writes it', () => {
  const source = `<title>a&lt;</title><style>a>b{}</style><body><p class='"&'>1<br>&nbsp;&amp;<input disabled>
    <svg viewbox="0"><a xlink:href="#"/><style>&lt;</style></svg><template><td>c</template><script>1<2</script><!--c-->`;
  const live = DOMS.jsdom.parseHtml(source);
  assert.equal(toMarkup(html(source, { as: 'document' })), live.documentElement.outerHTML);
  for (const node of live.querySelectorAll('*')) assert.equal(toMarkup(node), node.outerHTML);
});

test('HTML keeps what the standard serialization loses', () => {
  for (const source of [
    '<pre>\n\na</pre><textarea>\n\n&lt;</textarea>&#13;',
    '<div><plaintext></div>',
    '<!DOCTYPE html PUBLIC "-//W3C//DTD HTML 4.01//EN"><html><head></head><body></body></html>',
  ]) {
    assert.equal(toMarkup(html(source)), source);
  }
});

test('either language can be written as the other', () => {
  assert.equal(toMarkup(html('<p>a<br>&nbsp;'), { format: 'xml' }), `<p xmlns="${XHTML}">a<br/>\u00A0</p>`);
  assert.equal(toMarkup(xml('<p><br/><i/><![CDATA[<]]></p>'), { format: 'html' }), '<p><br><i></i>&lt;</p>');
});

test('needed namespace declarations are added', () => {
  const XSI = 'http://www.w3.org/2001/XMLSchema-instance';
  const root = toTree(xml(`<a xmlns="urn:a" xmlns:t="urn:t" xmlns:i="${XSI}"><b i:type="t:T"/></a>`)).firstChild;
  assert.equal(toMarkup(root.firstChild), `<b xmlns="urn:a" xmlns:i="${XSI}" xmlns:t="urn:t" i:type="t:T"/>`);
  const clashing = element('p:a', [attribute('p:b', '', 'urn:2'), attribute('c', '', 'urn:2')], [within()], 'urn:1');
  assert.equal(toMarkup(clashing), '<p:a xmlns:p="urn:1" xmlns:ns1="urn:2" ns1:b="" ns1:c=""><a/></p:a>');
  assert.equal(toMarkup(element('b', [], [within()], 'urn:b')), '<b xmlns="urn:b"><a xmlns=""/></b>');
});

test('what would read back differently is refused, with its place', () => {
  const defaulted = toTree(xml('<!DOCTYPE a [<!ATTLIST a b CDATA "c">]><a/>'));
  defaulted.documentElement.removeAttribute('b');
  for (const [tree, message] of [
    [within(comment('a--b')), /comment in a: it holds "--"/],
    [within(comment('a-')), /ends with/],
    [within(comment('\r')), /carriage return/],
    [within(cdata(']]>')), /]]>/],
    [within(instruction('p', '?>')), /\?>/],
    [within(instruction('xml', '')), /target/],
    [within(within(text('\x01'))), /text in a\/a: .*U\+0001/],
    [within(text('\uD800')), /U\+D800/],
    [within(text('\uFFFF')), /U\+FFFF/],
    [within({ nodeType: 5, nodeName: 'e' }), /doctype/],
    [element('a b'), /name/],
    [element('p:a'), /not bound/],
    [element('a', [attribute('xmlns', 'urn:a')]), /namespace/],
    [documentNode(), /no root element/],
    [documentNode({ nodeType: 10, nodeName: 'a', internalSubset: ']><!--' }, within(comment(''))), /read back/],
    [defaulted, /attribute "b"/],
    [attribute('a', ''), /attribute/],
    [tag('script', text('</script><b>')), /text in script/],
    [tag('br', text('x')), /void/],
    [tag('p', tag('div')), /element p\/div: a parser would read the end of <p>/],
    [tag('table', tag('tr')), /tbody/],
    [tag('p', comment('--><b>')), /comment/],
    [element('P', [attribute('a b', '')], [], XHTML), /attribute/],
  ]) {
    assert.throws(() => toMarkup(tree), { ...UNWRITABLE, message });
  }
});

test('indenting leaves mixed and preserved content alone', () => {
  const kept = ['<p>x<b><i/></b></p>', '<p><b/> <i/></p>', '<p xml:space="preserve"><b><i/></b></p>', '<p>\n</p>'];
  const indented = toMarkup(xml(`<!--c--><a>\n\n<b><c/></b>${kept.join('')}</a>`), { indent: 2 });
  assert.equal(indented, `<!--c-->\n<a>\n  <b>\n    <c/>\n  </b>\n  ${kept.join('\n  ')}\n</a>`);
  assert.equal(toMarkup(xml(indented), { indent: true }), indented);
  const lines = ['<p><b>a</b><i>b</i></p>', '<pre><div>a</div></pre>', '<div style="white-space:pre"><p></p></div>'];
  const page = toMarkup(html(`<ul><li>a<li>${lines[0]}${lines[1]}</ul><div>${lines[2]}</div>`), { indent: '\t' });
  assert.equal(
    page,
    `<ul>\n\t<li>a</li>\n\t<li>\n\t\t${lines[0]}\n\t\t${lines[1]}\n\t</li>\n</ul>\n<div>${lines[2]}</div>`,
  );
  assert.equal(toMarkup(html('<body>a'), { indent: 1 }), '<html>\n <head></head>\n <body>a</body></html>');
  assert.throws(() => toMarkup(within(), { indent: 'x' }), TypeError);
});

test('save writes each encoding, with references for what it lacks', () => {
  for (const [encoding, own] of [
    ['utf-8', 'é😀'],
    ['utf-16be', 'é😀'],
    ['us-ascii', 'e'],
    ['iso-8859-1', 'é'],
    ['koi8-r', 'жук'],
    ['shift_jis', '日本ｱ'],
    ['euc-jp', '日本ｱ'],
    ['iso-2022-jp', '日本a語'],
    ['euc-kr', '한국'],
    ['big5', '中文'],
    ['gbk', '中文'],
    ['gb18030', '中ß😀'],
  ]) {
    const tree = toTree(xml(`<a b="€𝄞">${own}<!--${own}-->€𝄞</a>`));
    const bytes = tree.save({ encoding });
    assert.ok(new TextDecoder(encoding).decode(bytes).includes(`>${own}<!--${own}-->`), encoding);
    assert.ok(isEqualNode(xml(bytes), tree), encoding);
    assert.deepEqual(toTree(xml(bytes)).save(), bytes, encoding);
  }
  const latin1 = Buffer.from(toTree(xml('<a>é€</a>')).save({ encoding: 'latin1' })).toString('latin1');
  assert.equal(latin1, '<?xml version="1.0" encoding="ISO-8859-1"?>\n<a>é&#8364;</a>');
  assert.throws(() => toTree(xml('<a><!--€--></a>')).save({ encoding: 'latin1' }), { ...UNWRITABLE, message: /20AC/ });
  assert.throws(() => toTree(within()).save({ encoding: 'klingon' }), { code: 'INVALID_ENCODING' });
});

test("save keeps a page's charset true", () => {
  const saved = (source, encoding) => new TextDecoder(encoding).decode(toTree(html(source)).save({ encoding }));
  assert.equal(saved('<meta charset="koi8-r">ж'), '<meta charset="UTF-8">ж');
  assert.equal(saved('<meta charset="utf8">ж'), '<meta charset="utf8">ж');
  assert.match(saved('<meta http-equiv=Content-Type content="text/html; charset=utf-8">ж', 'koi8-r'), /=KOI8-R">ж$/);
  assert.equal(saved('<body>жé', 'koi8-r'), '<html><head><meta charset="KOI8-R"></head><body>ж&#233;</body></html>');
});
