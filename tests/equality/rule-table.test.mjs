import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { deepEqual, diff, html, isEqualNode, xml } from 'domeq';

const RULES = ['dom3', 'whatwg', 'xpath31', 'xpath40', 'xml', 'html'];

test('the table of rule sets in docs/rules.md holds', () => {
  const page = readFileSync(new URL('../../docs/rules.md', import.meta.url), 'utf8');
  const rows = [...page.matchAll(/^\| (XML|HTML) \| `(.*?)` \| `(.*?)` \| (.*) \|$/gm)];
  assert.ok(rows.length > 0);
  for (const [row, format, one, other, verdicts] of rows) {
    const [a, b] = [one, other].map((source) => (format === 'XML' ? xml : html)(source.replaceAll('↵', '\n')));
    for (const [column, rules] of RULES.entries()) {
      const expected = verdicts.split(' | ')[column] === '=';
      assert.equal((column < 2 ? isEqualNode : deepEqual)(a, b, { rules }), expected, `${rules}: ${row}`);
      assert.equal(diff(a, b, { rules }).equal, expected, `diff, ${rules}: ${row}`);
    }
  }
});
