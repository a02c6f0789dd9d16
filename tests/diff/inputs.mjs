// The same markup as every kind of input.
import { html, toPlain, toTree, xml } from 'domeq';
import { JSDOM } from 'jsdom';
import { throughJson } from '../support/nodes.mjs';

const MARKUP = { html, xml };

const { document: page, DOMParser } = new JSDOM().window;

function live(format, source) {
  if (format === 'xml') return new DOMParser().parseFromString(source, 'text/xml');
  if (/^<(!doctype|html)|<body/i.test(source)) return new DOMParser().parseFromString(source, 'text/html');
  if (/^<col\b.*<t[rd]/is.test(source)) {
    const fragment = page.createDocumentFragment();
    fragment.append(...Object.assign(page.createElement('table'), { innerHTML: source }).childNodes);
    return fragment;
  }
  return Object.assign(page.createElement('template'), { innerHTML: source }).content;
}

export const INPUTS = {
  markup: (format, source) => MARKUP[format](source),
  bytes: (format, source) => MARKUP[format](Buffer.from(`\uFEFF${source}`)),
  plain: (format, source) => throughJson(toPlain(MARKUP[format](source))),
  tree: (format, source) => toTree(MARKUP[format](source)),
  live,
};

/** jsdom's `compatMode` tells only whether there is a doctype. tests/reading/quirks.test.mjs uses a browser's. */
export const canHold = (kind, format, source) =>
  kind !== 'live' || format !== 'html' || !toPlain(html(source)).childNodes.some((node) => node.compatMode);

/** Each kind beside itself and beside the next, so that every kind is on both sides of a mix. */
export const MIXES = Object.keys(INPUTS).flatMap((kind, at, all) => [
  [kind, kind],
  [kind, all[(at + 1) % all.length]],
]);
