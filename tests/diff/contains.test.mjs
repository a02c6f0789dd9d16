// contains(), and that the matchers decide nothing of their own.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { contains, diff, html, toPlain, toTree, xml } from 'domeq';
import { containHtml, containXml, equalHtml, notContainHtml, notEqualHtml } from 'domeq/assert';
import { JSDOM } from 'jsdom';

const forms = (source) => [html(source), toPlain(html(source)), toTree(html(source)), JSDOM.fragment(source)];

test('HTML is looked for in SVG and MathML too', () => {
  for (const page of forms('<a>x</a><svg><a>x</a><circle r="1"/></svg><math><mi>z</mi></math>')) {
    for (const [part, count] of [
      ['<circle r="1"/>', 1],
      ['<circle r="2"/>', 0],
      ['<mi>z</mi>', 1],
      ['<a>x</a>', 2],
      ['x', 2],
    ]) {
      assert.equal(contains(html(part), page).count, count, part);
      containHtml(page, part, count);
    }
    assert.equal(contains(html('<a>x</a>', { context: 'svg' }), page).count, 1);
  }
});

test('a lone head or body is looked for, and not the page around it', () => {
  const page = html('<!doctype html><title>t</title><p>a');
  assert.equal(contains(html('<body><p>a</p></body>'), page).count, 1);
  assert.equal(contains(html('<head><title>t</title></head>'), page).count, 1);
  assert.equal(contains(html('<html><body><p>a</p></body></html>'), page).count, 0);
});

test('XML without a prolog may be text or several elements', () => {
  const source = '<r><a/><b>one two</b></r>';
  for (const part of ['<a/><b>one two</b>', 'two', '<!--c--><?xml-stylesheet?><!DOCTYPE a><a/>']) {
    assert.equal(contains(xml(part), xml(source)).count, 1, part);
    containXml(source, part, 1);
  }
});

test('a declared shadow root is searched, and another template is not', () => {
  const shadow = (content) => `<x-a><template shadowrootmode="open">${content}</template></x-a>`;
  for (const [source, count] of [
    [shadow('<b>Error</b>'), 1],
    [shadow(shadow('<b>Error</b>')), 1],
    ['<template><b>Error</b></template>', 0],
    [`<template>${shadow('<b>Error</b>')}</template>`, 0],
  ]) {
    for (const page of forms(source)) assert.equal(contains(html('<b>Error</b>'), page).count, count, source);
  }
  assert.throws(() => notContainHtml(shadow('<b>Error</b>'), '<b>Error</b>'), /found it once/);
});

test('a missing namespace is pointed out', () => {
  const found = contains(xml('<a/>'), xml('<r xmlns="urn:r"><a/></r>'));
  assert.deepEqual(found, { count: 0 });
  assert.match(found.hint, /<a> is in no namespace, but .* urn:r/);
});

test('a matcher takes markup for a document wherever the parser does', () => {
  const body = '<html><body><p>x</p></body></html>';
  for (const start of ['<?xml version="1.0"?>', '<!-- a --!>', '<!-->', '</ x>', `<!--${' '.repeat(5000)}-->`]) {
    for (const page of [`${start}<!doctype html>${body}`, Buffer.from(`${start}<!doctype html>${body}`)]) {
      notEqualHtml(body, page);
      equalHtml(`<!doctype html>${body}`, page, { processingInstructions: false });
    }
  }
});

test('diff adapts markup to the other side only when asked to', () => {
  const { document } = new JSDOM('<!doctype html><svg><circle r="1"/></svg>text').window;
  for (const [markup, node] of [
    [html('<circle r="1"/>'), document.querySelector('circle')],
    [html('<svg><circle r="1"/></svg>text'), document],
    [html('text'), document.body.lastChild],
    [xml('<a/><b/>'), toTree(xml('<a/><b/>', { as: 'fragment' }))],
  ]) {
    assert.equal(diff(markup, node, { adaptMarkup: true }).equal, true);
    if (markup.isHtml) assert.equal(diff(markup, node).equal, false);
  }
});

test('a near miss that partial would find says so', () => {
  const page = html('<button class="a b" type="button">Save</button><p><b>a</b> <i>b</i></p>');
  const report = (part, options) => contains(html(part), page).closest.toString(options);
  assert.match(report('<button>Save</button>'), /\n\nIt matches with the option partial: true\.$/);
  assert.match(report('<button>Save</button>', { flags: true }), /the flag --partial\.$/);
  assert.throws(() => containHtml(page, '<button class="a">Save</button>'), /It matches with the option partial/);
  assert.doesNotMatch(report('<button>Send</button>'), /partial/);
  assert.doesNotMatch(report('<p><b>a</b><i>b</i></p>'), /partial/);

  const { closest } = contains(html('<a>Save</a>'), html('<a>Sage</a><a href="/" rel="up">Save</a>'));
  assert.match(`${closest}`, /Sage.*Another place matches with the option partial: true/s);
});
