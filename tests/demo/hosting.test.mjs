import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { get } from 'node:http';
import { describe, it } from 'node:test';
import { root } from '../../scripts/lib/process.mjs';
import { buildDemo } from '../../www/build.mjs';
import { execute } from '../support/project.mjs';
import { expect, useDemo } from './visitor.mjs';

const OWN_FILE = /^\/some\/deep\/path\/((main|worker|(live|chunk)-\w+)\.js|page\.css|icon\.svg|domeq\.wasm|\?\d+)$/;

describe('links and privacy in the demo', () => {
  const visit = useDemo({ bypassCSP: true, permissions: ['clipboard-read', 'clipboard-write'] });

  it('shares the state as a link, and says when one is damaged', async () => {
    const sender = await visit();
    await sender.choose('live');
    await sender.paste({ expected: '<a>日本 1</a>', actual: '<a>日本 1.1</a>' });
    await sender.set('Number tolerance', '0.2');
    await sender.choose('xml');
    await sender.press('Share link');
    await expect(sender.page.locator('#notice')).toContainText('Link copied');
    const { hash } = new URL(await sender.page.evaluate(() => navigator.clipboard.readText()));

    const receiver = await visit({ hash });
    assert.equal(await receiver.text('actual'), '<a>日本 1.1</a>');
    assert.equal(await receiver.verdicts(), 'EEEEEE');
    assert.match(await receiver.code(), /DOMParser.*rules: 'xml', tolerance: 0\.2/s);
    await receiver.paste({ actual: '<b/>' });
    assert.equal(new URL(receiver.page.url()).hash, '');

    const unlucky = await visit({ hash: hash.slice(0, -8) });
    await expect(unlucky.page.locator('#bad-link')).toContainText('damaged');
    await unlucky.page.evaluate((whole) => location.assign(whole), hash);
    await expect(unlucky.editor('actual')).toHaveText('<a>日本 1.1</a>');
    await expect(unlucky.page.locator('#bad-link')).toBeEmpty();
  });

  it('requests only its own files and runs no pasted markup, even without its security policy', async () => {
    const html = `<!doctype html><meta http-equiv=refresh content="0;url=pasted"><link rel=stylesheet href=pasted.css>
      <style>@import "pasted.css"</style><script>ran = 1</script><script src=pasted.js></script>
      <img src=pasted.png onerror="ran = 1"><iframe src=pasted.html></iframe><video src=pasted.mp4></video>
      <svg onload="ran = 1"></svg><p>&lt;img src=pasted.png onerror="ran = 1"&gt;`;
    const xml = `<?xml-stylesheet type="text/xsl" href="pasted.xsl"?>
      <!DOCTYPE svg SYSTEM "pasted.dtd" [<!ENTITY e SYSTEM "pasted.txt">]>
      <svg xmlns="http://www.w3.org/2000/svg" onload="ran = 1">&e;<script>ran = 1</script><image href="pasted.png"/></svg>`;
    const visitor = await visit();
    for (const mode of ['trees', 'live']) {
      await visitor.choose(mode);
      for (const actual of [xml, '<!doctype html><p>x']) {
        await visitor.paste({ expected: html, actual });
        assert.equal(await visitor.verdicts(), 'DDDDDD');
      }
    }
    await visitor.press('Share link');
    await expect(visitor.page).toHaveURL(/#v1=/);
    const traces = await visitor.page.evaluate(() => [window.ran, localStorage.length, document.cookie]);
    assert.deepEqual(traces, [undefined, 0, '']);
    const { origin } = new URL(visitor.page.url());
    assert.ok(visitor.requests.some((url) => url.endsWith('domeq.wasm')));
    for (const url of visitor.requests) assert.match(url.replace(origin, ''), OWN_FILE);
  });

  it('says when its wasm does not load', async () => {
    const visitor = await visit({
      prepare: (page) => page.route('**/*.wasm', (route) => route.fulfill({ status: 404 })),
    });
    await expect(visitor.page.locator('#summary')).toContainText('domeq.wasm did not load');
  });
});

describe('npm run demo', () => {
  it('serves the build and nothing else', async (t) => {
    await buildDemo();
    const server = spawn(process.execPath, ['scripts/demo.mjs', '--no-build', '--port', '0'], { cwd: root });
    t.after(() => server.kill());
    const [url] = /http\S+/.exec(await once(server.stdout, 'data'));
    assert.match(await (await fetch(url)).text(), /<title>domeq/);
    assert.equal((await fetch(`${url}domeq.wasm`)).headers.get('content-type'), 'application/wasm');
    assert.match(await (await fetch(`${url}licenses.txt`)).text(), /@codemirror\/view/);
    // Unlike `fetch`, this sends a path as it is written.
    for (const path of ['/../build.mjs', '/..%2Fbuild.mjs', '/absent.js']) {
      const [response] = await once(get(url, { path }), 'response');
      assert.equal(response.resume().statusCode, 404, path);
    }
  });

  it('names a bad port', async () => {
    const { status, stderr } = await execute(process.execPath, ['scripts/demo.mjs', '--port', 'x'], { cwd: root });
    assert.notEqual(status, 0);
    assert.match(stderr, /port must be a number/);
  });
});
