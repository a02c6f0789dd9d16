// Two equal XML documents of about 1 MB, from text to verdict.
import { DOMParser } from '@xmldom/xmldom';
import { isEqualNode, xml } from 'domeq';
import { generatedXml, realDocument, respell } from '../documents.mjs';

/** @param {string} text */
const parse = (text) => new DOMParser().parseFromString(text, 'text/xml');

/** @returns {Generator<import('../measure.mjs').Row>} */
export default function* rows() {
  const documents = {
    'generated catalogue': generatedXml(1_000_000),
    'geonetwork-response.xml': realDocument('geonetwork-response.xml'),
    'svg-large.svg': realDocument('svg-large.svg'),
  };
  for (const [name, a] of Object.entries(documents)) {
    if (a === undefined) continue;
    const b = respell(a);
    yield {
      title: `Two XML documents from text: ${name}, ${Math.round(Buffer.byteLength(a) / 1000)} kB`,
      verdict: true,
      contenders: {
        domeq: () => isEqualNode(xml(a), xml(b)),
        '@xmldom/xmldom, parse and isEqualNode': () => parse(a).isEqualNode(parse(b)),
      },
    };
  }
}
