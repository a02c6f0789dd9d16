// Each folder of the two crates may use only those before it, so that no two can depend on each other.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { test } from 'node:test';
import { root } from '../../scripts/lib/process.mjs';

const ORDER = [
  'base',
  'dom',
  'parse',
  'strict',
  'xpath',
  'schema',
  'rules',
  'compare',
  'diff',
  'report',
  'write',
  'edit',
  'js',
];

/** The first name of each path in a list such as `a::b, c::{d, e}}`, up to the brace that closes it. */
function firstNames(list) {
  const names = [];
  let [depth, startsPath] = [0, true];
  for (const [token] of list.matchAll(/\w+|[{},]/g)) {
    if (token === '}' && depth === 0) break;
    if (startsPath && /\w/.test(token)) names.push(token);
    depth += Number(token === '{') - Number(token === '}');
    startsPath = depth === 0 && token === ',';
  }
  return names;
}

/** What a file names at the top of the crate, through `crate::` or through enough `super::` to get there. */
function topNamesIn(file, source) {
  const code = source.replace(/^\s*\/\/.*$/gm, '');
  const depth = file.replace(/(\/mod)?\.rs$/, '').split('/').length;
  const outsideTests = code.split(/^mod tests \{/m)[0];
  const paths = [...code.matchAll(/\bcrate::/g), ...outsideTests.matchAll(`(?<!::)(?:super::){${depth}}`)];
  return paths.flatMap((path) => {
    const rest = code.slice(path.index + path[0].length);
    return rest.startsWith('{') ? firstNames(rest.slice(1)) : [/\w+/.exec(rest)[0]];
  });
}

/** A re-export of lib.rs counts as a fault too, since it would hide which folder is used. */
function faultsIn(file, source) {
  const allowed = ORDER.slice(0, ORDER.indexOf(file.split('/')[0]) + 1);
  const names = topNamesIn(file, source).filter((name) => !allowed.includes(name));
  return names.map((name) => `${file} uses crate::${name}`);
}

const sources = new Map(
  ['crates/nodes/src', 'src'].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true })
      .filter((file) => file.endsWith('.rs') && file !== 'lib.rs')
      .map((file) => [file.replaceAll(sep, '/'), readFileSync(join(root, folder, file), 'utf8')]),
  ),
);
const files = [...sources.keys()];
const read = (file) => sources.get(file);

test('each folder of src uses only the folders before it', () => {
  assert.deepEqual(
    files.filter((file) => !ORDER.includes(file.split('/')[0])),
    [],
  );
  assert.deepEqual(
    files.flatMap((file) => faultsIn(file, read(file))),
    [],
  );
});

test('only src/js exports to JavaScript', () => {
  const exporting = files.filter((file) => /#\[wasm_bindgen.*\]\s+(pub |impl )(?!type)[^;{]*\{/.test(read(file)));
  assert.deepEqual([...new Set(exporting.map((file) => file.split('/')[0]))], ['js']);
});

test('a use of a later folder is found however it is written', () => {
  for (const [file, source] of [
    ['dom/a.rs', 'use crate::parse::Reader;'],
    ['dom/a.rs', 'use crate::{\n  base::{a, b},\n  parse::{c, d},\n};'],
    ['dom/a.rs', 'fn f() { crate::parse::g() }'],
    ['dom/a.rs', 'use super::super::parse;'],
    ['dom/mod.rs', 'use super::parse;'],
  ]) {
    assert.deepEqual(faultsIn(file, source), [`${file} uses crate::parse`]);
  }
});
