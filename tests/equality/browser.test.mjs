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

    test('the letter case that HTML gives nodeName counts only under dom3', async () => {
      const pairs = ({ parse }) => {
        const inXml = parse('<a/>', 'text/xml').createElementNS('http://www.w3.org/1999/xhtml', 'p');
        return [[document.createElement('p'), inXml]];
      };
      assert.deepEqual(await verdictsOn(pairs), [EQUAL_BUT_FOR_DOM3]);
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
