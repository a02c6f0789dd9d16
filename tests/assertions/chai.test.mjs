// The Chai plugin in Node and in Chromium, and the files for <script> tags.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { describe, it } from 'node:test';
import * as chai from 'chai';
import { xml } from 'domeq';
import plugin from 'domeq/chai';
import { usePage } from '../support/browser.mjs';

describe('Chai in Node', () => {
  const { expect } = chai.use(plugin);
  const [plain, commented] = [xml('<a/>'), xml('<a><!--note--></a>')];
  const fails = (run, message) =>
    assert.throws(run, (error) => {
      assert.ok(error instanceof chai.AssertionError, error);
      assert.match(error.message, message);
      assert.match(error.stack.match(/^ {4}at .*/m)[0], /chai\.test\.mjs/);
      return true;
    });

  it('chains, negates and goes deep', () => {
    expect('<p>a</p>').to.equalHtml('<p> a </p>').and.containHtml('a').but.not.equalXml('<p> a </p>');
    expect(plain).to.deep.equalNode(commented).and.deepEqualNode(commented);
    fails(() => expect(plain).to.equalNode(commented), /<!--note-->/);
    fails(() => expect(plain).not.to.deep.equalNode(commented), /they are equal/);
    fails(() => expect(null).not.to.containXml('<a/>'), /subject is null/);
  });

  it('has assert forms', () => {
    chai.assert.containXml('<r><a/><a/></r>', '<a/>', { count: 2 });
    chai.assert.notEqualNode(plain, commented);
    fails(() => chai.assert.equalHtml('<p>new</p>', '<p>old</p>'), /old[\s\S]*new/);
    fails(() => chai.assert.notDeepEqualNode(plain, commented), /they are equal/);
  });

  it("takes a message in each of Chai's places", () => {
    fails(() => expect('<a/>', 'reply').to.equalXml('<b/>'), /^reply: /);
    fails(() => expect('<a/>').to.equalXml('<b/>', 'reply'), /^reply: /);
    fails(() => expect(plain).to.deepEqualNode(1, 'reply'), /^reply: /);
    fails(() => chai.assert.equalXml('<a/>', '<b/>', {}, 'reply'), /^reply: /);
  });

  it("leaves Chai's placeholders in a document alone", () => {
    fails(() => expect('<a>#{this}</a>').to.equalXml('<a/>'), /#\{this\}/);
  });

  it('is the module itself under require', () => {
    const required = createRequire(import.meta.url)('domeq/chai');
    assert.equal(required.default, required);
    chai.use(required);
    fails(() => expect('<a/>').to.equalXml('<b/>'), /<b/);
  });
});

describe('in Chromium', () => {
  // Chai 5 and later are ES modules, so the page makes it a global as Chai 4's script does. Deferred scripts run in order.
  const SCRIPTS = `<!doctype html><p>new</p>
<script type="module">import * as chai from '/node_modules/chai/index.js'; window.chai = chai;</script>
${['script/global', 'assert.global', 'chai.global'].map((name) => `<script defer src="/pkg/dist/${name}.js"></script>`).join('')}`;
  const evaluate = usePage('chromium', { '/scripts.html': SCRIPTS });

  /** Runs in the page. */
  async function tryOut(how) {
    const iframe = Object.assign(document.createElement('iframe'), { src: '/scripts.html' });
    await new Promise((resolve) => document.body.appendChild(iframe).addEventListener('load', resolve));
    const fromModules = async () => {
      const { use } = await import('/node_modules/chai/index.js');
      return [use((await import('/pkg/dist/chai.js')).default), await import('/pkg/dist/assert.js')];
    };
    const { chai, domeq } = iframe.contentWindow;
    const [{ expect }, { equalHtml }] = how === 'scripts' ? [chai, domeq.assert] : await fromModules();
    const subject = iframe.contentDocument.querySelector('p');
    const assertions = [
      (expected) => expect(subject).to.equalHtml(expected),
      (expected) => equalHtml(subject, expected),
    ];
    return assertions.map((assertion) => {
      assertion('<p>new</p>');
      try {
        assertion('<p>old</p>');
        return 'passed';
      } catch (error) {
        return `${error.name}: ${error.message}`;
      }
    });
  }

  for (const how of ['modules', 'scripts']) {
    it(`Chai and assert work as ${how}`, async () => {
      const [fromChai, fromAssert] = await evaluate(tryOut, how);
      assert.match(fromChai, /^AssertionError: [\s\S]*- <p>old<\/p>\s+\+ <p>new<\/p>/);
      assert.equal(fromAssert, fromChai);
    });
  }
});
