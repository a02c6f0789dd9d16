// The xml and html template tags.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { any, diff, html, xml } from 'domeq';
import { checkedDiff } from './checks.mjs';
import { INPUTS } from './inputs.mjs';

/** Each of `fits` has no difference, and each of `misses` has one. */
function pattern(why, expected, fits, misses, options) {
  test(why, () => {
    for (const input of Object.values(INPUTS)) {
      for (const source of [...fits, ...misses]) {
        const found = checkedDiff(expected, input(expected.isHtml ? 'html' : 'xml', source), options);
        assert.equal(found.differences.length, fits.includes(source) ? 0 : 1, `${source}\n${found}`);
      }
    }
  });
}

pattern(
  'a RegExp matches its whole stretch',
  html`<p>No. ${/\d+/}!</p>`,
  ['<p>No. 12!</p>', '<p>No.\n 1! </p>'],
  ['<p>No. 1a!</p>', '<p>No. !</p>', '<p>No. 1!!</p>', '<p></p>'],
);
pattern(
  'with alternatives and flags',
  xml`<a k="${/on|off/gi}"/>`,
  ['<a k="ON"/>', '<a k="off"/>'],
  ['<a k="onx"/>', '<a k="xoff"/>', '<a/>'],
);
pattern('with anchors', xml`<a>x${/^\d$/m}y</a>`, ['<a>x1y</a>'], ['<a>x1\n2y</a>']);
pattern('it may match nothing', xml`<a>${/\d*/}</a>`, ['<a/>', '<a>1</a>'], ['<a>x</a>']);
pattern('it never matches an element', xml`<a>${/.*/s}</a>`, ['<a>x</a>'], ['<a><b/></a>']);
pattern('two share a text', xml`<a>${/\d+/}${/\d\d/}</a>`, ['<a>123</a>'], ['<a>12</a>']);
pattern(
  'any content',
  html`<div>${any}</div>`,
  ['<div></div>', '<div>a<p>b</p></div>'],
  ['<p></p>', '<div id=a></div>', '<div></div><p>'],
);
pattern(
  'a space beside a hole may vanish at the edge of a line',
  html`<div>Hi ${any}</div>`,
  ['<div>Hi </div>', '<div>Hi<p>Kim</p></div>', '<div>Hi <b>Kim</b></div>'],
  ['<div>HiKim</div>', '<div>Hi<b>Kim</b></div>'],
);
pattern(
  'or merge with the next',
  html`<p>${/\d*/} a ${any} b</p>`,
  ['<p>a b</p>', '<p>1 a x b</p>'],
  ['<p>ab</p>', '<p>1a b</p>'],
);
pattern('but not where spaces are kept', html`<pre>a ${any} b</pre>`, ['<pre>a  b</pre>'], ['<pre>a b</pre>']);
pattern(
  'any value',
  html`<a href="/u/${any}" id=${any}></a>`,
  ['<a href="/u/" id>', '<a href="/u/1" id=x>'],
  ['<a href="/v/1" id=x>', '<a href="/u/1">'],
);
pattern(
  'any after words',
  html`<p>Hi ${any}!</p>`,
  ['<p>Hi <b>Kim</b>!</p>', '<p>Hi Kim!</p>'],
  ['<p>Ho Kim!</p>', '<p>Hi Kim</p>'],
);
pattern(
  'any among siblings',
  html`<ul><li>a</li>${any}<li>z</li></ul>`,
  ['<ul><li>a<li>z', '<ul><li>a<li>z<li>b<li>z'],
  ['<ul><li>a<li>b<li>zz', '<ul><li>b<li>z'],
);
pattern(
  'any on a line of its own',
  xml`<a>\n  <b/>\n  ${any}\n</a>`,
  ['<a><b/></a>', '<a>\n<b/>\n<c/>\n<d/></a>'],
  ['<a><c/></a>'],
);
pattern(
  'any for rows',
  html`<table><tbody>${any}</tbody></table>`,
  ['<table><tr><td>1<tr><td>2</table>'],
  ['x<table><tbody></table>'],
);
pattern(
  'any for cells',
  html`<table><tr><td>a</td>\n${any}\n</tr></table>`,
  ['<table><tr><td>a<td>b</table>'],
  ['<table><tr><td>b</table>'],
);
pattern(
  'any in the head',
  html`<html><head>${any}</head><body>a</body></html>`,
  ['<html><title>t</title>a'],
  ['<html>ba'],
);
pattern(
  'any in raw text',
  html`<script>"<tr>${any}</tr>"</script>`,
  ['<script>"<tr>1</tr>"</script>'],
  ['<script>"<td>1</td>"</script>'],
);
pattern(
  'a class',
  html`<p class="b ${/css-\w+/}">`,
  ['<p class="css-1 b">'],
  ['<p class="b">', '<p class="b css-1 c">'],
);
pattern(
  'a declaration',
  html`<p style="top: ${/\d+/}px; color: red">`,
  ['<p style="color:red;top:12px">'],
  ['<p style="color:red;top:1em">'],
);
pattern(
  'a string is text',
  html`<p title="${'" id="'}">${'<b>&amp;'}</p>`,
  [`<p title='" id="'>&lt;b>&amp;amp;</p>`],
  [`<p title='" id="'>&lt;b>&amp;</p>`],
);
pattern('and no pattern', xml`<a>${'.*'}${1}</a>`, ['<a>.*1</a>'], ['<a>x1</a>']);
pattern(
  'a true matching in any order',
  xml`<a><b>${/\d/}</b><b>${/1/}</b></a>`,
  ['<a><b>1</b><b>2</b></a>'],
  ['<a><b>2</b><b>2</b></a>'],
  { unordered: true },
);
pattern(
  'with further children',
  html`<ul><li>${/\d/}</li></ul>`,
  ['<ul><li>a<li>1<li>b</ul>'],
  ['<ul><li>a<li>12</ul>'],
  { partial: true },
);
pattern('with a tolerance', xml`<a k="1">${/x+/}</a>`, ['<a k="1.01">xx</a>'], ['<a k="2">xx</a>'], { tolerance: 0.1 });

pattern('any class or none', html`<p class="${any}">`, ['<p class="a b">', '<p class>', '<p>'], ['<p id=a>']);

test('a pattern is for the expected side, and cannot be a name', () => {
  assert.throws(() => diff(html('<p>'), html`<p>${any}`), TypeError);
  assert.throws(() => diff(html`<p ${any}>`, html('<p>')), /not a name/);
  assert.throws(() => html`<p>${null}`, TypeError);
});

test('several any in a row are as one', () => {
  for (const options of [{}, { unordered: true }]) {
    for (const tag of [xml, html]) {
      const patterns = [
        tag`<r><a></a>${any}${any}</r>`,
        tag`<r><a></a>${any}<!-- -->${any}${any}</r>`,
        tag`<r><a></a>
          ${any}
          ${any}
        </r>`,
      ];
      const equal = (pattern, source) => diff(pattern, tag(source), { ...options, optionalBreaks: true }).equal;
      for (const pattern of patterns) {
        for (const rest of ['', '<b></b>', '<b></b>c<d></d>'])
          assert.equal(equal(pattern, `<r><a></a>${rest}</r>`), true);
        assert.equal(equal(pattern, '<r><b></b></r>'), false);
      }
    }
  }
  assert.equal(diff(xml`<r>${any} ${any}<a/></r>`, xml('<r><a/><b/></r>'), { unordered: true }).equal, true);
  assert.equal(diff(html`<p class="a ${any}${any}"></p>`, html('<p class="a"></p>')).equal, true);
});
