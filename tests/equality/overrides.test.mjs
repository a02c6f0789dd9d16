// What a node defines for itself does not change how it is read.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { diff, html, isEqualNode, toMarkup, xml } from 'domeq';
import { Window } from 'happy-dom';
import { JSDOM } from 'jsdom';
import { parseHTML } from 'linkedom';
import { BROWSERS, usePage } from '../support/browser.mjs';
import { DOMS } from '../support/doms.mjs';
import { overrideEach } from '../support/overrides.mjs';

const WINDOWS = {
  jsdom: () => new JSDOM().window,
  'happy-dom': () => new Window(),
  linkedom: () => parseHTML('<!doctype html><html></html>'),
};

for (const [name, open] of Object.entries(WINDOWS)) {
  test(`${name}: any property, overridden in any way`, () => {
    const { changed, refused } = overrideEach(open());
    assert.deepEqual(changed, []);
    // linkedom stores these on the node, so a getter of the node's own destroys them.
    const isLost = (found) =>
      name === 'linkedom' && /^(own|text) (nodeType|localName|parentNode|ownerDocument)$/.test(found);
    assert.deepEqual(
      refused.filter((found) => !isLost(found)),
      [],
    );
  });

  test(`${name}: class fields`, () => {
    const { document, customElements, HTMLElement } = open();
    class Field extends HTMLElement {
      attributes = [];
      prefix = '€';
      firstChild = null;
    }
    customElements.define('x-field', Field);
    const element = document.createElement('x-field');
    element.setAttribute('k', '1');
    assert.equal(isEqualNode(element, document.createElement('x-field')), false);
    assert.equal(diff(html('<x-field k="1"></x-field>'), element).equal, true);
  });

  test(`${name}: a subclass of a template or of an input`, () => {
    const root = open().document.createElement('div');
    root.innerHTML = '<template>a</template><input>';
    root.lastChild.value = 'typed';
    for (const [node, key] of [
      [root.firstChild, 'content'],
      [root.lastChild, 'value'],
    ]) {
      Object.setPrototypeOf(node, Object.create(Object.getPrototypeOf(node), { [key]: { get: () => null } }));
    }
    const expected = html('<div><template>a</template><input value="typed"></div>');
    assert.equal(diff(expected, root, { formState: true }).equal, true);
  });
}

for (const name of ['xmldom', 'slimdom']) {
  test(`${name}: a getter in place of stored data is refused`, () => {
    for (const key of ['attributes', 'firstChild', 'nextSibling', 'localName']) {
      const document = DOMS[name].parseXml('<a><b k="1">x</b><c/></a>');
      Object.defineProperty(document.documentElement.firstChild, key, { get: () => null });
      assert.throws(() => isEqualNode(document, xml('<a><b/></a>')), { code: 'INVALID_TREE', message: RegExp(key) });
    }
  });
}

test("an attribute's own properties", () => {
  const document = DOMS.jsdom.parseXml('<a k="1"/>');
  Object.defineProperties(document.documentElement.attributes[0], { name: { value: 'j' }, value: { value: '2' } });
  assert.equal(toMarkup(document), '<a k="1"/>');
});

for (const browser of BROWSERS) {
  describe(browser, () => {
    const evaluate = usePage(browser);
    test('any property, overridden in any way', async () => {
      const found = await evaluate("import('/tests/support/overrides.mjs').then((it) => it.overrideEach(window))");
      assert.deepEqual(found, { changed: [], refused: [] });
    });
  });
}
