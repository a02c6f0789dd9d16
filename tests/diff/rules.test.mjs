// The html and xml rules, and the whitespace modes.
import { describe } from 'node:test';
import { table } from './table.mjs';

const styled = (style) => `<p style='${style}'></p>`;
const styles = (rows) => rows.map(([why, a, b, count]) => [why, styled(a), styled(b), count]);
const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

describe('html: attributes', () => {
  table('html', {}, [
    ['a repeated class is one', '<p class="a b a">', '<p class="b\ta">', 0],
    ['classes keep their case', '<p class="a">', '<p class="A">', 1],
    ['a no-break space does not part classes', '<p class="a&nbsp;b">', '<p class="a b">', 1],
    ['class is a set in SVG too', '<svg class="a b"></svg>', '<svg class="b a"></svg>', 0],
    ['other values keep their spaces', '<p title="a  b">', '<p title="a b">', 1],
    ['an empty id is not none', '<p id="">', '<p>', 1],
    ['"false" does not turn a boolean off', '<input disabled="false">', '<input disabled>', 0],
    ['a boolean that is missing', '<input disabled>', '<input>', 1],
    ['a boolean name on another element', '<x-a open="false"></x-a>', '<x-a open></x-a>', 1],
    ['but its two standard spellings are one', '<x-a open="open"></x-a>', '<x-a open></x-a>', 0],
    ['a link cannot be disabled', '<a disabled="false"></a>', '<a disabled="true"></a>', 1],
    ['an obsolete boolean', '<td nowrap>', '<td nowrap="nowrap">', 0],
    ['hidden until found', '<p hidden="until-found">', '<p hidden>', 1],
    ['enumerated attributes', '<p draggable="false" aria-hidden="true">', '<p draggable aria-hidden>', 2],
    ['names in any case', '<P TITLE=a>', '<p title="a">', 0],
    ['a doctype', '<!doctype html><p>', '<html><p>', 1],
    ['an HTML link and an SVG link', '<svg><a></a></svg>', '<svg></svg><a></a>', 2],
  ]);
});

describe('html: style', () => {
  table('html', {}, [
    ['an empty style is none', '<p style=" ; ">', '<p>', 0],
    ...styles([
      [
        'comments, quotes and the case of names',
        'COLOR:red/**/;background:url(a)',
        'background: url("a"); color: red',
        0,
      ],
      ['spaces in a list', 'color:rgb(1,2,3)', 'color: rgb( 1, 2, 3 )', 0],
      ['spaces in a string', 'content:"a  b"', 'content:"a b"', 1],
      ['a semicolon in a string', 'content:"a;top:0"', 'top:0;content:"a"', 1],
      ['a semicolon in a URL', 'background:url(a;b);top:0', 'top:0;background:url(a;b)', 0],
      ['spaces that calc needs', 'top:calc(1px + 2px)', 'top:calc(1px+2px)', 1],
      ['a comment is not the space that calc needs', 'top:calc(1px + 2px)', 'top:calc(1px/**/+/**/2px)', 1],
      ['one property twice', 'color:red;color:blue', 'color:blue;color:red', 1],
      ['a shorthand by another name', 'font:1px a;line-height:2', 'line-height:2;font:1px a', 1],
      ['logical and physical sides', 'margin-left:0;margin-inline:1px', 'margin-inline:1px;margin-left:0', 1],
      ['an escaped name', 'color:red;\\63olor:blue', '\\63olor:blue;color:red', 1],
      ['two sides', 'margin-left:0;margin-top:1px', 'margin-top:1px;margin-left:0', 0],
      ['all', 'all:unset;color:red', 'color:red;all:unset', 1],
      ['custom properties keep their case', '--a:1', '--A:1', 1],
      ['custom properties in any order', '--a:1;--a-b:2', '--a-b:2;--a:1', 0],
      ['importance counts', 'color:red!important', 'color:red', 1],
      ['and wins in any order', 'margin:0 !important;margin-top:1px', 'margin-top:1px;margin:0!IMPORTANT', 0],
    ]),
  ]);
});

describe('html: rendered white space', () => {
  const CELL = '<i style="display:table-cell">a</i>';
  const host = (content) => `<x-a><template shadowrootmode="open">${content}</template></x-a>`;
  table('html', {}, [
    ['at the edges of a block', '<p> <b> a </b> </p>', '<p><b>a</b></p>', 0],
    ['around a line break', '<p>a <br> b</p>', '<p>a<br>b</p>', 0],
    ['in a table', '<table>\n<tr>\n<td> a </td>\n</tr>\n</table>', '<table><tr><td>a</table>', 0],
    ['in a list of options', '<select>\n<option> a </option>\n</select>', '<select><option>a</select>', 0],
    ['in a button', '<p>a<button> b </button></p>', '<p>a<button>b</button></p>', 0],
    ['between images', '<img> <img>', '<img><img>', 1],
    ['at the edge of an inline element', '<p>a<b> b</b></p>', '<p>a<b>b</b></p>', 1],
    ['beside a comment', '<p>a <!---->b</p>', '<p>a<!---->b</p>', 1],
    ['beside a script', '<p>a <script></script>b</p>', '<p>a<script></script>b</p>', 1],
    ['an inherited white-space', '<p style="white-space:pre"><b>a  b</b>', '<p style="white-space:pre"><b>a b</b>', 1],
    [
      'turned off again',
      '<pre><b style="white-space:normal">a  b</b>',
      '<pre><b style="white-space:normal">a b</b>',
      0,
    ],
    ['pre-line keeps breaks', '<p style="white-space:pre-line">a\nb', '<p style="white-space:pre-line">a b', 1],
    ['a script is trimmed', '<script>\n a\n</script>', '<script>a</script>', 0],
    ['but only at its ends', '<script>"a  b"</script>', '<script>"a b"</script>', 1],
    ['between shapes', '<svg>\n<g>\n<path/>\n</g>\n</svg>', '<svg><g><path/></g></svg>', 0],
    ['in SVG text', '<svg><text><tspan>a</tspan> <tspan>b', '<svg><text><tspan>a</tspan><tspan>b', 1],
    ['in a template', '<template>\n<p> a </p>\n</template>', '<template><p>a</p></template>', 0],
    ['in a whole page', '<html>\n<head>\n<title> a </title>\n</head>\n<body>\n<p>\n', '<html><title>a</title><p>', 0],
    ['a line feed beside a zero-width space, which browsers drop', '<p>a\u200B\nb</p>', '<p>a\u200B b</p>', 1],
    ['and beside wbr', '<p>a\n<wbr>b</p>', '<p>a <wbr>b</p>', 1],
    ['a second run beside wbr', '<p>a<wbr>\n<b> b</b></p>', '<p>a<wbr>\n<b>b</b></p>', 1],
    ['a second run beside a cell', `${CELL} <b> b</b>`, `${CELL} <b>b</b>`, 1],
    ['beside a break in ruby, which is none', '<ruby>a<br> b</ruby>', '<ruby>a<br>b</ruby>', 1],
    [
      'beside what is never shown',
      'a <audio style="display:block"></audio>b',
      'a<audio style="display:block"></audio>b',
      1,
    ],
    ['at the start of an inline shadow root', `a${host(' b')}`, `a${host('b')}`, 1],
    ['at the end of a nested one', `${host(host('a '))}b`, `${host(host('a'))}b`, 1],
    ['but not where the line ends too', `<p>${host('\n<b>a</b>\n')}</p>`, `<p>${host('<b>a</b>')}</p>`, 0],
    ['nor around a block in it', `a${host('\n<p>b</p>\n')}c`, `a${host('<p>b</p>')}c`, 0],
    [
      'beside a popover, which is no block in the line',
      'a <p popover style="display:block"></p>b',
      'a<p popover style="display:block"></p>b',
      1,
    ],
    ['beside a slot', host('<slot></slot> items'), host('<slot></slot>items'), 1],
    ['an ideographic space', '<p>\u3000a</p>', '<p>a</p>', 1],
  ]);
});

describe('html: one edit', () => {
  table('html', {}, [
    ['a move leaves text that is like another', '<p><i>1 </i> a<b></b> a</p>', '<p> a<b></b><i>1 </i> a</p>', 1],
    [
      'a move to another parent changes the spaces in what moved',
      '<div><p>a<b> one <i>two</i> three <i>four</i></b></p></div>',
      '<div><b> one <i>two</i> three <i>four</i></b><p>a</p></div>',
      1,
    ],
    ['a word is made bold', '<p>a b c</p>', '<p>a <b>b</b> c</p>', 1],
    ['an element is wrapped', '<p><b>a</b></p>', '<p><i><b>a</b></i></p>', 1],
    [
      'a card goes to another column',
      '<ul id=a><li>x<b>y</b></ul><ul class=b></ul>',
      '<ul id=a></ul><ul class=b><li>x<b>y</b></ul>',
      1,
    ],
    ['two edits with a space between them', '<p><b>1</b> <i>2</i></p>', '<p><b>3</b> <i>4</i></p>', 2],
    ['a template with only indentation', '<template>\n</template>', '<template></template>', 0],
    ['a template is filled', '<template></template>', '<template><p>a</p></template>', 1],
  ]);
});

describe('xml', () => {
  table('xml', {}, [
    ['a break in mixed content', '<a>x<b/>\n<b/></a>', '<a>x<b/><b/></a>', 1],
    ['a space between elements', '<a><b/> <b/></a>', '<a><b/><b/></a>', 1],
    ['xml:space is inherited', '<a xml:space="preserve"><b>\n</b></a>', '<a xml:space="preserve"><b/></a>', 1],
    [
      'and can be reset',
      '<a xml:space="preserve"><b xml:space="default">\n<c/></b></a>',
      '<a xml:space="preserve"><b xml:space="default"><c/></b></a>',
      0,
    ],
    ['text joins across a comment', '<a>x<!--c-->y</a>', '<a>xy</a>', 0],
    ['the doctype', '<!DOCTYPE a SYSTEM "a.dtd"><a/>', '<a/>', 0],
    ['an instruction before the root', '<?style a?><a/>', '<a/>', 1],
    ['class is a string', '<a class="x y"/>', '<a class="y x"/>', 1],
    ['values that are swapped', '<r><a><v>1</v></a><b><v>2</v></b></r>', '<r><a><v>2</v></a><b><v>1</v></b></r>', 2],
    ['numbers are text', '<a>1.0</a>', '<a>1</a>', 1],
    ['an attribute in another namespace', '<a xmlns:p="urn:1" p:k="1"/>', '<a xmlns:p="urn:2" p:k="1"/>', 1],
    [
      'one namespace for many elements',
      '<a xmlns="urn:1"><b/><c><d/></c></a>',
      '<a xmlns="urn:2"><b/><c><d/></c></a>',
      1,
    ],
    [
      'xsi:type behind one prefix',
      `<a ${XSI} xmlns:p="urn:1" xsi:type="p:T"/>`,
      `<a ${XSI} xmlns:p="urn:2" xsi:type="p:T"/>`,
      1,
    ],
  ]);
});

const SPACED = [
  ['indentation', '<a>\n  <b/>\n</a>', '<a><b/></a>'],
  ['a blank', '<a><b/> <b/></a>', '<a><b/><b/></a>'],
  ['a value', '<a k=" 1  2">x</a>', '<a k="1 2">x</a>'],
];

for (const [whitespace, counts] of Object.entries({
  preserve: [2, 1, 1],
  layout: [0, 1, 1],
  strip: [0, 0, 1],
  normalize: [0, 0, 0],
})) {
  describe(`whitespace: ${whitespace}`, () => {
    table(
      'xml',
      { whitespace },
      SPACED.map((row, at) => [...row, counts[at]]),
    );
  });
}
