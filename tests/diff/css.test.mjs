// CSS in `style` and in `<style>`: which spellings are one, and how a change is reported.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { any, diff, html } from 'domeq';
import { checkedDiff } from './checks.mjs';
import { table } from './table.mjs';

const styled = (css) => `<p style="${css.replaceAll('"', '&quot;')}"></p>`;
const sheet = (css) => `<style>${css}</style>`;
const compare = (wrap, a, b, options) => checkedDiff(html(wrap(a)), html(wrap(b)), options);

/** Each line is two texts, with ` == ` between them if they are the same and ` != ` if not. */
function pairs(wraps, lines) {
  for (const line of lines.trim().split(/\n\s*/)) {
    const [a, sign, b] = line.replaceAll('⏎', '\n').split(/ (==|!=) /);
    test(line, () => {
      for (const wrap of wraps) {
        assert.equal(compare(wrap, a, b).differences.length, sign === '==' ? 0 : 1, wrap(a));
        assert.equal(compare(wrap, b, a).equal, sign === '==', wrap(b));
      }
    });
  }
}

describe('declarations', () => {
  pairs(
    [styled, (css) => sheet(`a{${css}}`), (css) => `<svg>${sheet(`@media print{a{${css}}}`)}</svg>`],
    String.raw`
    opacity:.5 == opacity: +0.50;
    opacity:1.0 == opacity:1
    width:1e3PX == width:1000.0px
    width:25e-3em == width:.025em
    width:-0px == width:0
    width:16777216px != width:16777217px
    width:1e41px != width:1e42px
    width:1 px != width:1px
    width:1/**/px != width:1px
    width:1.px != width:1px
    width:1\65 3 != width:1e3
    z-index:+01 == z-index:1
    z-index:1.0 != z-index:1
    z-index:1e1 != z-index:10
    grid-template-columns:repeat(2.0,1fr) != grid-template-columns:repeat(2,1fr)
    transition:top .3s == transition:top 300ms
    margin:0 auto == margin:0em AUTO
    transform:translateX(0)scale(1.0) == transform:translatex(0px) scale(1)
    background:linear-gradient(red 0,blue) == background:linear-gradient(#f00 0px, #00f)
    background:linear-gradient(0,red,blue) != background:linear-gradient(0px,red,blue)
    width:0% != width:0
    flex:0 != flex:0px
    line-height:0 != line-height:0px
    border-image-width:0 != border-image-width:0px
    transition-delay:0 != transition-delay:0s
    rotate:0 != rotate:0deg
    width:calc(0 + 1px) != width:calc(0px + 1px)
    width:calc(1px*2) == width:CALC( 1px * 2 )
    width:calc(1px +2px) != width:calc(1px + 2px)
    width:calc(1px var(--sign)2px) != width:calc(1px var(--sign) 2px)
    color:#0A0 == color:rgb(0 170 0)
    color:RED == color:rgba(100%,0%,0%,1)
    color:#00000080 == color:rgb(0 0 0 / 50%)
    color:transparent == color:#0000
    color:rgba(0,0,0,.5) != color:rgba(0,0,0,.51)
    color:rgb(0 0, 0) != color:#000
    color:rgb(0%,0,0) != color:#000
    color:rgb(0,0,0/1) != color:#000
    color:rgb(0px 0 0) != color:#000
    color:#ggg != color:#000
    color:000123 != color:123
    animation-name:red != animation-name:#f00
    animation-name:Fade != animation-name:fade
    background:element(#abc) != background:element(#aabbcc)
    grid-template-columns:[A] 0 != grid-template-columns:[a] 0
    position-anchor:--A != position-anchor:--a
    animation-name:INHERIT == animation-name:inherit
    padding:1px 2px 1px 2px == padding:1px 2px
    padding:1px 2px 2px != padding:1px 2px
    padding:0 0 0 0 0 != padding:0
    padding:inherit inherit != padding:inherit
    padding:var(--a) var(--a) != padding:var(--a)
    outline:1px solid red == outline:red solid 1px
    box-shadow:inset 0 1px red,0 0 blue == box-shadow:red 0px 1px inset,blue 0 0
    box-shadow:0 red 1px != box-shadow:0 1px red
    box-shadow:red var(--list) != box-shadow:var(--list) red
    font-family:Noto Serif,'Arial' == font-family:"Noto Serif", Arial
    font-family:"serif" != font-family:serif
    font-family:"system-ui" != font-family:system-ui
    font-family:"inherit" != font-family:inherit
    --a: 1, 2 == --a:1,2
    --a:0 != --a:0px
    --a:.5 != --a:0.5
    --a:#FFF != --a:#fff
    --a:1px/**/+/**/2px != --a:1px + 2px
    --a:/ *b != --a:/ *c
    margin:0 var(--a) == margin:0px var( --a )
    margin:var(--a,0) != margin:var(--a,0px)
    color:var(--A) != color:var(--a)
    content:'a' == content:"\61"
    content:"a  b" != content:"a b"
    content:"\ffff\e800" != content:"${'\uFFFF'}"
    background:url(A.png) != background:url(a.png)
    \63olor:red == color:red
    color${'\u00A0'}:red != color:red
    color:red${'\u00A0'} != color:red
    co/**/lor:red != color:red
    color:red ! important == color:red!IMPORTANT
    color:red\!important != color:red!important
    content:"a⏎;top:0 != content:"a";top:0
    color:red) != color:red
    background:url(a b) != background:url("a b")
    top:calc(1px;left:0 != top:calc(1px);left:0`,
  );
});

describe('sheets', () => {
  pairs(
    [sheet],
    String.raw`
    ⏎ h1 ,⏎ h2 {⏎ margin : 1px ; /* why */⏎ }⏎ == h1,h2{margin:1px}
    a{top:0;color:red} == a{color:red;top:0}
    a{top:0}b{top:1px} != b{top:1px}a{top:0}
    a > b + c ~ d{top:0} == a>b+c~d{top:0}
    a :hover{top:0} != a:hover{top:0}
    a/**/b{top:0} != a b{top:0}
    a [b]{top:0} != a[b]{top:0}
    a:HOVER:before{top:0} == a:hover::before{top:0}
    a::hover{top:0} != a:hover{top:0}
    #Ab{top:0} != #ab{top:0}
    #aabbcc{top:0} != #abc{top:0}
    #\:r1\:{top:0} == #\3a r1\3a {top:0}
    #\31 a{top:0} != #1a{top:0}
    [ a = 'b' i ]{top:0} == [a=b i]{top:0}
    [a~ =b]{top:0} != [a~=b]{top:0}
    [a=1]{top:0} != [a="1"]{top:0}
    :is( a , b>c ){top:0} == :is(a,b > c){top:0}
    :nth-child( 2n + 1 of a>b ){top:0} == :nth-child(odd of a > b){top:0}
    :nth-child(+ 1){top:0} != :nth-child(+1){top:0}
    :nth-child(1.0){top:0} != :nth-child(1){top:0}
    a{top:0};b{top:0} != a{top:0}b{top:0}
    a{top:0}}b{top:0} != a{top:0}b{top:0}
    a { top: 0; & > b { left: 0; }; i:hover { left: 0 } } == a{top:0;&>b{left:0}i:hover{left:0}}
    a{top:0;&{top:1px}} != a{&{top:1px}top:0}
    a{& b{top:0}} != a{&b{top:0}}
    a { @media print { top: 0; } } == a{@media print{top:0px}}
    @MEDIA Screen and ( min-width : 40.0em ) , print { a { top: 0 } } == @media screen and (min-width:40em),print{a{top:0}}
    @media (width >= 1px){a{top:0}} == @media(width>=1px){a{top:0}}
    @media (width > = 1px){a{top:0}} != @media (width >= 1px){a{top:0}}
    @media screen and(color){a{top:0}} != @media screen and (color){a{top:0}}
    @container Card (width>0){a{top:0}} != @container card (width>0){a{top:0}}
    @supports (display: grid) { a { top: 0 } } == @supports(display:grid){a{top:0}}
    @import "a.css"; @layer a, b; == @import url(a.css);@layer a,b;
    @layer a.b; != @layer a .b;
    @page a :first{margin:0} != @page a:first{margin:0}
    @keyframes a { from { top: 0 } 50.0%, to { top: 1px } } == @keyframes a{0%{top:0}50%,100%{top:1px}}
    @keyframes A{to{top:0}} != @keyframes a{to{top:0}}
    @font-face { font-family: "A"; src: url('a') format("woff"); unicode-range: U+00-FF; } == @font-face{font-family:A;src:url(a)format("woff");unicode-range:u+00-ff}
    @font-face{unicode-range:U+1e3} != @font-face{unicode-range:U+1000}
    @property --a { syntax: '*'; inherits: false; } == @property --a{syntax:"*";inherits:false}
    @property --a{initial-value:.5} != @property --a{initial-value:0.5}
    @font-feature-values A{@styleset{B:1}} != @font-feature-values A{@styleset{b:1}}
    @scope{width:calc(1px + 2px);a{top:0}} != @scope{width:calc(1px+ 2px);a{top:0}}
    <!-- a{top:0} --> == a{top:0}`,
  );

  const [formatted, minified] = [sheet('a { top: 0 }'), sheet('a{top:0}')];
  const typed = (type) => [formatted, minified].map((it) => it.replace('<style', `<style type="${type}"`));
  table('html', {}, [
    ['the type of CSS', ...typed('Text/CSS'), 0],
    ['another type', ...typed('text/less'), 1],
    ['in a template', `<template>${formatted}</template>`, `<template>${minified}</template>`, 0],
    ['comments alone', sheet('/* a */ /* b */\n'), sheet(''), 0],
    ['a comment at the end', sheet('a{top:0}/* a */'), sheet(''), 1],
    ['one sheet of two', formatted + formatted, formatted + minified, 0],
  ]);
  table('html', { whitespace: 'preserve' }, [['preserve keeps the text', formatted, minified, 1]]);
  table('xml', {}, [['XML keeps the text', formatted, minified, 1]]);
  table('html', { unordered: true }, [
    ['in any order', `<p>${formatted}</p><i>${minified}</i>`, `<i>${formatted}</i><p>${minified}</p>`, 0],
  ]);
  table('html', { generatedIds: true }, [
    ['with generated ids', `${sheet('#a { top: 0 }')}<p id=a>`, `${sheet('#b{top:0px}')}<p id=b>`, 0],
  ]);

  test('nesting too deep to read is compared as text', () => {
    const deep = (inner) => `${'a{'.repeat(50_000)}${inner}${'}'.repeat(50_000)}`;
    assert.equal(compare(sheet, deep('top:0'), deep('top:0')).equal, true);
    assert.equal(compare(sheet, deep('top:0'), deep('top:1px')).equal, false);
  });
});

describe('patterns and tolerance', () => {
  const fits = (expected, actual, options) => diff(expected, html(actual), options).equal;

  test('a pattern sees the value as it was written, while the others may be respelled', () => {
    const expected = html`<p style="margin: 0; color: ${/red|blue/}">`;
    assert.equal(fits(expected, styled('color:red;margin:0px')), true);
    assert.equal(fits(expected, styled('color:green;margin:0px')), false);
    assert.equal(fits(html`<p style="color: rgb(${any}, 0, 0); top: 0">`, styled('top:0;color:rgb(9,0,0)')), true);
    assert.equal(fits(html`<p style="top: ${/\d+/}px">`, styled('top:0')), true);
    assert.equal(fits(html`<p style="color: #f00; ${any}">`, styled('color:red;top:0')), true);
  });

  test('a sheet with a pattern is matched as text, beside one without', () => {
    const expected = html`<style>a { top: 0 }</style><style>b { color: ${/red|blue/} }${any}</style>`;
    assert.equal(fits(expected, sheet('a{top:0}') + sheet('b { color: red } i{}')), true);
    assert.equal(fits(expected, sheet('a{top:0}') + sheet('b { color: green }')), false);
  });

  test('tolerance holds for numbers as they were written, and not for hex digits', () => {
    const near = (a, b) => compare(styled, a, b, { tolerance: 1 }).equal;
    assert.deepEqual([near('top:0em', 'top:.5em'), near('color:rgb(1,2,3)', 'color:rgb(1,2,4)')], [true, true]);
    assert.deepEqual([near('color:#000', 'color:#000001'), near('top:0', 'top:2px')], [false, false]);
  });
});

describe('reports', () => {
  /** The message, and the lines after the place. */
  const told = (result) => {
    const [message, , ...lines] = result.toString().split('\n\n')[1].split('\n');
    return [message, ...lines].map((line) => line.slice(3));
  };

  test('a changed declaration, among others that are only respelled', () => {
    const others = 'position: fixed; top: 0px; left: 2px; color: rgb(255, 0, 0)';
    assert.deepEqual(
      told(compare(styled, `${others}; z-index: 1006;`, 'position:fixed;top:0;left:2px;color:red;z-index:1004')),
      ['Attribute style of <p> changed z-index from "1006" to "1004"', '- z-index: 1006', '+ z-index: 1004'],
    );
  });

  test('several changes are one difference', () => {
    assert.deepEqual(told(compare(styled, 'color: rgb(1, 2, 3); left: 0', 'top:0;color:rgb(1,2,4)')), [
      'Attribute style of <p> changed color from "rgb(1, 2, 3)" to "rgb(1,2,4)", lost "left: 0" and gained "top: 0"',
      '- color: rgb(1,2,3)',
      '+ color: rgb(1,2,4)',
      '- left: 0',
      '+ top: 0',
    ]);
  });

  test('an order that counts', () => {
    assert.match(told(compare(styled, 'margin:0;margin-top:1px', 'margin-top:1px;margin:0'))[0], /moved "margin/);
  });

  test('the end of a long value', () => {
    const shadows = (colour, last) => `box-shadow:${`0 1px 2px ${colour},`.repeat(12)}0 0 ${last} ${colour}`;
    const [, removed, added] = told(compare(styled, shadows('red', '7px'), shadows('#f00', '8px')));
    assert.match(removed, /^- box-shadow: …[^[]*\[-7px-\]/);
    assert.match(added, /^\+ box-shadow: …[^{]*\{\+8px\+\}/);
  });

  test('a declaration deep in a long sheet', () => {
    const rules = Array.from({ length: 500 }, (_, at) => `.a${at} { top: ${at}px; left: 0 }`).join('\n');
    const minified = rules.replace(/\s/g, '').replace('top:400px', 'top:4px');
    assert.deepEqual(told(compare((css) => sheet(`@media print {${css}}`), rules, minified)), [
      'Text in <style> changed top from "400px" to "4px" in ".a400"',
      '- @media print { .a400 { top: 400px } }',
      '+ @media print { .a400 { top: 4px } }',
    ]);
  });

  test('a selector, and a new rule', () => {
    assert.deepEqual(told(compare(sheet, 'a :hover { top: 0 }', 'a:hover{top:0}b{left:0}')), [
      'Text in <style> changed a rule from "a :hover" to "a:hover" and gained the rule "b"',
      '- a·:hover { … }',
      '+ a:hover { … }',
      '+ b { left: 0 }',
    ]);
  });

  test('what a pattern, a tolerance or a renamed id allows is not blamed', () => {
    const only = 'Attribute style of <p> changed left from "1px" to "5px"';
    assert.equal(
      told(diff(html`<p style="color:${/red/};left:1px;${any}">`, html(styled('color:red;left:5px;top:0'))))[0],
      only,
    );
    assert.equal(told(compare(styled, 'top:1px;left:1px', 'top:1.1px;left:5px', { tolerance: 0.5 }))[0], only);
    const [a, b] = [`<i id=a></i>${styled('mask:url(#a);left:1px')}`, `<i id=b></i>${styled('mask:url(#b);left:5px')}`];
    assert.equal(told(compare(String, a, b, { generatedIds: true }))[0], only);
  });

  test('a declaration that went to another rule of the same name', () => {
    const [message, ...lines] = told(compare(sheet, 'a{top:0}b{}a{left:0}', 'a{}b{}a{left:0;top:0}'));
    assert.equal(message, 'Text in <style> lost "top: 0" in "a" and gained "top: 0" in "a"');
    assert.deepEqual(lines, ['  a { top: 0 }']);
  });

  test('CSS that is not well formed says so', () => {
    assert.match(told(compare(sheet, 'a{top:0}', 'a{top:0'))[0], /compared as text since its CSS is not well formed/);
  });
});
