// The W3C XML Conformance Test Suite: every verdict, and the content wherever the suite gives its canonical form.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { toPlain, xml } from 'domeq';
import { needsData, readSuite } from '../support/data.mjs';
import exceptions from './exceptions.mjs';

const ESCAPES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\t': '&#9;', '\n': '&#10;', '\r': '&#13;' };
const escaped = (text) => text.replace(/[&<>"\t\n\r]/g, (character) => ESCAPES[character]);
const byName = (nodes) => nodes.toSorted((a, b) => (a.nodeName < b.nodeName ? -1 : 1));

function canonicalNotation({ nodeName, publicId, systemId }) {
  const ids = [publicId, systemId].filter((id) => id !== null).map((id) => `'${id}'`);
  return `<!NOTATION ${nodeName} ${publicId === null ? 'SYSTEM' : 'PUBLIC'} ${ids.join(' ')}>\n`;
}

/** James Clark's canonical XML, with Sun's notations. */
function canonical(node) {
  const content = (node.childNodes ?? []).map(canonical).join('');
  if (node.nodeType === 3 || node.nodeType === 4) return escaped(node.nodeValue);
  if (node.nodeType === 7) return `<?${node.nodeName} ${node.nodeValue}?>`;
  if (node.nodeType === 10 && node.notations.length > 0) {
    return `<!DOCTYPE ${node.nodeName} [\n${byName(node.notations).map(canonicalNotation).join('')}]>\n`;
  }
  if (node.nodeType !== 1) return content;
  const attributes = byName(node.attributes).map(({ nodeName, nodeValue }) => ` ${nodeName}="${escaped(nodeValue)}"`);
  return `<${node.nodeName}${attributes.join('')}>${content}</${node.nodeName}>`;
}

/** The suite also writes a DTD's processing instructions, which in the DOM are only text of the internal subset. */
function subsetInstructions(document) {
  const subset = document.childNodes.find((node) => node.nodeType === 10)?.internalSubset ?? '';
  return (subset.match(/^\s*<\?.*?\?>/gm) ?? []).map((instruction) => instruction.trim()).join('');
}

function read(input, options) {
  try {
    return toPlain(xml(Buffer.from(input, 'base64'), options));
  } catch (error) {
    assert.match(error.code, /^(MALFORMED_XML|INVALID_ENCODING)$/, error.stack);
    assert.ok(error.line >= 1 && error.column >= 1, error.message);
    return null;
  }
}

for (const entityReferences of ['expand', 'keep']) {
  test(`verdicts, with entityReferences: '${entityReferences}'`, needsData, () => {
    const isWrong = ({ input, wellFormed }) => (read(input, { entityReferences }) !== null) !== wellFormed;
    const wrong = readSuite('xmlconf').filter(isWrong);
    assert.deepEqual(wrong.map(({ name }) => name).sort(), Object.keys(exceptions.xmlconf).sort());
  });

  test(`canonical content, with entityReferences: '${entityReferences}'`, needsData, () => {
    for (const { name, input, canonical: expected } of readSuite('xmlconf').filter((each) => each.canonical)) {
      const document = read(input, { entityReferences });
      const actual = subsetInstructions(document) + canonical(document);
      assert.equal(actual, Buffer.from(expected, 'base64').toString(), name);
    }
  });
}
