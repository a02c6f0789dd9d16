// html5lib's tree-construction and encoding cases.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { html, toPlain } from 'domeq';
import { dataPath, needsData, readData } from '../support/data.mjs';
import exceptions from './exceptions.mjs';

const HEADING = /^#(errors|new-errors|document-fragment|document|script-on|script-off|encoding)\n/m;

/** Each case of a folder's .dat files, as its sections by their headings. */
function readCases(folder, encoding) {
  const path = `suites/html5lib-tests/${folder}`;
  const files = readdirSync(dataPath(path)).filter((file) => file.endsWith('.dat'));
  assert.notEqual(files.length, 0);
  return files.flatMap((file) => {
    const [, ...cases] = readData(`${path}/${file}`, encoding).split(/^#data\n/m);
    return cases.map((text, index) => {
      const [data, ...rest] = text.split(HEADING);
      const sections = { name: `${file} ${index + 1}`, data: data.slice(0, -1) };
      for (let at = 0; at < rest.length; at += 2) sections[rest[at]] = rest[at + 1].replace(/\n+$/, '');
      return sections;
    });
  });
}

const DESIGNATORS = {
  'http://www.w3.org/2000/svg': 'svg ',
  'http://www.w3.org/1998/Math/MathML': 'math ',
  'http://www.w3.org/1999/xlink': 'xlink ',
  'http://www.w3.org/XML/1998/namespace': 'xml ',
  'http://www.w3.org/2000/xmlns/': 'xmlns ',
};
const nameOf = (node) => (DESIGNATORS[node.namespaceURI] ?? '') + node.localName;

function label(node) {
  if (node.nodeType === 1) return `<${nameOf(node)}>`;
  if (node.nodeType === 3) return `"${node.nodeValue}"`;
  if (node.nodeType === 8) return `<!-- ${node.nodeValue} -->`;
  if (node.nodeType === 11) return 'content';
  const ids = node.publicId || node.systemId ? ` "${node.publicId ?? ''}" "${node.systemId ?? ''}"` : '';
  return `<!DOCTYPE ${node.nodeName}${ids}>`;
}

/** The lines that the suite writes for what a node holds. */
function dump({ attributes = [], content = [], childNodes = [] }, indent = '| ') {
  const sorted = attributes.toSorted((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1));
  return [
    ...sorted.map((attribute) => `${indent}${nameOf(attribute)}="${attribute.nodeValue}"`),
    ...[content, childNodes].flat().flatMap((child) => [indent + label(child), ...dump(child, `${indent}  `)]),
  ];
}

function assertOnlyExceptionsFail(t, cases, passes, listed) {
  const failed = cases.filter((each) => !passes(each)).map(({ name }) => name);
  t.diagnostic(`${cases.length - failed.length} of ${cases.length} pass`);
  assert.deepEqual(failed.sort(), Object.keys(listed).sort());
}

test('tree construction', needsData, (t) => {
  const cases = readCases('tree-construction', 'utf8');
  const passes = ({ data, document, 'document-fragment': context, ...flags }) => {
    const options = { scripting: 'script-on' in flags, ...(context ? { context } : { as: 'document' }) };
    return dump(toPlain(html(data, options))).join('\n') === document;
  };
  assertOnlyExceptionsFail(t, cases, passes, exceptions.treeConstruction);
});

test('encoding sniffing', needsData, (t) => {
  const passes = ({ data, encoding }) => {
    // Text at the start that each of the suite's encodings reads in its own way, or refuses.
    const probe = /utf-8/i.test(encoding) ? '\xC3\xA9' : '\xB1\xE6';
    // The suite's other text is not always valid in the encoding that it declares.
    const mark = data.startsWith('\xEF\xBB\xBF') ? data.slice(0, 3) : '';
    const bytes = Buffer.from(mark + probe + data.slice(mark.length).replace(/[\x80-\xFF]/g, '?'), 'latin1');
    const decoded = new TextDecoder(encoding).decode(bytes, { stream: true });
    return isDeepStrictEqual(toPlain(html(bytes)), toPlain(html(decoded)));
  };
  assertOnlyExceptionsFail(t, readCases('encoding', 'latin1'), passes, exceptions.encoding);
});
