// Strings in the holes of a template, where they are not plain text or attribute values.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { any, diff, html, isEqualNode, toMarkup, toPlain, xml } from 'domeq';
import { refusal } from './outline.mjs';

test('a string in a doctype reads as if it were written there', () => {
  for (const [markup, before, after] of [
    [xml, '<!DOCTYPE a SYSTEM "', '"><a/>'],
    [xml, '<!DOCTYPE a [<!--', '-->]><a/>'],
    [xml, '<!DOCTYPE a [<!ENTITY e SYSTEM "', '"><!NOTATION n SYSTEM "n">]><a/>'],
    [xml, '<!DOCTYPE a [<!NOTATION n SYSTEM "', '">]><a/>'],
    [html, '<!DOCTYPE html PUBLIC "', '">'],
    [html, '<!DOCTYPE html SYSTEM "', '">'],
  ]) {
    const filled = (text) => markup(Object.assign([before, after], { raw: [before, after] }), text);
    for (const text of ['x', '']) assert.deepEqual(toPlain(filled(text)), toPlain(markup(before + text + after)));
    assert.equal(isEqualNode(filled('x'), filled('y')), false, before);
  }
});

test('a string in an internal subset does not become a declaration', () => {
  const written = toMarkup(xml`<!DOCTYPE a [<!ENTITY e "${'"><!ENTITY f "'}">]><a/>`);
  assert.equal(written, '<!DOCTYPE a [<!ENTITY e "&#34;&#62;&#60;!ENTITY f &#34;">]><a/>');
});

test('a string in a namespace is checked as a written one is, and a pattern is refused', () => {
  assert.ok(isEqualNode(xml`<p:a xmlns="${''}" xmlns:p="urn:${'p'}"/>`, xml('<p:a xmlns="" xmlns:p="urn:p"/>')));
  assert.match(refusal(xml`<a xmlns:p="${'u'}" xmlns:q="u" p:x="1" q:x="1"/>`).message, /given twice/);
  assert.match(refusal(xml`<p:a xmlns:p="${''}"/>`).message, /empty namespace/);
  assert.throws(() => diff(xml`<a xmlns="${any}"/>`, xml('<a/>')), { name: 'TypeError', message: /not a name/ });
});
