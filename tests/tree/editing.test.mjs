import assert from 'node:assert/strict';
import { test } from 'node:test';
import { diff, html, isEqualNode, isSameNode, toMarkup, toPlain, toTree, xml } from 'domeq';
import { DOMS } from '../support/doms.mjs';
import { seeded } from '../support/random.mjs';

const rootOf = (source, options) => toTree(xml(source, options)).documentElement;

test('each kind of node can be created', () => {
  const document = toTree({ nodeType: 9 });
  const root = document.appendChild(document.createElementNS('urn:a', 'a:root'));
  document.insertBefore(document.createDocumentType('a:root', null, 'a.dtd'), root);
  const fragment = document.createDocumentFragment();
  fragment.appendChild(document.createTextNode('<'));
  fragment.appendChild(document.createCDATASection('<'));
  fragment.appendChild(document.createComment('c'));
  fragment.appendChild(document.createProcessingInstruction('go', 'now'));
  fragment.appendChild(document.createEntityReference('e'));
  root.appendChild(fragment);
  root.insertAfter(document.createElement('b'), root.firstChild).setAttributeNode(document.createAttribute('c'));
  assert.equal(fragment.childNodes.length, 0);
  assert.equal(
    toMarkup(document),
    '<!DOCTYPE a:root SYSTEM "a.dtd"><a:root xmlns:a="urn:a">&lt;<b c=""/><![CDATA[<]]><!--c--><?go now?>&e;</a:root>',
  );
});

test('new nodes equal parsed ones', () => {
  const page = toTree(html('<p></p>')).ownerDocument;
  const template = page.createElement('Template');
  template.setAttribute('@Click', 'go');
  template.content.appendChild(page.createElement('td'));
  assert.deepEqual(toPlain(template), toPlain(toTree(html('<template @click=go><td></template>')).firstChild));
  const element = rootOf('<a/>').ownerDocument.createElement('b');
  element.setAttribute('xml:lang', 'en');
  assert.ok(isEqualNode(element, xml('<b xml:lang="en"/>')));
});

test('values, prefixes and attributes can be set', () => {
  const root = rootOf('<p:a xmlns:p="urn:p" p:b="1" c="2">x</p:a>');
  const attribute = root.getAttributeNode('p:b');
  root.firstChild.nodeValue = 'y';
  root.prefix = 'q';
  root.setAttributeNS('urn:p', 'p:b', '3');
  root.removeAttribute('c');
  assert.equal(attribute.value, '3');
  assert.equal(toMarkup(root), '<q:a xmlns:q="urn:p" xmlns:p="urn:p" p:b="3">y</q:a>');
  assert.equal(root.setAttributeNode(rootOf('<a/>').ownerDocument.createAttributeNS('urn:p', 'r:b')), attribute);
  assert.equal(attribute.ownerElement, null);
  root.textContent = '';
  assert.deepEqual(root.childNodes, []);
});

test('an edit of the nonce attribute replaces the nonce that a browser hid', () => {
  const script = (nonce) => html(`<script nonce="${nonce}"></script>`);
  const hidden = { ...toPlain(script('')).childNodes[0], nonce: 'old' };
  assert.ok(diff(toTree(hidden), script('old')).equal);
  for (const edit of [
    (element) => element.setAttribute('nonce', 'new'),
    (element) => Object.assign(element.attributes[0], { value: 'new' }),
    (element) => element.setAttributeNode(toTree(script('new')).firstChild.attributes[0].cloneNode()),
    (element) => {
      element.removeAttribute('nonce');
      element.setAttribute('nonce', 'new');
    },
  ]) {
    const element = toTree(hidden);
    edit(element);
    assert.deepEqual([diff(element, script('old')).equal, diff(element, script('new')).equal], [false, true]);
  }
});

test('a node moves between trees, and outlives the one that it left', () => {
  const [from, to] = [rootOf('<a><b c="d"><e/></b></a>'), rootOf('<z/>')];
  const [moved, attribute] = [from.firstChild, from.firstChild.attributes[0]];
  assert.equal(from.childNodes.length, 1);
  assert.equal(to.appendChild(moved), moved);
  assert.equal(from.childNodes.length, 0);
  from.dispose();
  toTree(xml('<takes the="freed"><ids/></takes>'));
  assert.equal(to.firstChild.attributes[0], attribute);
  assert.equal(moved.firstChild.ownerDocument, to.ownerDocument);
  assert.equal(toMarkup(to), '<z><b c="d"><e/></b></z>');
});

test('an edit that would break the tree throws and changes nothing', () => {
  const source = '<!DOCTYPE a [<!ENTITY e "<i/>">]><a x="1"><b><c/></b>t&e;</a>';
  const document = toTree(xml(source, { entityReferences: 'keep' }));
  const a = document.documentElement;
  const [b, text, reference] = a.childNodes;
  const pair = toTree(xml('<!--c--><x/>', { as: 'fragment' }));
  const before = toPlain(document);
  for (const [code, ...edits] of [
    [
      'HIERARCHY_REQUEST_ERR',
      () => b.appendChild(b),
      () => b.firstChild.appendChild(a),
      () => document.appendChild(b),
      () => document.appendChild(pair),
      () => document.appendChild(text),
      () => document.appendChild(document.doctype),
      () => a.appendChild(document.doctype),
      () => a.appendChild(a.attributes[0]),
      () => text.appendChild(b),
    ],
    ['NOT_FOUND_ERR', () => a.removeChild(b.firstChild), () => b.insertAfter(text, a), () => b.replaceChild(text, a)],
    ['INVALID_CHARACTER_ERR', () => document.createElement('a b'), () => a.setAttribute('1', '')],
    ['NAMESPACE_ERR', () => Object.assign(a, { prefix: 'p' }), () => a.setAttributeNS('urn:x', 'xml:a', '')],
    ['NO_MODIFICATION_ALLOWED_ERR', () => reference.appendChild(b), () => a.appendChild(reference.firstChild)],
    ['INUSE_ATTRIBUTE_ERR', () => b.setAttributeNode(a.attributes[0])],
  ]) {
    for (const edit of edits) assert.throws(edit, { name: 'DomeqError', code }, String(edit));
  }
  assert.throws(() => a.appendChild(xml('<a/>')), TypeError);
  assert.deepEqual(toPlain(document), before);
  assert.equal(pair.childNodes.length, 2);
});

test('random edits do what they do in slimdom', () => {
  const source = '<!DOCTYPE a><a><b>x</b><c/>y<!--z--></a>';
  const makers = [
    (document) => document.createElement('e'),
    (document) => document.createTextNode('t'),
    (document) => document.createTextNode(''),
    (document) => document.createDocumentFragment(),
  ];
  const all = (node) => [node, ...Array.from(node.childNodes).flatMap(all)];
  const attempt = (edit) => {
    try {
      return edit();
    } catch {
      return 'refused';
    }
  };
  for (let seed = 1; seed <= 40; seed++) {
    const random = seeded(seed);
    const pools = [(text) => toTree(xml(text)), DOMS.slimdom.parseXml].map((parse) =>
      [parse(source), parse(source)].flatMap((it) => [...all(it), ...makers.map((make) => make(it))]),
    );
    for (let step = 0; step < 60; step++) {
      const method = random.pick(['appendChild', 'insertBefore', 'replaceChild', 'removeChild', 'normalize']);
      const [at, other, index] = [random.below(pools[0].length), random.below(pools[0].length), random.below(3)];
      // DOM Level 3 lets a document's child move within it, where slimdom counts it twice.
      if (pools[0][at].nodeType === 9 && pools[0][other].parentNode === pools[0][at]) continue;
      const [own, theirs] = pools.map((pool) => {
        const child = pool[at].childNodes[index] ?? null;
        const given = { removeChild: [child], appendChild: [pool[other]], normalize: [] }[method];
        const result = attempt(() => pool.indexOf(pool[at][method](...(given ?? [pool[other], child]))));
        const state = (node) => [
          node.nodeValue,
          all(node).every((it) => it === node || it.ownerDocument === (node.ownerDocument ?? node)),
          all(node).map((it) => pool.indexOf(it)),
        ];
        return [result, pool.map(state)];
      });
      assert.deepEqual(own, theirs, `seed ${seed}, step ${step}: ${method}`);
    }
  }
});

test('a clone is deep by default, equal, and not the same', () => {
  const root = rootOf('<a b="c"><d/></a>');
  const clone = root.cloneNode();
  assert.deepEqual([isEqualNode(root, clone), isSameNode(root, clone), clone.parentNode], [true, false, null]);
  clone.firstChild.setAttribute('e', 'f');
  assert.equal(toMarkup(root), '<a b="c"><d/></a>');
  assert.equal(toMarkup(root.cloneNode(false)), '<a b="c"/>');
});

test('an element with very many attributes finds them as slimdom does', () => {
  const random = seeded(7);
  const roots = [rootOf('<a/>'), DOMS.slimdom.parseXml('<a/>').documentElement];
  for (let step = 0; step < 3000; step++) {
    const [local, prefix] = [`n${random.below(60)}`, random.pick(['', 'p', 'q'])];
    const [namespace, name] = prefix ? [random.pick(['urn:1', 'urn:2']), `${prefix}:${local}`] : [null, local];
    const act = random.pick([
      (root) => root.setAttributeNS(namespace, name, `${step}`),
      (root) => root.setAttributeNodeNS(root.ownerDocument.createAttributeNS(namespace, name))?.value,
      (root) => root.removeAttribute(name),
      (root) => root.getAttribute(name),
      (root) => root.getAttributeNS(namespace, local),
    ]);
    assert.equal(act(roots[0]), act(roots[1]), `${step}: ${act}`);
  }
  assert.ok(roots[0].attributes.length > 64 && isEqualNode(...roots));
});

test('100,000 attributes can be set and read one by one', () => {
  const root = rootOf('<a/>');
  for (let index = 0; index < 100_000; index++) root.setAttribute(`a${index}`, index);
  assert.deepEqual([root.attributes.length, root.getAttribute('a99999')], [100_000, '99999']);
});

test('childNodes follows each edit, and a list that was read stays as it was', () => {
  const root = rootOf('<r><a/><b/><c/></r>');
  const before = root.childNodes;
  const [a, b, c] = before;
  for (const [edit, wanted] of [
    [() => root.appendChild(a), 'bca'],
    [() => root.removeChild(c), 'ba'],
    [() => root.appendChild(c), 'bac'],
    [() => b.appendChild(a), 'bc'],
    [() => root.insertBefore(c, b), 'cb'],
  ]) {
    edit();
    assert.equal(root.childNodes.map((node) => node.nodeName).join(''), wanted);
  }
  assert.equal(before.map((node) => node.nodeName).join(''), 'abc');
});

test('a list is made once until an edit changes it', () => {
  const root = toTree(xml('<a b="1"><c/></a>')).firstChild;
  const { childNodes, attributes } = root;
  root.setAttribute('b', '2');
  root.firstChild.textContent = 'x';
  assert.equal(root.childNodes, childNodes);
  assert.equal(root.attributes, attributes);
  root.appendChild(root.firstChild.firstChild);
  assert.deepEqual([childNodes.length, root.childNodes.length], [1, 2]);
});
