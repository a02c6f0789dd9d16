import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import axe from 'axe-core';
import { expect, useDemo } from './visitor.mjs';

const PHONE = { width: 320, height: 640 };

async function assertAccessible({ page }, what) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
  const found = violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
  assert.deepEqual(found, [], what);
}

describe('access to the demo', () => {
  const visit = useDemo();

  for (const [colorScheme, background] of Object.entries({ light: /rgb\(2\d\d,/, dark: /rgb\(\d\d?,/ })) {
    it(`passes axe-core in ${colorScheme}`, async () => {
      const visitor = await visit({ colorScheme });
      await expect(visitor.page.locator('body')).toHaveCSS('background-color', background);
      await assertAccessible(visitor, 'trees');
      await visitor.choose('live');
      await visitor.paste({ expected: '<r><a/><b/><c x="1"/><d/></r>', actual: '<r><b/><c x="2"/><a/><e>e</e></r>' });
      await assertAccessible(visitor, 'live');
      await visitor.choose('values');
      await visitor.paste({ actual: '[1, oops]' });
      await assertAccessible(visitor, 'an error in values');
    });
  }

  it('works by keyboard, and announces the result', async () => {
    const visitor = await visit();
    const { page } = visitor;
    const tabTo = async (target) => {
      for (let stops = 0; stops < 40; stops++) {
        await page.keyboard.press('Tab');
        if (await target.evaluate((node) => node.matches(':focus'))) return;
      }
      assert.fail(`Tab does not reach ${target}`);
    };
    await tabTo(page.getByRole('button', { name: 'Edited SVG' }));
    await page.keyboard.press('Enter');
    await tabTo(page.getByRole('radio', { name: /^xml .*Different 2 differences/ }));
    await page.keyboard.press('ArrowRight');
    await expect(page.getByRole('status').first()).toHaveText('2 differences under html.');

    await tabTo(page.getByRole('textbox', { name: 'Actual' }));
    await page.keyboard.press('ControlOrMeta+f');
    await expect(page.getByRole('textbox', { name: 'Find' })).toBeFocused();
    await page.keyboard.press('Escape');

    await tabTo(page.locator('.difference').first());
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await expect(visitor.marks('actual', 'current')).toHaveText('fill="green"');
    await tabTo(page.getByRole('button', { name: 'Copy code' }));
  });

  it('fits a phone in every mode, and brings a chosen difference into view', async () => {
    const visitor = await visit({ viewport: PHONE });
    await visitor.page.locator('.difference').first().click();
    await expect(visitor.marks('actual', 'current').first()).toBeInViewport();
    await assertAccessible(visitor, 'phone');
    for (const mode of ['trees', 'live', 'values']) {
      await visitor.choose(mode);
      assert.equal(await visitor.page.evaluate(() => document.documentElement.scrollWidth), PHONE.width, mode);
    }
  });
});
