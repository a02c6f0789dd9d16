// Two equal HTML pages, from text to verdict, in Node.
import { html, isEqualNode } from 'domeq';
import { JSDOM } from 'jsdom';
import { parse } from 'parse5';
import { htmlPages } from '../documents.mjs';
import { measure, print } from '../measure.mjs';

/** @param {boolean} smoke */
export default function run(smoke) {
  const { name, pair } = htmlPages(smoke);
  const [a, b] = pair;
  const jsdom = new new JSDOM().window.DOMParser();
  const contenders = {
    domeq: () => isEqualNode(html(a), html(b)),
    'parse5, only parsing both': () => pair.every((text) => parse(text).childNodes.length > 0),
    'jsdom, isEqualNode': () =>
      jsdom.parseFromString(a, 'text/html').isEqualNode(jsdom.parseFromString(b, 'text/html')),
  };
  print(`Two HTML pages from text: ${name}`, measure({ verdict: true, contenders }, smoke));
}
