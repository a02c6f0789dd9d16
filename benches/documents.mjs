// The documents that rows compare: real ones from DOMEQ_DATA when it is set, and generated ones.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * The text of a file in DOMEQ_DATA/documents, or undefined when DOMEQ_DATA is not set.
 * @param {string} name
 */
export function realDocument(name) {
  const data = process.env.DOMEQ_DATA;
  return data ? readFileSync(join(data, 'documents', name), 'utf8') : undefined;
}

/**
 * A product catalogue of at least this many characters.
 * @param {number} size
 */
export function generatedXml(size) {
  let text = '<catalogue xmlns="urn:example:catalogue" xmlns:s="urn:example:stock">\n';
  for (let i = 0; text.length < size; i++) {
    text += `  <product id="p${i}" group="g${i % 37}" s:count="${(i * 7919) % 1000}">
    <name xml:lang="en">Fitting no. ${i}, brass &amp; steel</name>
    <price currency="EUR" vat="included">${((i * 104729) % 9000) / 100}</price>
    <description>Fits pipes of ${10 + (i % 40)} mm. <em>Not</em> for use above ${60 + (i % 50)} °C.</description>
  </product>\n`;
  }
  return `${text}</catalogue>`;
}

const ATTRIBUTE = /([^\s=<>]+)\s*=\s*("[^"]*"|'[^']*')/g;
const OPAQUE = String.raw`<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>|<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>`;
const START_TAG = String.raw`<([^\s/>]+)((?:\s+[^\s=<>]+\s*=\s*(?:"[^"]*"|'[^']*'))+)`;

/**
 * The same XML document in other bytes: attributes in reverse order, and in single quotes where they can be.
 * @param {string} text
 */
export function respell(text) {
  const respelled = text.replace(new RegExp(`${OPAQUE}|${START_TAG}`, 'gs'), (whole, name, attributes) => {
    if (!name) return whole;
    const written = [...attributes.matchAll(ATTRIBUTE)].map(
      ([, key, value]) => `${key}=${value.includes("'") ? value : `'${value.slice(1, -1)}'`}`,
    );
    return `<${name} ${written.reverse().join(' ')}`;
  });
  if (respelled === text) throw new Error('The document has no attribute to respell, so its bytes would not differ');
  return respelled;
}
