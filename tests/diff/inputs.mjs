// The same markup as every kind of input.
import { html, toPlain, toTree, xml } from 'domeq';
import { JSDOM } from 'jsdom';
import { throughJson } from '../support/nodes.mjs';

const MARKUP = { html, xml };

const { document: page, DOMParser } = new JSDOM().window;

function live(format, source) {
  if (format === 'xml') return new DOMParser().parseFromString(source, 'text/xml');
  if (/^<(!doctype|html)/i.test(source)) return new DOMParser().parseFromString(source, 'text/html');
  return Object.assign(page.createElement('template'), { innerHTML: source }).content;
}

export const INPUTS = {
  markup: (format, source) => MARKUP[format](source),
  bytes: (format, source) => MARKUP[format](Buffer.from(`\uFEFF${source}`)),
  plain: (format, source) => throughJson(toPlain(MARKUP[format](source))),
  tree: (format, source) => toTree(MARKUP[format](source)),
  live,
};

/** Each kind beside itself and beside the next, so that every kind is on both sides of a mix. */
export const MIXES = Object.keys(INPUTS).flatMap((kind, at, all) => [
  [kind, kind],
  [kind, all[(at + 1) % all.length]],
]);
