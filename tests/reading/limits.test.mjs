import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { html, isEqualNode, toPlain, xml } from 'domeq';
import { DOMS } from '../support/doms.mjs';
import { attribute, element, text } from '../support/nodes.mjs';
import { refusal } from './outline.mjs';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
const nested = (name, depth, content = '') => `<${name}>`.repeat(depth) + content + `</${name}>`.repeat(depth);

function assertPast(limit, input, limits) {
  const expected = { name: 'DomeqError', code: 'LIMIT_EXCEEDED', message: new RegExp(`limits\\.${limit}\\b`) };
  assert.throws(() => isEqualNode(input, input, { limits }), expected);
  assert.throws(() => toPlain(input, { limits }), expected);
}

describe('each limit is exact', () => {
  const source = '<i id="123"><b><u>4567</u></b></i>';
  const inputs = {
    'XML text': [xml(source), { depth: 3, nodes: 6, size: source.length }],
    'XML bytes': [xml(Buffer.from(source)), { depth: 3, nodes: 6, size: source.length }],
    'an HTML fragment': [html(source), { depth: 3, nodes: 6, size: source.length }],
    'HTML in a context': [html(source, { context: 'p' }), { depth: 3, nodes: 6 }],
    'an HTML document': [html(source, { as: 'document' }), { depth: 5, nodes: 9 }],
    'text beyond ASCII': [html('é😀'), { size: 6 }],
    'a live node': [DOMS.jsdom.parseXml(source), { depth: 3, nodes: 6, size: 12 }],
    'a plain tree': [toPlain(xml(source)), { depth: 3, nodes: 6, size: 12 }],
  };
  for (const [name, [input, needs]] of Object.entries(inputs)) {
    test(`on ${name}`, () => {
      assert.equal(isEqualNode(input, input, { limits: needs }), true);
      for (const [limit, value] of Object.entries(needs)) assertPast(limit, input, { [limit]: value - 1 });
    });
  }

  test("markup's own limits win over the call's", () => {
    assertPast('depth', xml(source, { limits: { depth: 2 } }), { depth: 3 });
    assert.equal(toPlain(xml(source, { limits: { depth: Infinity } }), { limits: { depth: 2 } }).nodeType, 9);
  });

  test('the default depth is 10,000, and the error has a place', () => {
    assert.equal(isEqualNode(xml(nested('a', 10_000)), xml(nested('a', 10_000))), true);
    for (const markup of [xml, html]) assert.equal(refusal(markup(nested('q', 10_001))).column, 30_001);
  });

  test('the default size is 256 MiB', () => assertPast('size', xml(new Uint8Array(2 ** 28 + 1))));

  test('huge markup is refused for its nodes before it is parsed, and only if it has too many', () => {
    const limits = { nodes: 1_000_000 };
    // Parsing would stop at the stray end tag.
    assertPast('nodes', xml(`<a></b>${'<c/>'.repeat(limits.nodes)}</a>`), limits);
    assertPast('nodes', html('<p>x</p>'.repeat(limits.nodes)), limits);
    const commented = html(`<!--${'<p a=b>'.repeat(limits.nodes)}-->`);
    assert.equal(isEqualNode(commented, commented, { limits }), true);
  });
});

describe('markup that grows as it is read', () => {
  const doubling = (sigil, first) =>
    `<!ENTITY ${sigil === '%' ? '% ' : ''}e0 "${first}">` +
    times(40, (n) => `<!ENTITY ${sigil === '%' ? '% ' : ''}e${n + 1} "${sigil}e${n};${sigil}e${n};">`);
  const withSubset = (subset, content, options) => xml(`<!DOCTYPE a [${subset}]>${content}`, options);
  const withDtd = (resolve) => xml('<!DOCTYPE a SYSTEM "0"><a/>', { resolve });
  const long = 'x'.repeat(100_000);
  const inputs = {
    'entities that double': withSubset(doubling('&', 'ha'), '<a>&e40;</a>'),
    'the same, kept': withSubset(doubling('&', 'ha'), '<a>&e40;</a>', { entityReferences: 'keep' }),
    'the same, in an attribute': withSubset(doubling('&', 'ha'), '<a b="&e40;"/>'),
    'the same, of nothing': withSubset(doubling('&', ''), '<a>&e40;</a>'),
    'parameter entities that double': withDtd(() => doubling('%', 'ha')),
    'a long entity, many times': withSubset(`<!ENTITY e "${long}">`, `<a>${'&e;'.repeat(9999)}</a>`),
    'a long default': withSubset(`<!ATTLIST b c CDATA "${long}">`, `<a>${'<b/>'.repeat(9999)}</a>`),
    'a default with a long name': withSubset(`<!ATTLIST b ${long} CDATA "">`, `<a>${'<b/>'.repeat(9999)}</a>`),
    'a long namespace on many names': xml(`<a xmlns="${long}">${times(9999, (n) => `<b${n}/>`)}</a>`),
    'formatting that is reopened': html(`<p>${times(500, (n) => `<b id=${n}>`)}${'<p>x'.repeat(9999)}`),
    'a long attribute that is reopened': html(`<p><b title=${long}>${'<p>x'.repeat(9999)}`),
    'a long option, shown many times': html(`<select>${nested('selectedcontent', 1).repeat(999)}<option>${long}`),
  };
  for (const [name, input] of Object.entries(inputs)) test(name, () => assertPast('entityExpansion', input));

  test('formatting tags count as steps where they pile up, and only there', () => {
    assertPast('entityExpansion', html(times(5000, (n) => `<b a=${n} b c d>`)));
    for (const fine of ['<b a b c d>'.repeat(9000), times(20_000, (n) => `<b a=${n} b c d></b>`)]) {
      assert.equal(isEqualNode(html(fine), html(fine)), true);
    }
  });

  test('an entity that is never used costs little', () => {
    const input = withSubset(doubling('&', 'ha'), '<a/>');
    assert.equal(isEqualNode(input, input), true);
  });

  test('the limit can be raised and lowered', () => {
    const input = withSubset(`<!ENTITY e "${long}">`, `<a>${'&e;'.repeat(60)}</a>`);
    assertPast('entityExpansion', input);
    assert.equal(isEqualNode(input, input, { limits: { entityExpansion: 7e6 } }), true);
    assertPast('entityExpansion', withSubset('<!ENTITY e "x">', '<a>&e;</a>'), { entityExpansion: 0 });
    assert.equal(toPlain(html('', { as: 'document' }), { limits: { entityExpansion: 0 } }).nodeType, 9);
  });

  test('external entities without end', () => {
    const endless = withDtd((id) => `<!ENTITY % e${id} SYSTEM "${Number(id) + 1}">%e${id};`);
    assertPast('depth', endless);
  });
});

describe('plain trees that are not trees', () => {
  test('one that holds itself', () => {
    const [narrow, wide, template] = [element('a'), element('a'), element('template')];
    narrow.childNodes.push(narrow);
    wide.childNodes.push(...Array(5000).fill(text('x')), wide);
    template.content = { nodeType: 11, childNodes: [template] };
    for (const tree of [narrow, wide, template]) {
      assertPast('depth', tree);
      assertPast('depth', tree, { depth: Infinity });
    }
    assert.throws(() => isEqualNode(narrow, element('b')), { code: 'LIMIT_EXCEEDED' });
  });

  test('one that doubles at each level', () => {
    let tree = element('a', [attribute('b', 'c')]);
    for (let level = 0; level < 60; level++) tree = element('a', [], [tree, tree]);
    assertPast('nodes', tree);
  });

  test('one whose elements share a list of children', () => {
    const shared = Array(100_000).fill(text('x'));
    const parents = shared.map(() => element('b', [], shared));
    assertPast('nodes', element('a', [], parents), { nodes: 1e6 });
  });

  test('one that repeats a long text', () => {
    assertPast('size', element('a', [], Array(9999).fill(text('x'.repeat(9999)))), { size: 1e6 });
  });

  test('one that repeats a long name', () => {
    assertPast('size', element('a', [], Array(9999).fill(element('x'.repeat(9999)))), { size: 1e6 });
  });
});

describe('large inputs within the limits', () => {
  function assertTellsApart(make, limits) {
    const input = make('x');
    assert.equal(isEqualNode(input, input, { limits }), true);
    assert.equal(isEqualNode(input, make('y'), { limits }), false);
  }
  const attributes = times(100_000, (n) => ` data-name-${n}="${n}"`);

  for (const markup of [xml, html]) {
    test(`${markup.name}: 100,000 attributes`, () => assertTellsApart((it) => markup(`<p${attributes} z="${it}"/>`)));
    test(`${markup.name}: 1,000,000 siblings`, () => {
      assertTellsApart((it) => markup(`<p>${'<br/>'.repeat(1_000_000)}${it}</p>`));
    });
    test(`${markup.name}: depth 500,000`, () => {
      assertTellsApart((it) => markup(nested('div', 500_000, it)), { depth: 500_000 });
    });
  }
});
