import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { expect, runCode, useDemo } from './visitor.mjs';

const bytes = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>`;
const JAPAN_IN_SHIFT_JIS = '\x93\xfa\x96\x7b';

describe('files in the demo', () => {
  const visit = useDemo();

  it('reads each encoding', async () => {
    const files = [
      ['marked.xml', Buffer.from('\uFEFF<p>é\r\n</p>'), '<p>é\n</p>', 'UTF-8'],
      ['little.xml', utf16('<p>日本😀</p>'), '<p>日本😀</p>', 'UTF-16LE'],
      ['big.xml', utf16('<p>日本</p>').swap16(), '<p>日本</p>', 'UTF-16BE'],
      ['unmarked', utf16(`${declared('UTF-16')}<p>日本</p>`).subarray(2), '<p>日本</p>', 'UTF-16LE'],
      ['japanese.xml', bytes(`${declared('Shift_JIS')}<p>${JAPAN_IN_SHIFT_JIS}</p>`), '<p>日本</p>', 'SHIFT_JIS'],
      ['malformed.xml', bytes(`${declared('Shift_JIS')}<p>${JAPAN_IN_SHIFT_JIS}</q>`), '<p>日本</q>', 'SHIFT_JIS'],
      ['latin.xml', bytes(`${declared('ISO-8859-1')}<p>\xe9</p>`), '<p>é</p>', 'ISO-8859-1'],
      ['japanese.html', bytes(`<meta charset=shift_jis><p>${JAPAN_IN_SHIFT_JIS}`), '<p>日本', 'SHIFT_JIS'],
      ['old.html', bytes('<p>\x80 5'), '<p>€ 5', 'WINDOWS-1252'],
      ['tree.json', utf16('{"nodeType":3,"nodeValue":"日本"}'), '"日本"}', 'UTF-16LE'],
    ];
    const visitor = await visit();
    for (const [name, content, ending, encoding] of files) {
      await visitor.pick('expected', name, content);
      await expect(visitor.page.locator('#expected .file')).toHaveText(`${name} · ${encoding}`);
      assert.equal((await visitor.text('expected')).slice(-ending.length), ending, name);
    }
  });

  it('takes a file from the picker, a drop and a paste', async () => {
    const visitor = await visit();
    const chooser = visitor.page.waitForEvent('filechooser');
    await visitor.press('Open file as expected');
    await (await chooser).setFiles({ name: 'picked.xml', mimeType: 'text/xml', buffer: Buffer.from('<p>日本</p>') });
    await expect(visitor.editor('expected')).toHaveText('<p>日本</p>');

    const transferOf = (text) =>
      visitor.page.evaluateHandle(
        (content) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([new Uint8Array(content)], 'brought.xml'));
          return transfer;
        },
        Array.from(utf16(text)),
      );
    await visitor.editor('actual').dispatchEvent('drop', { dataTransfer: await transferOf('<p>日本</p>') });
    await expect.poll(() => visitor.verdicts()).toBe('EEEEEE');

    await visitor.editor('actual').evaluate(
      (editor, clipboardData) => {
        editor.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, composed: true }));
      },
      await transferOf('<p>中国</p>'),
    );
    await expect(visitor.marks('actual')).toHaveText(['中国']);
  });

  it('refuses bytes that are not valid in their encoding, and keeps the text', async () => {
    const visitor = await visit();
    const before = await visitor.text('actual');
    await visitor.pick('actual', 'bad.xml', bytes('<a>\n\xe9</a>'));
    await expect(visitor.page.locator('#actual .refusal')).toHaveText(/bad\.xml was not opened: line 2.*UTF-8/i);
    assert.equal(await visitor.text('actual'), before);
  });

  it('shows code that reads long files', async () => {
    const nodeValue = 'é '.repeat(3000);
    const tree = { nodeType: 1, nodeName: 'a', childNodes: [{ nodeType: 3, nodeValue }] };
    const files = { 'a.xml': utf16(`<a>${nodeValue}</a>`), 'b.json': utf16(JSON.stringify(tree)) };
    const visitor = await visit();
    await visitor.pick('expected', 'a.xml', files['a.xml']);
    await visitor.pick('actual', 'b.json', files['b.json']);
    assert.equal(await visitor.verdicts(), 'EEEEEE');
    assert.equal(await runCode(await visitor.code(), files), 'true');
  });

  it('compares 5 MB files with no wasm in the page, and scrolls to their difference', async () => {
    const rows = Array.from({ length: 25_000 }, (_, id) => `<row id="${id}">${'some words '.repeat(17)}</row>\n`);
    const large = (last) => `<rows>\n${rows.join('')}<last>${last}</last></rows>`;
    assert.ok(large('').length > 5_000_000);
    const visitor = await visit({});
    // With no way to run wasm in the page, any verdict is a worker's.
    await visitor.page.evaluate(() => Object.assign(WebAssembly, { instantiate: undefined, Instance: undefined }));
    await visitor.pick('expected', 'a.xml', large('old'));
    await visitor.pick('actual', 'b.xml', large('new'));
    assert.equal(await visitor.verdicts(), 'DDDDDD');
    await visitor.page.click('.difference');
    await expect(visitor.marks('actual', 'current')).toHaveText('new');
    await expect(visitor.marks('actual', 'current')).toBeInViewport();
  });
});
