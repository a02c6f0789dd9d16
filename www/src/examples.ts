// Pairs that teach where the rule sets part ways.
import { type Mode, NO_SETTINGS, type Question, type Settings, SIDES, type State } from './state.js';

export interface Example {
  id: string;
  title: string;
  lesson: string;
  /** Where the browser's nodes teach something else. */
  liveLesson?: string;
  /** Otherwise it is a pair of trees. */
  isValues?: true;
  chosen: Question;
  expected: string;
  actual: string;
  settings?: Partial<Settings>;
}

const feed = (...entries: [string, string][]): string =>
  `<feed xmlns="http://www.w3.org/2005/Atom">\n${entries
    .map(([id, title]) => `  <entry>\n    <id>urn:post:${id}</id>\n    <title>${title}</title>\n  </entry>\n`)
    .join('')}</feed>`;

const plainPrice = {
  nodeType: 1,
  nodeName: 'price',
  attributes: [{ nodeType: 2, nodeName: 'currency', nodeValue: 'USD' }],
  childNodes: [{ nodeType: 3, nodeValue: '12.50' }],
};

export const EXAMPLES: Example[] = [
  {
    id: 'order',
    title: 'One order, twice',
    lesson:
      'Two programs wrote the same order, and the rule sets part ways on it. Choose a verdict to see what it finds.',
    chosen: 'dom3',
    expected: `<order id="1042" currency="EUR">
  <customer>Fish &amp; Chips Ltd</customer>
  <line sku="TEA-01" quantity="2"/>
  <line sku="MUG-07" quantity="1"/>
  <note>Leave at the back door</note>
  <total>31.50</total>
</order>`,
    actual: `<order currency="EUR" id="1042">
  <customer><![CDATA[Fish & Chips Ltd]]></customer>
  <line quantity="2" sku="TEA-01"></line>
  <line quantity="1" sku="MUG-07"></line>
  <note>Leave at the <!-- not front -->back door</note>

  <total>31.50</total>
</order>`,
  },
  {
    id: 'attributes',
    title: 'Attribute order',
    lesson: 'The order of attributes, their quotes and the spelling of an empty element are not in the tree at all.',
    chosen: 'dom3',
    expected: '<point x="1" y="2" label="A &amp; B"/>',
    actual: "<point label='A &#38; B'\n       y='2'\n       x='1'></point>",
  },
  {
    id: 'prefixes',
    title: 'Prefixes',
    lesson: 'To the DOM a prefix is part of the name. XPath looks only at the namespace that it stands for.',
    chosen: 'dom3',
    expected: '<inv:invoice xmlns:inv="urn:example:invoice">\n  <inv:total>99.00</inv:total>\n</inv:invoice>',
    actual: '<invoice xmlns="urn:example:invoice">\n  <total>99.00</total>\n</invoice>',
  },
  {
    id: 'cdata',
    title: 'CDATA',
    lesson: 'The DOM keeps a CDATA section as a node of its own type. Everywhere else it is only a way to write text.',
    chosen: 'whatwg',
    expected: '<rule>\n  <when>stock &lt; 5 &amp;&amp; open</when>\n</rule>',
    actual: '<rule>\n  <when><![CDATA[stock < 5 && open]]></when>\n</rule>',
  },
  {
    id: 'comment',
    title: 'Comment in text',
    lesson: 'XPath 3.1 skips the comment, yet still sees two pieces of text where it was. XPath 4.0 joins them.',
    chosen: 'xpath31',
    expected: '<greeting>Hello, world</greeting>',
    actual: '<greeting>Hello, <!-- a name goes here -->world</greeting>',
  },
  {
    id: 'entities',
    title: 'Doctype entities',
    lesson: 'DOM Level 3 compares the entities that a doctype declares, even unused ones. Browsers do not.',
    liveLesson: 'The browser’s nodes keep nothing that a doctype declares, so here even dom3 has nothing to find.',
    chosen: 'dom3',
    expected: '<!DOCTYPE memo [\n  <!ENTITY firm "Acme">\n  <!ENTITY year "2024">\n]>\n<memo>From &firm;</memo>',
    actual: '<!DOCTYPE memo [\n  <!ENTITY firm "Acme">\n  <!ENTITY year "2025">\n]>\n<memo>From &firm;</memo>',
  },
  {
    id: 'typed',
    title: 'Typed values',
    lesson:
      'With types, 1.50 is 1.5 and an instant is the same in any time zone. Clear the Types option to compare text.',
    chosen: 'xpath31',
    expected: '<sale at="2024-05-01T12:00:00Z">\n  <price>1.50</price>\n  <paid>true</paid>\n</sale>',
    actual: '<sale at="2024-05-01T14:00:00+02:00">\n  <price>1.5</price>\n  <paid>1</paid>\n</sale>',
    settings: { types: 'price=xs:decimal, paid=xs:boolean, @at=xs:dateTime' },
  },
  {
    id: 'feed',
    title: 'Reordered feed',
    lesson: 'An entry that moved is one difference, not a deletion and an insertion. Tick “Any order” and it is none.',
    chosen: 'xml',
    expected: feed(['1', 'Hello, world'], ['2', 'Release notes'], ['3', 'The road ahead']),
    actual: feed(['3', 'The road ahead'], ['1', 'Hello, world'], ['2', 'Release notes']),
    settings: { keys: 'id' },
  },
  {
    id: 'svg',
    title: 'Edited SVG',
    lesson: 'An editor nudged every number. A tolerance of 0.01 hides that noise, and leaves the two real edits.',
    chosen: 'xml',
    expected: `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">
  <circle cx="12" cy="12" r="10" fill="teal"/>
  <path d="M7 12.5 L10.5 16 L17 9" stroke="white"/>
</svg>`,
    actual: `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">
  <title>Done</title>
  <circle cx="12.001" cy="11.999" r="10" fill="green"/>
  <path d="M7 12.499 L10.502 16 L17 9.001" stroke="white"/>
</svg>`,
    settings: { tolerance: '0.01' },
  },
  {
    id: 'html',
    title: 'Same page',
    lesson: 'Class order, style spacing, boolean attributes and indentation change the nodes, but not the page.',
    chosen: 'whatwg',
    expected: `<div class="card wide" style="color: red">
  <h2>Sign in</h2>
  <button disabled>Go</button>
</div>`,
    actual: `<div class="wide card" style="color:red;">
  <h2> Sign in </h2>
  <button disabled="disabled">Go</button>
</div>`,
  },
  {
    id: 'plain',
    title: 'Plain tree',
    lesson: 'A plain tree is JSON with the DOM’s property names. Any kind of input compares with any other.',
    chosen: 'xml',
    expected: '<price currency="EUR">12.50</price>',
    actual: JSON.stringify(plainPrice, null, 2).replace(/\{\n {6}[^}]*\}/g, (node) => node.replace(/\s+/g, ' ')),
  },
  {
    id: 'node-sets',
    title: 'Node sets',
    lesson: 'XPath 1.0 asks whether some pair of nodes fits, so two sets can be both = and != at once.',
    isValues: true,
    chosen: '=',
    expected: "evaluate(\n  xml('<sizes><s>38</s><s>40</s></sizes>'),\n  '//s',\n)",
    actual: "evaluate(\n  xml('<stock><s>40</s><s>42</s></stock>'),\n  '//s',\n)",
  },
  {
    id: 'sequences',
    title: 'Sequences',
    lesson: 'deepEqual compares item by item, by value: across numeric types and time zones, and NaN equals NaN.',
    isValues: true,
    chosen: 'xpath31',
    expected: '[\n  1,\n  NaN,\n  xs.dateTime(\'2024-05-01T12:00:00Z\'),\n  xml(\'<a x="1" y="2"/>\'),\n]',
    actual:
      "[\n  xs.decimal('1.00'),\n  xs.float('NaN'),\n  xs.dateTime('2024-05-01T14:00:00+02:00'),\n  xml('<a y=\"2\" x=\"1\"/>'),\n]",
  },
  {
    id: 'numbers',
    title: 'Exact numbers',
    lesson: 'XPath 3.1 turns the decimal into a double first. XPath 4.0 sees that no double is exactly 0.1.',
    isValues: true,
    chosen: 'xpath40',
    expected: '0.1',
    actual: "xs.decimal('0.1')",
  },
  {
    id: 'maps',
    title: 'Maps and arrays',
    lesson: 'An object or a Map is an XDM map, whose entries may come in any order. An inner array keeps its order.',
    isValues: true,
    chosen: 'xpath31',
    expected: "{\n  name: 'Tea',\n  sizes: [100, 250],\n}",
    actual: "new Map([\n  ['sizes', [100n, 250n]],\n  ['name', 'Tea'],\n])",
  },
  {
    id: 'empty',
    title: 'The empty set',
    lesson: 'An empty node set has no pair to offer, so it is neither = nor != to itself. deepEqual has no such qualm.',
    isValues: true,
    chosen: '=',
    expected: "evaluate(xml('<list/>'), '//item')",
    actual: "evaluate(xml('<list/>'), '//item')",
  },
];

export function examplesFor(mode: Mode): Example[] {
  if (mode === 'values') return EXAMPLES.filter((example) => example.isValues);
  return EXAMPLES.filter((example) => !example.isValues && !(mode === 'live' && example.id === 'plain'));
}

export function exampleIn(state: State): Example | undefined {
  return examplesFor(state.mode).find((example) => SIDES.every((side) => example[side] === state[side].text));
}

export function stateOf({ chosen, expected, actual, settings }: Example, mode: Mode): State {
  return {
    mode,
    chosen,
    expected: { text: expected, format: 'auto' },
    actual: { text: actual, format: 'auto' },
    settings: { ...NO_SETTINGS, ...settings },
  };
}
