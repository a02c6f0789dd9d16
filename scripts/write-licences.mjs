// Writes LICENSE-THIRD-PARTY.md. Run it after Cargo.lock changes: `node scripts/write-licences.mjs`.
import { writeFileSync } from 'node:fs';
import { compiledCrates } from './lib/crates.mjs';
import { NOTICE_FILE } from './lib/licence-notice.mjs';
import { fail } from './lib/process.mjs';

const INTRODUCTION = `# Third-party licences

domeq's WebAssembly module, and the JavaScript that wasm-bindgen writes for it, hold code from the projects below. The
module is \`domeq.wasm\`, and is also embedded in \`global.js\`.

Where a project offers the Apache License 2.0, its text is in [LICENSE-APACHE](LICENSE-APACHE). The other texts are on
this page.

The crates under MPL-2.0 are used unchanged. Their source code is available under that licence at the addresses in the
table.

## Rust's standard library

Copyright (c) The Rust Project Contributors. The source is at <https://github.com/rust-lang/rust>.

| Part | Licence |
| --- | --- |
| core, alloc and std, with dlmalloc, hashbrown and rustc-demangle | MIT OR Apache-2.0 |
| The Unicode tables in core | Unicode-3.0, as for unicode-ident below |
| [compiler-builtins](https://github.com/rust-lang/compiler-builtins), with code from LLVM's compiler-rt and from musl (copyright Rich Felker and others) | MIT AND Apache-2.0 WITH LLVM-exception |

## Crates

| Crate and source | Version | Licence |
| --- | --- | --- |`;

const crates = compiledCrates();
const mpl = crates.flatMap((crate) => crate.texts).find((text) => text.startsWith('Mozilla Public License'));

/** @type {Map<string, { text: string, names: string[] }>} Texts that differ only in layout stand once. */
const texts = new Map();
for (const { name, licence, texts: own } of crates) {
  // Some crates are published without a licence file.
  const needed = licence === 'MPL-2.0' && mpl ? [mpl] : own;
  if (needed.length === 0 && !/OR Apache-2.0$|^Apache-2.0( OR|$)/.test(licence)) fail(`${name} has no licence text.`);
  for (const text of needed) {
    const key = text.replace(/\s+/g, ' ');
    const entry = texts.get(key) ?? { text, names: [] };
    texts.set(key, { ...entry, names: [...entry.names, name] });
  }
}

const rows = crates.map(
  ({ name, version, licence }) =>
    `| [${name}](https://crates.io/crates/${name}/${version}) | ${version} | ${licence} |`,
);
const sections = [...texts.values()].map(({ text, names }) => `\n### ${names.join(', ')}\n\n~~~text\n${text}\n~~~`);
writeFileSync(NOTICE_FILE, `${[INTRODUCTION, ...rows, '\n## Texts', ...sections].join('\n')}\n`);
