import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { expect, runCode, useDemo } from './visitor.mjs';

describe('the demo on trees', () => {
  const visit = useDemo();

  it('gives each example the verdicts of dom3, whatwg, xpath31, xpath40, xml and html, and says why', async () => {
    const examples = {
      'Attribute order': 'EEEEEE',
      Prefixes: 'DDEEEE',
      CDATA: 'DDEEEE',
      'Comment in text': 'DDDEEE',
      'Doctype entities': 'DEEEEE',
      'Typed values': 'DDEEEE',
      'Reordered feed': 'DDDDDD',
      'Edited SVG': 'DDDDDD',
      'Same page': 'DDDDDE',
      'Plain tree': 'DDDDDD',
      'One order, twice': 'DDDDEE',
    };
    const visitor = await visit();
    for (const [title, verdicts] of Object.entries(examples)) {
      await visitor.press(title);
      assert.equal(await visitor.verdicts(), verdicts, title);
      await expect(visitor.page.locator('.why')).toHaveText(Array(6).fill(/\w+ \w+/));
      const isEqual = await visitor.page.locator('.verdict:has(:checked) strong').textContent();
      assert.equal(await runCode(await visitor.code()), String(isEqual === 'Equal'), title);
    }
  });

  it('follows typing', async () => {
    const visitor = await visit();
    await visitor.press('Clear both');
    assert.equal(await visitor.verdicts(), '––––––');
    await visitor.page.keyboard.type('<a>1</a>');
    await visitor.editor('actual').pressSequentially('<a>1</a>');
    await expect.poll(() => visitor.verdicts()).toBe('EEEEEE');
    for (const key of ['Home', 'ArrowRight', 'ArrowRight', 'ArrowRight', '2']) await visitor.page.keyboard.press(key);
    await expect.poll(() => visitor.verdicts()).toBe('DDDDDD');
    await expect(visitor.page.locator('#differences li')).toHaveText([/"1".*"21"/]);
  });

  it('marks each difference in both editors, in every format', async () => {
    const visitor = await visit();
    await visitor.paste({ expected: '<r>😀<a x="1"/><b>old</b><c/></r>', actual: '<r>😀<a x="2"/><b>new</b></r>' });
    await expect(visitor.marks('expected')).toHaveText(['x="1"', 'old', '<c/>']);
    await expect(visitor.marks('actual')).toHaveText(['x="2"', 'new']);

    await visitor.paste({ expected: '<table><tr><td id=a>1</table>', actual: '<table><tr><td id=a>2<td>3</table>' });
    await expect(visitor.marks('expected')).toHaveText(['1']);
    await expect(visitor.marks('actual', 'added')).toHaveText(['<td>3']);

    await visitor.press('Plain tree');
    await expect(visitor.marks('expected')).toHaveText(['currency="EUR"']);
    await expect(visitor.marks('actual')).toHaveText(['"nodeValue": "USD"']);
  });

  it('scrolls both editors to the chosen difference', async () => {
    const list = (last) => `<list>\n${'<item>same</item>\n'.repeat(600)}<item>${last}</item>\n</list>`;
    const visitor = await visit();
    await visitor.pick('expected', 'a.xml', list('old'));
    await visitor.pick('actual', 'b.xml', list('new'));
    await expect(visitor.marks('actual')).toHaveCount(0);
    await visitor.page.locator('.difference', { hasText: 'line 602' }).click();
    await expect(visitor.marks('expected', 'current')).toBeInViewport();
    await expect(visitor.marks('actual', 'current')).toBeInViewport();
  });

  it('marks a parse error where it is, and gives no verdict', async () => {
    const visitor = await visit();
    await visitor.paste({ expected: '<a>\n  <b></c>\n</a>', actual: '{\n"nodeType": 1,\n"nodeName" "a"\n}' });
    assert.equal(await visitor.verdicts(), '––––––');
    await expect(visitor.marks('expected', 'error')).toHaveText(['</c>']);
    await expect(visitor.page.locator('.pane .problem')).toHaveText([/Line 2.*<\/c>/, /Line 3.*JSON/]);

    await visitor.paste({ expected: '<a/>', actual: '{"nodeType":1,"nodeName":"a","childNodes":[\n{"nodeType":99}]}' });
    await expect(visitor.page.locator('.pane .problem')).toHaveText(['', /Line 2.*nodeType/]);
    await visitor.paste({ actual: '{ "name": "a" }' });
    await expect(visitor.page.locator('#actual .problem')).toContainText('A plain tree is');
  });

  it('reads both sides alike, and takes nothing with CDATA for HTML', async () => {
    const visitor = await visit();
    const formats = visitor.page.locator('.pane option:checked');
    await visitor.paste({ expected: '<p>a<br></p>', actual: '<b>a<br></b>' });
    await expect(formats).toHaveText(['Auto: HTML', 'Auto: HTML']);
    await visitor.paste({ expected: '<section><![CDATA[1]]></section>', actual: '<section><![CDATA[2]]></section>' });
    await expect(formats).toHaveText(['Auto: XML', 'Auto: XML']);
    assert.equal(await visitor.verdicts(), 'DDDDDD');
    await visitor.paste({ expected: '<B>a</B>', actual: '<b>a</b>' });
    await visitor.page.getByLabel('Format of expected').selectOption('html');
    await expect.poll(() => visitor.verdicts()).toBe('EEEEEE');
  });

  it('applies each option, in the page and in its code', async () => {
    const cases = [
      ['Whitespace', 'normalize', '<a> x </a>', '<a>x</a>'],
      ['Ignore nodes', 'b, c', '<a><b/></a>', '<a><c/></a>'],
      ['Ignore nodes', "//*[@k='1']", '<a><b k="1"/></a>', '<a/>'],
      ['Ignore attributes', 'x, y', '<a x="1"/>', '<a y="1"/>'],
      ['Ignore classes', 'x, /^css-\\d{1,2}$/', '<a class="x b"/>', '<a class="b css-1"/>'],
      ['Number tolerance', '0.5', '<a>1</a>', '<a>1.4</a>'],
      ['Types', 'a = xs:integer', '<a>01</a>', '<a>1</a>'],
      ['Actual may have more', true, '<a/>', '<a x="1"><b/></a>'],
      ['Generated ids', true, '<a id="x1"/>', '<a id="x2"/>'],
    ];
    const visitor = await visit();
    await visitor.choose('xpath31');
    for (const [label, value, expected, actual] of cases) {
      await visitor.page.click('#reset');
      await visitor.paste({ expected, actual });
      assert.equal((await visitor.verdicts())[2], 'D', label);
      await visitor.set(label, value);
      assert.equal((await visitor.verdicts())[2], 'E', label);
      assert.equal(await runCode(await visitor.code()), 'true', label);
    }
  });

  it('joins text, keeps entity references and ignores order when asked', async () => {
    const childNodes = ['x', 'y'].map((nodeValue) => ({ nodeType: 3, nodeValue }));
    const visitor = await visit();
    await visitor.paste({ expected: '<a>xy</a>', actual: JSON.stringify({ nodeType: 1, nodeName: 'a', childNodes }) });
    assert.equal(await visitor.verdicts(), 'DDEEEE');
    await visitor.set('Join adjacent text', true);
    assert.equal(await runCode(await visitor.code()), 'true');
    assert.equal(await visitor.verdicts(), 'EEEEEE');

    const doctype = '<!DOCTYPE a [<!ENTITY e "x">]>';
    await visitor.paste({ expected: `${doctype}<a>&e;</a>`, actual: `${doctype}<a>x</a>` });
    await visitor.set('Keep entity references', true);
    assert.equal(await visitor.verdicts(), 'DDEEEE');
    assert.equal(await runCode(await visitor.code()), 'false');

    await visitor.press('Reordered feed');
    await visitor.set('Any order', true);
    await expect(visitor.page.locator('#summary')).toHaveText('No differences under xml.');
  });

  it('names a bad option beside the options', async () => {
    const visitor = await visit();
    await visitor.set('Number tolerance', 'much');
    await expect(visitor.page.locator('#options .problem')).toContainText('tolerance');
    assert.equal(await visitor.verdicts(), '––––––');
  });

  it('keeps quotes, backslashes and template syntax as text in the code', async () => {
    const visitor = await visit();
    // biome-ignore lint/suspicious/noTemplateCurlyInString: this is what the code must not run.
    const text = '`${x}` \\n \' "';
    await visitor.paste({ expected: `<a>${text}\n</a>`, actual: `<a>${text}&#10;</a>` });
    assert.match(await visitor.code(), /isEqualNode\(expected, actual/);
    assert.equal(await runCode(await visitor.code()), 'true');
  });
});
