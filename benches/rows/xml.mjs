// Two equal XML documents, from bytes to verdict.
import { DOMParser } from '@xmldom/xmldom';
import { isEqualNode, xml } from 'domeq';
import deepEqual from 'fast-deep-equal';
import { XMLParser } from 'fast-xml-parser';
import fontoxpath from 'fontoxpath';
import { JSDOM } from 'jsdom';
import { XmlDocument } from 'libxml2-wasm';
import { parseXmlDocument } from 'slimdom';
import { xmlDocuments } from '../documents.mjs';
import { measure, print } from '../measure.mjs';

/**
 * @param {Buffer[]} pair
 * @param {string} encoding
 * @returns {Record<string, () => unknown>}
 */
function contendersFor([a, b], encoding) {
  /** @type {<Tree>(parse: (text: string) => Tree, same: (a: Tree, b: Tree) => boolean) => () => boolean} */
  const peer = (parse, same) => () =>
    same(parse(new TextDecoder(encoding).decode(a)), parse(new TextDecoder(encoding).decode(b)));
  const xmldom = new DOMParser({ onError() {} });
  const jsdom = new new JSDOM().window.DOMParser();
  const objects = new XMLParser({ preserveOrder: true, ignoreAttributes: false, trimValues: false });
  return {
    domeq: () => isEqualNode(xml(a), xml(b)),
    'libxml2-wasm, only parsing both': () => {
      for (const bytes of [a, b]) XmlDocument.fromBuffer(bytes).dispose();
      return true;
    },
    '@xmldom/xmldom, isEqualNode': peer(
      (text) => xmldom.parseFromString(text, 'text/xml'),
      (x, y) => x.isEqualNode(y),
    ),
    'jsdom, isEqualNode': peer(
      (text) => jsdom.parseFromString(text, 'text/xml'),
      // A document that jsdom cannot read becomes a message.
      (x, y) => x.documentElement.localName !== 'parsererror' && x.isEqualNode(y),
    ),
    'slimdom, fontoxpath deep-equal': peer(parseXmlDocument, (x, y) =>
      fontoxpath.evaluateXPathToBoolean('deep-equal($x, $y)', null, null, { x, y }),
    ),
    'fast-xml-parser, fast-deep-equal': peer((text) => objects.parse(text), deepEqual),
  };
}

/** @param {() => unknown} contender */
function succeeds(contender) {
  try {
    return contender() === true;
  } catch {
    return false;
  }
}

/** @param {boolean} smoke */
export default function run(smoke) {
  /** @type {Record<string, number[]>} */
  const ratios = {};
  for (const { name, pair, encoding } of xmlDocuments(smoke)) {
    const all = Object.entries(contendersFor(pair, encoding));
    const able = all.filter(([contender, job]) => contender === 'domeq' || succeeds(job));
    const medians = measure({ verdict: true, contenders: Object.fromEntries(able) }, smoke);
    print(`Two XML documents from bytes: ${name}, ${Math.round(pair[0].length / 1000)} kB`, medians);
    for (const [contender] of all.slice(1)) {
      if (contender in medians) ratios[contender] = [...(ratios[contender] ?? []), medians[contender] / medians.domeq];
      else console.log(`  ${contender.padEnd(52)}fails, or finds them different`);
    }
  }
  console.log('\nTwo XML documents from bytes: geometric mean of the ratios');
  for (const [contender, each] of Object.entries(ratios)) {
    const mean = each.reduce((product, ratio) => product * ratio) ** (1 / each.length);
    console.log(`  ${contender.padEnd(52)}${mean.toFixed(1).padStart(21)}x over ${each.length}`);
  }
}
