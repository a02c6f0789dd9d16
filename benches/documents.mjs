// The documents that rows compare: real ones from DOMEQ_DATA when it is set, and generated ones.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = process.env.DOMEQ_DATA && join(process.env.DOMEQ_DATA, 'documents');

/**
 * The XML documents of 50 kB and up, as bytes, each beside the same document in other bytes.
 * @param {boolean} smoke
 * @returns {{ name: string, pair: Buffer[], encoding: string }[]}
 */
export function xmlDocuments(smoke) {
  const generated = () => [{ name: 'generated catalogue', bytes: Buffer.from(generatedXml(smoke ? 5000 : 1e6)) }];
  const real = (/** @type {string} */ from) =>
    readdirSync(from)
      .filter((name) => !/\.(html|tsv)$/.test(name))
      .map((name) => ({ name, bytes: readFileSync(join(from, name)) }))
      .filter(({ bytes }) => bytes.length >= 50_000);
  return (folder && !smoke ? real(folder) : generated()).map(({ name, bytes }) => {
    const order = { 255: 'utf-16le', 254: 'utf-16be' }[bytes[0]];
    const swapped = (/** @type {Buffer} */ it) => (order === 'utf-16be' ? Buffer.from(it).swap16() : it);
    // Latin-1 carries the bytes of any encoding that extends ASCII through unchanged.
    const carrier = order ? 'utf16le' : 'latin1';
    const other = swapped(Buffer.from(respell(swapped(bytes).toString(carrier)), carrier));
    const declared = /encoding=["']([\w-]+)/.exec(bytes.toString('latin1', 0, 100))?.[1];
    return { name, pair: [bytes, other], encoding: order ?? declared ?? 'utf-8' };
  });
}

/**
 * A page, and the same page in other bytes.
 * @param {boolean} smoke
 */
export function htmlPages(smoke) {
  const name = folder && !smoke ? 'html-wikipedia.html' : 'generated page';
  const section = (/** @type {unknown} */ _, /** @type {number} */ i) =>
    `<section id="s${i}" class="part"><h2>Part ${i}</h2>\n<p>See <a href="/p/${i}" title="Page ${i}">this</a> &amp; more.</p></section>`;
  const generated = () =>
    `<!doctype html><title>Parts</title>${Array.from({ length: smoke ? 40 : 8000 }, section).join('\n')}`;
  const text = folder && !smoke ? readFileSync(join(folder, name), 'utf8') : generated();
  return { name, pair: [text, respell(text)] };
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
const OPAQUE = String.raw`<(?:script|style)>.*?</(?:script|style)>|<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>|<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>`;
const START_TAG = String.raw`<([^\s/>]+)((?:\s+[^\s=<>]+\s*=\s*(?:"[^"]*"|'[^']*'))+)`;

/**
 * The same document in other bytes: attributes in reverse order, and in single quotes where they can be.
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
