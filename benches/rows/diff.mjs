// Two documents of 1 MB with ten edits between them.
import { DOMParser } from '@xmldom/xmldom';
import { DiffDOM, stringToObj } from 'diff-dom';
import domCompare from 'dom-compare';
import { diff, isEqualNode, xml } from 'domeq';
import htmlDiffer from 'html-differ';
import { generatedXml, respell } from '../documents.mjs';
import { measure, print } from '../measure.mjs';

/** @type {((product: string) => string)[]} */
const EDITS = [
  (product) => product.replace('brass', 'copper'),
  (product) => product.replace('EUR', 'USD'),
  () => '',
  (product) => `${product}<product id="new${product.length}"><name>New</name></product>`,
  (product) => product.replace(' vat="included"', ''),
];

/**
 * Ten edits, spread evenly.
 * @param {string} text
 */
function edited(text) {
  const step = Math.floor(text.split('</product>').length / 11);
  let seen = 0;
  return text.replace(/<product .*?<\/product>/gs, (product) => {
    const place = ++seen / step;
    return Number.isInteger(place) && place <= 10 ? EDITS[place % EDITS.length](product) : product;
  });
}

/** @param {string} text */
const parse = (text) => new DOMParser().parseFromString(text, 'text/xml');

/** @param {boolean} smoke */
export default function run(smoke) {
  const a = generatedXml(smoke ? 10_000 : 1e6);
  const [b, equal] = [respell(edited(a)), respell(a)];
  const counters = {
    'domeq diff': () => diff(xml(a), xml(b)).differences.length,
    'diff-dom': () => new DiffDOM({ caseSensitive: true }).diff(stringToObj(a), stringToObj(b)).length,
    'dom-compare, on xmldom': () => domCompare.compare(parse(a), parse(b)).getDifferences().length,
    'html-differ': () => new htmlDiffer.HtmlDiffer().diffHtml(a, b).filter((part) => part.added || part.removed).length,
  };
  if (counters['domeq diff']() !== 10) throw new Error('diff did not find the ten edits');
  const counted = Object.entries(counters).map(([name, count]) => [
    `${name}: ${count()} differences`,
    () => count() > 0,
  ]);
  const contenders = {
    // It reads on after a difference, to find malformed markup.
    'domeq isEqualNode': () => !isEqualNode(xml(a), xml(b)),
    'domeq isEqualNode, without the edits': () => isEqualNode(xml(a), xml(equal)),
    ...Object.fromEntries(counted),
  };
  print(`Ten edits to ${Math.round(a.length / 1000)} kB of XML`, measure({ verdict: true, contenders }, smoke));
}
