import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { BROWSERS, usePage } from '../support/browser.mjs';
import { needsData, readData } from '../support/data.mjs';
import { DIFFERENT, EQUAL, EQUAL_BUT_FOR_DOM3 } from '../support/verdicts.mjs';

// A form's controls and a document's images can hide any of these.
const PROPERTIES = `nodeType nodeName localName prefix namespaceURI nodeValue tagName data attributes childNodes
  firstChild lastChild nextSibling parentNode ownerDocument content shadowRoot hasAttributes hasChildNodes
  getAttribute getAttributeNS getAttributeNames doctype documentElement contentType constructor domeq`.split(/\s+/);

for (const browser of BROWSERS) {
  describe(browser, () => {
    const evaluate = usePage(browser);

    /** Runs `pairs` in the page, and returns our verdicts on each pair of inputs that it makes. */
    const verdictsOn = (pairs, argument) =>
      evaluate(`(async () => {
        const [domeq, { verdicts }] = [await import('domeq'), await import('/tests/support/verdicts.mjs')];
        const parse = (source, type = 'text/html') => new DOMParser().parseFromString(source, type);
        const pairs = await (${pairs})({ ...domeq, parse }, ${JSON.stringify(argument)});
        return pairs.map(([a, b]) => verdicts(a, b));
      })()`);

    test('a Wikipedia page equals its markup and its JSON, until one character changes', needsData, async () => {
      const pairs = ({ html, parse, toPlain }, source) => {
        const [page, edited] = [parse(source), parse(source)];
        [...edited.querySelectorAll('a[href]')].at(-1).href += '#';
        return [html(source), JSON.parse(JSON.stringify(toPlain(html(source)))), edited].map((other) => [page, other]);
      };
      const source = readData('documents/html-wikipedia.html', 'utf8');
      assert.deepEqual(await verdictsOn(pairs, source), [EQUAL, EQUAL, DIFFERENT]);
    });

    test('nodes of another frame, also after it is removed', async () => {
      const pairs = async ({ html }) => {
        const markup = '<p class="a">x<b>y</b></p>';
        const frames = [];
        for (const srcdoc of [markup, markup, markup.replace('y', 'z')]) {
          const frame = Object.assign(document.createElement('iframe'), { srcdoc });
          await new Promise((resolve) => document.body.appendChild(frame).addEventListener('load', resolve));
          frames.push(frame);
        }
        const [a, b, c] = frames.map((frame) => frame.contentDocument.body.firstChild);
        const foreignBytes = frames[0].contentWindow.Uint8Array.from(new TextEncoder().encode(markup));
        frames[1].remove();
        return [b, html(markup), html(foreignBytes), c].map((other) => [a, other]);
      };
      assert.deepEqual(await verdictsOn(pairs), [EQUAL, EQUAL, EQUAL, DIFFERENT]);
    });

    test("controls and images that hide a node's properties", async () => {
      const pairs = ({ html, parse }, names) =>
        names.flatMap((name) => {
          const form = (id, last) => `<form id="${id}">x<input name="${name}"><b>${last}</b></form>`;
          const page = (...edits) => `<!doctype html><body><img name="${name}">${form(...edits)}<p>after`;
          const frame = document.body.appendChild(document.createElement('iframe'));
          const live = frame.contentDocument;
          live.write(page('f', 'y'));
          const liveForm = Document.prototype.querySelector.call(live, 'form');
          return [
            [live, html(page('f', 'y'))],
            [liveForm, html(form('f', 'y'))],
            [live, parse(page('g', 'y'))],
            [live, parse(page('f', 'z'))],
          ];
        });
      const actual = await verdictsOn(pairs, PROPERTIES);
      for (const [i, name] of PROPERTIES.entries()) {
        assert.deepEqual({ [name]: actual.slice(4 * i, 4 * i + 4) }, { [name]: [EQUAL, EQUAL, DIFFERENT, DIFFERENT] });
      }
    });

    test('attributes that their qualified names do not tell apart', async () => {
      const pairs = () => {
        const make = (...attributes) => {
          const element = document.createElement('p');
          for (const attribute of attributes) element.setAttributeNS(...attribute);
          return element;
        };
        const colonInName = document.createElement('p');
        colonInName.setAttribute('p:a', '1');
        return [
          [make([null, 'a', '1']), make(['urn:p', 'a', '1'])],
          [make(['urn:p', 'p:a', '1']), make(['urn:q', 'p:a', '1'])],
          [make(['urn:p', 'p:a', '1']), colonInName],
          [make([null, 'A', '1']), make([null, 'A', '2'])],
          [make([null, 'a', '1'], [null, 'A', '1']), make([null, 'a', '1'], [null, 'A', '2'])],
          [make([null, 'a', '1'], ['urn:p', 'a', '1']), make([null, 'a', '1'], ['urn:p', 'a', '2'])],
        ];
      };
      assert.deepEqual(await verdictsOn(pairs), Array(6).fill(DIFFERENT));
    });

    test('a custom element with a prefix property of its own', async () => {
      const pairs = ({ html }) => {
        customElements.define(
          'x-price',
          class extends HTMLElement {
            prefix = '€';
          },
        );
        return ['<x-price></x-price>', '<x-cost></x-cost>'].map((markup) => [
          document.createElement('x-price'),
          html(markup),
        ]);
      };
      assert.deepEqual(await verdictsOn(pairs), [EQUAL, DIFFERENT]);
    });

    test('the letter case that HTML gives nodeName counts only under dom3', async () => {
      const pairs = ({ parse }) => {
        const inXml = parse('<a/>', 'text/xml').createElementNS('http://www.w3.org/1999/xhtml', 'p');
        return [[document.createElement('p'), inXml]];
      };
      assert.deepEqual(await verdictsOn(pairs), [EQUAL_BUT_FOR_DOM3]);
    });

    test('diff lists the live nodes that differ, at paths that evaluate resolves to them', async () => {
      const differences = await evaluate(async () => {
        const { diff, evaluate, html } = await import('domeq');
        const list = document.createElement('ul');
        list.innerHTML = '<li id="a" class="y x">Tea</li><li id="b" title="new">Milk</li><li id="d">Salt</li>';
        const expected = html('<ul><li id="a" class="x y">Coffee</li><li id="b" title="old">Milk</li></ul>');
        const nodes = [list.firstChild.firstChild, list.children[1].attributes.title, list.lastChild];
        return diff(expected, list).differences.map(({ kind, actual }) => ({
          kind,
          node: nodes.indexOf(actual.node),
          resolved: evaluate(list, actual.path).map((node) => nodes.indexOf(node)),
        }));
      });
      assert.deepEqual(differences, [
        { kind: 'changed', node: 0, resolved: [0] },
        { kind: 'changed', node: 1, resolved: [1] },
        { kind: 'added', node: 2, resolved: [2] },
      ]);
    });

    test('diff sees shadow roots, template content and the state of controls', async () => {
      const verdicts = await evaluate(async () => {
        const { diff } = await import('domeq');
        const make = (markup, edit) => {
          const host = Object.assign(document.createElement('div'), { innerHTML: markup });
          edit?.(host.firstChild);
          return host;
        };
        const shadow = (text) => make('<p></p>', (p) => p.attachShadow({ mode: 'open' }).append(text));
        const typed = (value) => make('<input>', (input) => Object.assign(input, { value }));
        const template = (text) => make(`<template>${text}</template>`);
        return [shadow, typed, template].map((node) =>
          ['a', 'b'].map((text) => diff(node('a'), node(text), { formState: true }).equal),
        );
      });
      assert.deepEqual(verdicts, Array(3).fill([true, false]));
    });

    test("evaluate and compare agree with the browser's XPath", async () => {
      const results = await evaluate(async () => {
        const { compare, deepEqual, evaluate } = await import('domeq');
        const source = '<r><i n="1">4.50</i><!--c--><g><i n="2">12</i><i>4.50</i></g></r>';
        const page = new DOMParser().parseFromString(source, 'text/xml');
        const native = (path, type) => page.evaluate(path, page, null, type);
        const nodes = (path) => native(path, XPathResult.ORDERED_NODE_SNAPSHOT_TYPE);
        const selects = (path) => {
          const [ours, theirs] = [evaluate(page, path), nodes(path)];
          return ours.length === theirs.snapshotLength && ours.every((node, i) => node === theirs.snapshotItem(i));
        };
        const paths = ['//i', '//@n', '//i[. > 5]/ancestor::*', '//g/preceding::node()', '//i[last()]/text()'];
        return {
          wrong: paths.filter((path) => !selects(path)),
          sums: [evaluate(page, 'sum(//i)'), native('sum(//i)', XPathResult.NUMBER_TYPE).numberValue],
          compared: [compare(nodes('//i'), '=', 12), compare(page.querySelectorAll('i'), '>', 12)],
          texts: ['//g/i[2]', '//g/i[1]'].map((path) =>
            deepEqual(evaluate(page, '/r/i/text()'), evaluate(page, `${path}/text()`)),
          ),
        };
      });
      assert.deepEqual(results, { wrong: [], sums: [21, 21], compared: [true, false], texts: [true, false] });
    });

    test('diff agrees with isEqualNode and deepEqual on live nodes, and names the nodes that it lists', async () => {
      const faults = await evaluate(async () => {
        const { diff, evaluate } = await import('domeq');
        const { toLive, toXml } = await import('/tests/support/nodes.mjs');
        const { seeded } = await import('/tests/support/random.mjs');
        const { randomPairs } = await import('/tests/support/trees.mjs');
        const { verdicts } = await import('/tests/support/verdicts.mjs');
        const owner = new Document();
        const isNamed = (place, tree) => !place || evaluate(tree, place.path).length === 1;
        return randomPairs(seeded(4), 150).flatMap((pair) => {
          const [a, b] = pair.map((tree) => toLive(owner, tree));
          const wrong = Object.entries(verdicts(a, b)).filter(([rules, verdict]) => {
            const { equal, differences } = diff(a, b, { rules });
            const areNamed = differences.every(({ expected, actual }) => isNamed(expected, a) && isNamed(actual, b));
            return equal !== verdict || equal !== (differences.length === 0) || !areNamed;
          });
          return wrong.map(([rules]) => [rules, ...pair.map(toXml)]);
        });
      });
      assert.deepEqual(faults, []);
    });

    test('bytes in legacy encodings, and collations, which the browser provides', async () => {
      const verdicts = await evaluate(async () => {
        const { deepEqual, isEqualNode, xml } = await import('domeq');
        const bytes = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
        const primary = 'http://www.w3.org/2013/collation/UCA?strength=primary';
        return [
          isEqualNode(xml(bytes('<a>\x82\xA0</a>'), { encoding: 'Shift_JIS' }), xml('<a>あ</a>')),
          isEqualNode(xml(bytes('<a>\x80</a>'), { encoding: 'windows-1252' }), xml('<a>€</a>')),
          deepEqual(new Text('É'), new Text('e'), primary),
          deepEqual(new Text('É'), new Text('f'), primary),
        ];
      });
      assert.deepEqual(verdicts, [true, true, true, false]);
    });

    test("whatwg agrees with the browser's isEqualNode, and never calls it", async () => {
      const disagreements = await evaluate(async () => {
        const { isEqualNode } = await import('domeq');
        const { toLive, toXml } = await import('/tests/support/nodes.mjs');
        const { seeded } = await import('/tests/support/random.mjs');
        const { randomPairs } = await import('/tests/support/trees.mjs');
        const builtIn = Node.prototype.isEqualNode;
        const owner = new Document();
        Node.prototype.isEqualNode = undefined;
        try {
          const wrong = randomPairs(seeded(3), 1000).filter(([a, b]) => {
            const [liveA, liveB] = [toLive(owner, a), toLive(owner, b)];
            const expected = builtIn.call(liveA, liveB);
            return [liveB, b].some((other) => isEqualNode(liveA, other, { rules: 'whatwg' }) !== expected);
          });
          return wrong.map((pair) => pair.map(toXml));
        } finally {
          Node.prototype.isEqualNode = builtIn;
        }
      });
      assert.deepEqual(disagreements, []);
    });
  });
}
