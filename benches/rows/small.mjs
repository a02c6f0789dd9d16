// Two XML strings of 200 bytes, as in a unit test: the cost of a call.
import { DOMParser } from '@xmldom/xmldom';
import { isEqualNode, xml } from 'domeq';
import { respell } from '../documents.mjs';
import { measure, print } from '../measure.mjs';

const a = `<order id="1042" status="paid"><customer ref="c-77">Kim Lee</customer><item sku="A-1" count="2">Brass hinge</item><item sku="B-9" count="1">Oak shelf</item><total currency="EUR">41.50</total></order>`;
const b = respell(a);

/** @param {string} text */
const parse = (text) => new DOMParser().parseFromString(text, 'text/xml');

/** @param {boolean} smoke */
export default function run(smoke) {
  const contenders = {
    domeq: () => isEqualNode(xml(a), xml(b)),
    '@xmldom/xmldom, isEqualNode': () => parse(a).isEqualNode(parse(b)),
  };
  print(`Two XML strings of ${a.length} bytes`, measure({ verdict: true, contenders }, smoke));
}
