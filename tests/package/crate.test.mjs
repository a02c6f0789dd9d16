// The Rust side of what is published: the crate, and the licences of the crates in the wasm.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { compiledCrates } from '../../scripts/lib/crates.mjs';
import { listedCrates, NOTICE_FILE } from '../../scripts/lib/licence-notice.mjs';
import { output, root } from '../../scripts/lib/process.mjs';

const needsCargo = { skip: !output('cargo', ['--version']) && 'cargo is not installed' };
const squeezed = (text) => text.replace(/\s+/g, ' ');

test('the notice lists every crate that Cargo.lock compiles in, with its texts', needsCargo, () => {
  const advice = 'run `node scripts/write-licences.mjs`';
  const crates = compiledCrates();
  assert.ok(crates.some(({ name }) => name === 'html5ever'));
  assert.deepEqual(listedCrates().sort(), crates.map(({ name, version }) => `${name} ${version}`).sort(), advice);

  const notice = squeezed(readFileSync(NOTICE_FILE, 'utf8'));
  for (const { name, licence, texts } of crates) {
    const wanted = licence === 'MPL-2.0' ? ['Mozilla Public License Version 2.0'] : texts;
    for (const text of wanted) assert.ok(notice.includes(squeezed(text)), `${name}: ${advice}`);
  }
});

// Verifying builds for the host, which never opens these files.
for (const folder of ['.', 'crates/nodes']) {
  test(`the crate packaged from ${folder} holds the JavaScript that its wasm build includes`, needsCargo, () => {
    const cwd = join(root, folder);
    const packaged = execFileSync('cargo', ['package', '--list', '--allow-dirty'], { cwd, encoding: 'utf8' });
    const snippets = readdirSync(join(cwd, 'src'), { recursive: true }).filter((file) => file.endsWith('.js'));
    assert.ok(snippets.length > 0);
    for (const file of [...snippets.map((snippet) => join('src', snippet)), 'LICENSE-MIT', 'LICENSE-APACHE']) {
      assert.ok(packaged.split(/\r?\n/).includes(file), file);
    }
  });
}
