// Prints the verdict of each rule set on two files, or on the pairs in ./documents.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { deepEqual, html, isEqualNode, xml } from 'domeq';

const EXAMPLES = [
  ['feed.xml', 'feed-rewritten.xml', 'Other quotes, attribute order and character references'],
  ['icon.svg', 'icon-exported.svg', 'A colour moved into an entity of the doctype'],
  ['order.xml', 'order-gateway.xml', 'Other prefixes on elements, a comment and CDATA'],
  ['order.xml', 'order-amended.xml', 'Another quantity'],
  ['page.html', 'page-terse.html', 'Optional tags and quotes left out'],
];

/** @param {string} path */
function load(path) {
  const markup = /\.html?$/i.test(path) ? html : xml;
  return markup(readFileSync(path), { name: path });
}

/** @param {string[]} paths */
function printVerdicts(paths) {
  const [a, b] = paths.map(load);
  const verdicts = {
    'isEqualNode, dom3': isEqualNode(a, b),
    'isEqualNode, whatwg': isEqualNode(a, b, { rules: 'whatwg' }),
    'deepEqual, xpath31': deepEqual(a, b),
  };
  for (const [rules, equal] of Object.entries(verdicts)) {
    console.log(`  ${rules.padEnd(21)}${equal ? 'equal' : 'different'}`);
  }
}

const files = process.argv.slice(2);
try {
  if (files.length === 2) {
    console.log(files.join(' and '));
    printVerdicts(files);
  } else if (files.length === 0) {
    for (const [a, b, change] of EXAMPLES) {
      console.log(`${a} and ${b}: ${change}`);
      printVerdicts([a, b].map((name) => fileURLToPath(new URL(`documents/${name}`, import.meta.url))));
      console.log();
    }
    console.log('These files are in examples/documents. For your own: npm start -- a.xml b.xml');
  } else {
    throw new Error('Give two files, or none: npm start -- a.xml b.xml');
  }
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
}
