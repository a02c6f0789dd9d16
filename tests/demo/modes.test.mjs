import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { root } from '../../scripts/lib/process.mjs';
import { expect, runCode, useDemo } from './visitor.mjs';

describe('the demo on live nodes and values', () => {
  const visit = useDemo();

  it("sets our verdict on live nodes beside the browser's own", async () => {
    const visitor = await visit();
    const both = visitor.page.locator('#live strong');
    await visitor.choose('live');
    await visitor.press('Attribute order');
    await expect(both).toHaveText(['Equal', 'Equal']);
    await visitor.press('Edited SVG');
    await expect(both).toHaveText(['Different', 'Different']);
    await expect(visitor.marks('actual')).toHaveText(['<title>Done</title>', 'fill="green"']);

    await visitor.paste({ expected: '<img name=isEqualNode>old', actual: '<img name=isEqualNode>new' });
    await expect(both).toHaveText(['Different', 'Different']);
    await expect(visitor.marks('actual')).toHaveText(['new']);

    await visitor.paste({ expected: '<a/>', actual: '<a>\n<b>\n</a>' });
    await expect(visitor.page.locator('#actual .problem')).toHaveText(/Line 3.*The browser says/);
    await expect(both).toHaveText(['–', '–']);
  });

  it('shows code for live nodes that runs in a browser', async () => {
    const visitor = await visit();
    await visitor.choose('live');
    await visitor.press('Prefixes');
    const { page } = visitor;
    for (const [rules, answer] of Object.entries({ xpath31: 'true', whatwg: 'false' })) {
      await visitor.choose(rules);
      const stdin = { contents: await visitor.code(), resolveDir: root };
      const { outputFiles } = await build({ stdin, bundle: true, write: false });
      const [printed] = await Promise.all([
        page.waitForEvent('console', (message) => message.type() === 'log'),
        page.evaluate(outputFiles[0].text),
      ]);
      assert.equal(printed.text(), answer);
    }
  });

  it('asks before large live inputs pause the page', async () => {
    const large = `<a>${'a line of text\n'.repeat(15_000)}</a>`;
    const visitor = await visit();
    await visitor.choose('live');
    await visitor.pick('expected', 'a.xml', large);
    await visitor.pick('actual', 'b.xml', large);
    assert.equal(await visitor.verdicts(), '––––––');
    await visitor.press('Compare now');
    assert.equal(await visitor.verdicts(), 'EEEEEE');
  });

  it('answers xpath31, xpath40, =, !=, <, <=, > and >= on values', async () => {
    const examples = {
      Sequences: ['EENNNNNN', 'true'],
      'Exact numbers': ['EDNNNNNN', 'false'],
      'Maps and arrays': ['EENNNNNN', 'true'],
      'The empty set': ['EEFFFFFF', 'false'],
      'Node sets': ['DDTTTTFT', 'true'],
    };
    const visitor = await visit();
    await visitor.choose('values');
    for (const [title, [verdicts, printed]] of Object.entries(examples)) {
      await visitor.press(title);
      assert.equal(await visitor.verdicts(), verdicts, title);
      assert.equal(await runCode(await visitor.code()), printed, title);
    }

    await visitor.choose('xpath31');
    await visitor.paste({ expected: "[1, 'a'] // a comment", actual: "[1n, 'A']" });
    await expect(visitor.page.locator('.why').first()).toHaveText('Item 2 differs.');
    await visitor.set('Collation', 'Ignore ASCII case');
    assert.equal(await visitor.verdicts(), 'EENNNNNN');
    assert.equal(await runCode(await visitor.code()), 'true');
  });

  it('runs no value as code, and blames a bad one on its side', async () => {
    const visitor = await visit();
    await visitor.choose('values');
    await visitor.paste({ expected: "[1, fetch('x')]", actual: "new Date('never')" });
    await expect(visitor.marks('expected', 'error')).toHaveText(['fetch']);
    await expect(visitor.page.locator('.pane .problem')).toHaveText([/fetch is unknown/, /date/i]);
  });

  it("keeps each mode's texts", async () => {
    const visitor = await visit();
    await visitor.paste({ expected: '<mine/>' });
    await visitor.choose('values');
    await visitor.paste({ expected: '42' });
    await visitor.choose('live');
    assert.equal(await visitor.text('expected'), '<mine/>');
    await visitor.choose('values');
    assert.equal(await visitor.text('expected'), '42');
  });
});
