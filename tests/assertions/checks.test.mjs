// What the assertions decide and say, through domeq/assert.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { describe, it } from 'node:test';
import { runInNewContext } from 'node:vm';
import { any, deepEqual, diff, html, toPlain, toTree, xml, xs } from 'domeq';
import dom, * as named from 'domeq/assert';
import { JSDOM } from 'jsdom';

const page = (source) => new JSDOM(source).window.document;
const element = (source, selector = 'body > *') => page(source).querySelector(selector);

function failure(run) {
  try {
    run();
  } catch (error) {
    assert.ok(error instanceof assert.AssertionError, error);
    return error.message;
  }
  assert.fail('it passed');
}

/** Both the assertion and its negation give the verdict. */
function verdict(holds, name, ...given) {
  const [passing, failing] = holds ? [dom, dom.not] : [dom.not, dom];
  passing[name](...given);
  return failure(() => failing[name](...given));
}
const yes = (...given) => verdict(true, ...given);
const no = (...given) => verdict(false, ...given);

describe('equalHtml and equalXml', () => {
  it('use their own rules, whatever the inputs, unless told otherwise', () => {
    yes('equalHtml', xml('<p class="a b"/>'), xml('<p class="b a"/>'));
    no('equalXml', html('<p class="a b"></p>'), html('<p class="b a"></p>'));
    no('equalHtml', '<p class="a b"></p>', '<p class="b a"></p>', { rules: 'dom3' });
    yes('equalHtml', '<p class="a b"></p>', '<p class="b a"></p>', { rules: undefined });
    yes('equalXml', '<a xmlns="u"><b/></a>', '\n  <?xml version="1.0"?>\n<p:a xmlns:p="u">\n  <p:b/>\n</p:a>');
  });

  it('let expected HTML be indented, but miss no lost space', () => {
    const indented = '<p>\n  <b>a</b>\n  <i>b</i>\n</p>';
    yes('equalHtml', '<p><b>a</b><i>b</i></p>', indented);
    yes('equalHtml', '<p><b>a</b> <i>b</i></p>', indented);
    no('equalHtml', '<p><b>a</b><i>b</i></p>', indented, { optionalBreaks: false });
    no('equalHtml', '<p><b>a</b><i>b</i></p>', indented, { whitespace: 'preserve' });
    no('equalHtml', '<p><b>a</b><i>b</i></p>', indented, { rules: 'dom3' });
    no('equalHtml', '<p><b>a</b><i>b</i></p>', '<p><b>a</b> <i>b</i></p>');
  });

  it('take bytes of any realm on either side', () => {
    const foreign = runInNewContext('Uint8Array.from(codes)', { codes: [...Buffer.from('<a>é</a>')] });
    for (const bytes of [Buffer.from('<a>é</a>'), foreign, foreign.buffer]) {
      yes('equalXml', bytes, '<a>é</a>');
      yes('containXml', '<r><a>é</a></r>', bytes);
      yes('equalHtml', '<a>é</a>', bytes);
      no('equalXml', '<a>e</a>', bytes);
    }
  });

  it('take patterns', () => {
    const pattern = html`<p id="${/\d+/}">Hi ${any}</p>`;
    yes('equalHtml', element('<p id=12>Hi Ada'), pattern);
    no('equalHtml', element('<p id=x>Hi Ada'), pattern);
  });

  it('parse expected markup so that it can match the subject', () => {
    yes('equalHtml', element('<table><td>1', 'td'), '<td>1</td>');
    no('equalHtml', element('<table><td>1', 'td'), '<th>1</th>');
    const svg = element('<svg><linearGradient><stop offset="0"/><stop/></linearGradient></svg><math><mi>x');
    yes('equalHtml', svg, svg.outerHTML);
    for (const gradient of [svg.firstChild, toPlain(svg.firstChild), toTree(svg.firstChild)]) {
      yes('equalHtml', gradient, html`<linearGradient><stop offset="${any}"/><stop/></linearGradient>`);
      no('equalHtml', gradient, '<linearGradient><stop offset="1"/><stop/></linearGradient>');
    }
    yes('equalHtml', svg.nextSibling.firstChild, '<mi>x</mi>');
    no('equalHtml', svg.nextSibling.firstChild, html('<mi>x</mi>', { context: 'div' }));
    yes('equalHtml', element('<p>a &lt; b').firstChild, 'a &lt; b');
    yes('equalHtml', page('<p>a').body, '<body><p>a</p></body>');
    yes('equalXml', xml('<a/><b/>', { as: 'fragment' }), '<a/><b/>');
  });

  it('compare a fragment with the content of a shadow root or a page', () => {
    const shadowRoot = element('<div>').attachShadow({ mode: 'open' });
    shadowRoot.innerHTML = '<p>a</p><p>b</p>';
    yes('equalHtml', shadowRoot, '<p>a</p>\n<p>b</p>');
    no('equalHtml', shadowRoot, '<p>a</p>');
    yes('equalHtml', page('<!doctype html><p>a'), '<p>a</p>');
    yes('equalHtml', '<!doctype html><p>a<hr>', '<p>a</p>', { ignore: 'hr' });
    no('equalHtml', page('<!doctype html><title>t</title><p>a'), '<p>a</p>');
    no('equalHtml', page('<!doctype html><p>a'), '<html><p>a</p></html>');
    no('equalHtml', page('a'), '<td>a</td>');
  });

  it('say when the subject is a container of what is expected', () => {
    assert.match(no('equalHtml', element('<div><p>a'), '<p>a</p>'), /subject contains the expected markup/);
    assert.doesNotMatch(no('equalHtml', element('<div><p>a'), '<p>b</p>'), /subject contains/);
    assert.doesNotMatch(no('equalHtml', element('<div><p>a'), ''), /subject contains/);
  });

  it('cut a long report', () => {
    const list = (word) => `<r>${Array.from({ length: 30 }, (_, id) => `<i id="i${id}">${word}</i>`).join('')}</r>`;
    const shown = (options) => no('equalXml', list('new'), list('old'), options).match(/^\d+\. /gm).length;
    assert.deepEqual([shown(), shown({ maxDifferences: 25 })], [10, 25]);
    assert.ok(yes('equalXml', list('a'), list('a')).split('\n').length < 25);
  });
});

describe('containHtml and containXml', () => {
  const list = element('<ul><li>Tea</li><li class="x">Green coffee</li><li>Tea</li></ul>');

  it('count', () => {
    assert.match(yes('containHtml', list, '<li>Tea</li>'), /not to find this, but found it 2 times/);
    yes('containHtml', list, '<li>Tea</li>', { count: 2 });
    yes('containHtml', list, html`<li>${any}</li>`, { count: 3, partial: true });
    yes('containHtml', list, '<li>Milk</li>', { count: 0 });
    assert.match(no('containHtml', list, '<li>Tea</li>', { count: 0 }), /0 times, but found it 2 times/);
    assert.match(no('containHtml', list, '<li>Tea</li>', 1), /once, but found it 2 times/);
    for (const count of [-1, 1.5, '2', null]) {
      assert.throws(() => dom.notContainHtml(list, '<li>Tea</li>', { count }), /^TypeError: count must be/);
    }
  });

  it('show the nearest miss, or else the subject', () => {
    assert.match(no('containHtml', list, '<li class="x">Green toffee</li>'), /nearest miss[\s\S]*coffee/);
    assert.match(no('containHtml', list, '<p>Tea</p>'), /Nothing in the subject[\s\S]*<ul>/);
    assert.match(no('containXml', '<r xmlns="urn:r"><a/></r>', '<a/>'), /<a> is in no namespace, but .* urn:r/);
  });

  it("explain a miss with a template's strings in their places", () => {
    assert.match(no('containXml', '<r xmlns="urn:r"><a/></r>', xml`<a xmlns="${'urn:a'}"/>`), /in the namespace urn:a/);
    no('containXml', '<r/>', xml`<p:a xmlns:p="${'urn:a'}" id="${any}"/>`);
    no('containXml', '<r/>', xml`<a>]]${'x'}></a>`);
    no('equalXml', element('<p>a'), xml`<p:a xmlns:p="${'urn:a'}"/>`);
  });

  it('keep to raised limits, also when they explain', () => {
    const deep = '<span>'.repeat(10_001) + '</span>'.repeat(10_001);
    const options = { limits: { depth: 10_100 } };
    no('containXml', deep, '<a/>', options);
    no('containHtml', `<body>${deep}`, '<body><hr>', options);
    no('containHtml', '<hr>', deep, options);
    no('equalHtml', element('<hr>'), deep, options);
  });

  it('find HTML in SVG and MathML, and count each once', () => {
    const mixed = page('<a>x</a><p>y</p><svg><a>x</a><circle r="1"/><circle r="2"/></svg><math><mi>z');
    yes('containHtml', mixed, '<circle r="1"/><circle r="2"/>');
    yes('containHtml', mixed, html`<circle r="${any}"/>`, { count: 2 });
    yes('containHtml', mixed, '<a>x</a>', { count: 2 });
    for (const once of ['<p>y</p>', 'y', '<mi>z</mi>', mixed.body.outerHTML, mixed.querySelector('svg').outerHTML]) {
      yes('containHtml', mixed, once, { count: 1 });
    }
  });

  it('find a lone head or body, and overlook nothing that is written beside it', () => {
    const source = '<html lang="en"><title>t</title><p>a';
    for (const subject of [source, page(source), toPlain(html(source))]) {
      yes('containHtml', subject, '<head><title>t</title></head>', { count: 1 });
      yes('containHtml', subject, html`<body><p>${/a/}</p></body>`, { count: 1 });
      assert.match(no('containHtml', subject, '<body><p>b</p></body>'), /nearest miss: 1 difference/);
      no('containHtml', subject, '<head><title>t</title></head><p>b</p>');
      no('containHtml', subject, '<head><title>t</title></head><p>b</p></head>');
    }
    no('containHtml', '<p>a</p>', '<body><p>a</p></body>');
  });

  it('refuse to look for nothing', () => {
    for (const nothing of ['', ' \n', '<!--note-->', '</li>']) {
      for (const assertion of [dom.containHtml, dom.notContainHtml]) {
        assert.throws(() => assertion(list, nothing), /^TypeError.*nothing to look for/);
      }
    }
  });

  it('find several XML elements, text, and a document', () => {
    const source = '<r><a/><b>one two</b><c/></r>';
    for (const part of ['<a/>\n<b>one two</b>', 'two', xml`<b>${any}</b><c/>`, '<?xml version="1.0"?><c/>']) {
      yes('containXml', source, part);
    }
    no('containXml', source, '<a/><c/>');
  });

  it("keep a document's control characters from the terminal", () => {
    const hostile = '<p>\x1b[2J\x9b\u202e</p>';
    for (const message of [no('containHtml', hostile, '<b>\x07</b>'), yes('equalHtml', hostile, hostile)]) {
      assert.doesNotMatch(message.replaceAll('\n', ''), /[\p{Cc}\p{Cf}]/u);
    }
  });
});

describe('equalNode and deepEqualNode', () => {
  const [plain, commented] = [xml('<a><b/></a>'), xml('<a><!--note--><b/></a>')];

  it('follow isEqualNode and deepEqual, and explain under the same rules', () => {
    assert.match(no('equalNode', commented, plain), /dom3[\s\S]*<!--note-->/);
    yes('deepEqualNode', commented, plain);
    assert.match(no('deepEqualNode', commented, plain, { comments: true }), /xpath31[\s\S]*<!--note-->/);
    const prefixed = (prefix) => ({ nodeType: 2, nodeName: `${prefix}:a`, namespaceURI: 'u' });
    const [p, q] = ['p', 'q'].map((prefix) => ({ nodeType: 1, nodeName: 'e', attributes: [prefixed(prefix)] }));
    no('equalNode', p, q);
    yes('equalNode', p, q, { rules: 'whatwg' });
    yes('deepEqualNode', 'a', 'A', 'http://www.w3.org/2005/xpath-functions/collation/html-ascii-case-insensitive');
  });

  it('explain sequences and values', () => {
    assert.match(no('deepEqualNode', [1, plain], [1, xml('<a><c/></a>')]), /^Item 2 of 2[\s\S]*<c/);
    assert.match(no('deepEqualNode', [1], [1, 2]), /sequence of 2, but it has 1/);
    assert.match(no('deepEqualNode', xs.decimal('1.5'), 2), /2[\s\S]*xs:decimal\("1.5"\)/);
    assert.match(no('deepEqualNode', [1, 2], [3, 1], { ordered: false }), /No order/);
    const [before, after] = ['<p>a<p>old', '<p>a<p>new'].map((source) => page(source).querySelectorAll('p'));
    assert.match(no('deepEqualNode', after, before), /^Item 2 of 2[\s\S]*old[\s\S]*new/);
    assert.match(no('deepEqualNode', { a: 1 }, { a: 2 }), /differ in their type or their content/);
  });

  it('never take a string for markup', () => {
    assert.throws(() => dom.notEqualNode(plain, '<a/>'), /^TypeError.*xml\(\)/);
    for (const assertion of [dom.deepEqualNode, dom.notDeepEqualNode]) {
      assert.match(
        failure(() => assertion(plain, '<a><b/></a>')),
        /through xml\(\) or html\(\)/,
      );
    }
  });
});

describe('every assertion', () => {
  const STEMS = ['EqualHtml', 'EqualXml', 'ContainHtml', 'ContainXml', 'EqualNode', 'DeepEqualNode'];
  const assertions = STEMS.flatMap((stem) => [dom[`to${stem}`], dom[`not${stem}`]]);

  it('fails on a missing side, negated or not', () => {
    for (const assertion of assertions) {
      assert.match(
        failure(() => assertion(null, xml('<a/>'))),
        /subject is null/,
      );
      assert.match(
        failure(() => assertion(undefined, xml('<a/>'))),
        /subject is undefined/,
      );
      assert.match(
        failure(() => assertion(xml('<a/>'), null)),
        /expected value is null/,
      );
    }
  });

  it('throws on malformed markup and bad options, negated or not', () => {
    for (const assertion of assertions) {
      assert.throws(() => assertion(xml('<a>'), xml('<a/>')), { name: 'DomeqError', code: 'MALFORMED_XML' });
      assert.throws(
        () => assertion(xml('<a/>'), xml('<a/>'), { rulez: 1 }),
        /^TypeError: to\w+: unknown option "rulez"/,
      );
      assert.throws(() => assertion(xml('<a/>'), xml('<a/>'), true), /^TypeError.*options must be an object/);
    }
    assert.throws(() => dom.notEqualXml('<a/><b/>', '<a/>'), { source: 'actual', line: 1 });
    assert.throws(() => dom.notContainXml('<a/>', '\n<b>'), { source: 'expected', line: 2 });
  });

  it('takes inherited options, as the library does', () => {
    const [plain, commented] = [xml('<a/>'), xml('<a><!--note--></a>')];
    class Strict {
      get comments() {
        return true;
      }
    }
    for (const options of [new Strict(), Object.create({ comments: true })]) {
      assert.equal(diff(commented, plain, options).equal, false);
      assert.equal(deepEqual(commented, plain, options), false);
      for (const name of ['equalXml', 'equalHtml', 'containXml', 'deepEqualNode']) no(name, plain, commented, options);
    }
    assert.throws(() => dom.equalNode(plain, plain, Object.create({ rules: 'best' })), /rules must be one of/);
  });

  it('leaves what else the options inherit unread, and still refuses an unknown one of their own', () => {
    class Labelled {
      get label() {
        throw new Error('not an option');
      }
    }
    const [a, b] = [xml('<a/>'), xml('<b/>')];
    for (const options of [new Labelled(), Object.create({ label: 'mine', timeout: 1 })]) {
      assert.equal(diff(a, a, options).equal, true);
      assert.equal(deepEqual(a, b, options), false);
      for (const name of ['equalXml', 'containXml', 'equalNode', 'deepEqualNode']) no(name, a, b, options);
    }
    const misspelled = Object.assign(new Labelled(), { coments: true });
    assert.throws(() => diff(a, a, misspelled), /unknown option "coments"/);
    assert.throws(() => dom.equalXml(a, a, misspelled), /unknown option "coments"/);
  });

  it('takes a callback that is a method, and passes over other methods', () => {
    class Judge {
      #verdict = false;
      itemsEqual() {
        return this.#verdict;
      }
      describe() {}
    }
    assert.equal(deepEqual(1, 1, new Judge()), false);
    no('deepEqualNode', xml('<a/>'), xml('<a/>'), new Judge());
  });

  it('names a side that is no node, negated or not', () => {
    const WRONG = [
      [Promise.resolve(), /a promise/],
      [page('').querySelectorAll('p'), /a list/],
      [/a/, /a RegExp/],
      [false, /a boolean/],
      [{ container: null }, /no nodeType/],
    ];
    for (const assertion of [dom.equalHtml, dom.notContainXml, dom.notEqualNode]) {
      for (const [value, message] of WRONG) {
        assert.throws(() => assertion(value, xml('<a/>')), { name: 'TypeError', message });
        assert.throws(() => assertion(xml('<a/>'), value), /the expected value must be a node/);
      }
    }
  });

  it("starts its error's stack at the caller", () => {
    for (const actual of ['<b/>', '<b>', 1]) {
      const startsHere = (error) => /checks\.test\.mjs/.test(error.stack.match(/^ {4}at .*/m)[0]);
      assert.throws(() => dom.equalXml(actual, '<a/>'), startsHere);
    }
  });

  it('has each of its names by import and by require', () => {
    const required = createRequire(import.meta.url)('domeq/assert');
    assert.deepEqual(Object.keys(required).sort(), Object.keys(named));
    for (const entry of [named, required]) {
      for (const stem of STEMS) {
        const plainName = stem[0].toLowerCase() + stem.slice(1);
        for (const name of [plainName, `to${stem}`, `assert${stem}`]) entry[name](xml('<a/>'), xml('<a/>'));
        for (const negation of [entry[`not${stem}`], entry[`assertNot${stem}`], entry.not[`to${stem}`]]) {
          failure(() => negation(xml('<a/>'), xml('<a/>')));
        }
      }
    }
  });
});
