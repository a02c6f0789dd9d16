// Pairs that differ in white space, made of the elements and the CSS that lay text out in unusual ways.

const GAP = '\0';
const SPACES = ['', '', '', ' ', ' ', '  ', '\n', ' \n '];
const WORDS = ['x', 'yy', 'x', '日'];
const TAGS = `span span span b div div p pre button q nobr label x-y slot fieldset legend details summary li ul center
  dialog noscript canvas object marquee ruby rt h1`.split(/\s+/);
const ATTRIBUTES = [
  ' hidden',
  ' open',
  ' open',
  ' contenteditable=plaintext-only',
  ' contenteditable',
  ' popover',
  ' dir=rtl',
];
const LEAVES = [
  ...['<br>', '<br class=a>', '<wbr>', '<img width=9 height=9>', '<img class=b width=9 height=9 align=left>', '<hr>'],
  `<textarea class=a>${GAP}x${GAP}y</textarea>`,
  `<select class=b><option class=c>x${GAP}<span class=a>${GAP}y</span></option></select>`,
  `<svg class=c width=90><text y=20>x${GAP}<tspan class=a>${GAP}y</tspan>${GAP}<set/>${GAP}z</text></svg>`,
  `<math class=b>${GAP}<mi>x</mi>${GAP}<mtext>y${GAP}<b>z</b></mtext></math>`,
];
const prefixed = (property, values) => values.split('|').map((value) => `${property}:${value}`);
const DECLARATIONS = [
  ...prefixed('display', 'inline|inline|block|inline-block|flex|inline-flex|grid|contents|none|list-item|flow-root'),
  ...prefixed('display', 'table|inline-table|table-row|table-cell|table-caption|inline list-item|-webkit-box|ruby'),
  ...prefixed('display', 'revert|initial|inherit|var(--d)|blok|inline!important|block!important'),
  ...prefixed('white-space', 'normal|nowrap|nowrap|pre|pre-wrap|pre-line|break-spaces|unset|revert|var(--w)'),
  ...prefixed('float', 'left|none|inline-end'),
  ...prefixed('position', 'absolute|static|relative|fixed'),
  ...['text-wrap:nowrap', 'text-wrap-mode:wrap', 'white-space-collapse:preserve', 'all:unset', 'all:revert'],
  ...['writing-mode:vertical-rl', 'writing-mode:horizontal-tb', 'text-combine-upright:all'],
  ...[
    'list-style-position:inside',
    'list-style:inside "m"',
    'content:"g"',
    'content:"g"',
    'content:""',
    'content:none',
  ],
];
const SELECTORS = `.a .a .b .b .c span div * .a>* .b_.a .a+* .a~.b :not(.a) :is(.a,p) :where(.b) :first-child li td
  .a::before .b::after span::before *::after .c:before :has(>.a) .a:not(:hover) .A div.a`.split(/\s+/);
const WRAPPERS = ['@media (min-width:1px){%}', '@media print{%}', '@layer one{%}', '@layer two{%}', '@layer{%}'];
WRAPPERS.push('@layer one.in{%}', 'p{%}', '.b{%}', '@supports (top:0){%}', '@scope (.a){%}');

/** Each pair is `[expected, actual]`, with the sheet first in both. */
export function oddPairs(random, count) {
  const some = (most, make) => [make(), ...random.several(most - 1, make)];
  const maybe = (chance, make) => (random.chance(chance) ? make() : '');
  const declarations = () => some(2, () => random.pick(DECLARATIONS)).join(';');
  const rule = () => {
    const plain = `${random.pick(SELECTORS).replace('_', ' ')}{${declarations()}}`;
    return random.chance(0.25) ? random.pick(WRAPPERS).replace('%', plain) : plain;
  };
  const element = (tag, children, more = '') => {
    const styling =
      maybe(0.5, () => ` class=${random.pick(['a', 'b', 'c'])}`) + maybe(0.15, () => ` style='${declarations()}'`);
    return `<${tag}${styling}${more}>${['', ...children, ''].join(GAP)}</${tag}>`;
  };
  const table = (depth) => {
    const cells = some(2, () =>
      element(
        'td',
        content(depth),
        maybe(0.1, () => ' nowrap'),
      ),
    );
    return element(
      'table',
      [element('tbody', [element('tr', cells)])],
      maybe(0.2, () => ' align=left'),
    );
  };
  const node = (depth) => {
    if (depth === 0 || random.chance(0.4)) return random.pick(WORDS);
    if (random.chance(0.15)) return random.pick(LEAVES);
    if (random.chance(0.06)) return table(depth - 1);
    const tag = random.pick(TAGS);
    const children = content(depth - 1);
    const first = { details: 'summary', fieldset: 'legend' }[tag];
    if (first) children.splice(random.pick([0, 1]), 0, element(first, content(0)));
    return element(
      tag,
      children,
      maybe(0.15, () => random.pick(ATTRIBUTES)),
    );
  };
  const content = (depth) => some(3, () => node(depth));
  return Array.from({ length: count }, () => {
    const sheet = `<style>div{--d:inline;--w:pre}${random.several(3, rule).join('')}</style>`;
    const parts = element('div', content(2)).split(GAP);
    const before = parts.slice(1).map(() => random.pick(SPACES));
    const at = random.pick([...before.keys()]);
    const after = before.with(at, random.pick(SPACES.filter((space) => space !== before[at])));
    return [before, after].map((gaps) => sheet + parts.map((part, index) => part + (gaps[index] ?? '')).join(''));
  });
}
