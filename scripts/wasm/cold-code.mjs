// Compiled for size, the crate is a quarter smaller and three times slower, so only the code that runs for each node is
// compiled for speed. Stable Rust sets one level for a whole crate, but LLVM takes a list of functions to treat otherwise.
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { fail } from '../lib/process.mjs';

/** What the benchmark's profile shows. A generic function counts by its arguments too. `#[cold]` overrules this. */
const HOT = [
  /read::xml::(Reader|names::Names|scanner::Scanner)(?!.*>::(new|over|start|outside_root|declaration)\b)/,
  /read::html::(build|tokenizer::Tokenizer|tree::Tree|budget::Budget>::check)/,
  /^<domeq::read::html::sink::Sink>/,
  /^<html5ever::tree_builder::TreeBuilder.*>::(insert_element|insert_at|appropriate_place\w+)$/,
  /^<html5ever::tree_builder::TreeBuilder.*>::(in_scope|html_elem_named)\b|^html5ever::tree_builder::tag_sets::\w+_scope$/,
  /read::encoding::decode_utf16|slice::ascii::is_ascii/,
  /domeq::strict::(?!filters|Side|Resumed)/,
  /^<?domeq::text::(scan|hash|chars::(Words|trim|is_blank|is_name\w*)|lines::advance)/,
  /context::Context>::(copy|keep)\b|bumpalo::Bump>::(alloc|try_alloc_layout_fast)/,
  /Vec<u8>>::(resize|extend_with|reserve|append_elements)$|Vec<u8> as .*::spec_extend$|String>::push$/,
  /document::Document>::(from_source|attributes)\b/,
  /model::classes::(assign|Classifier)/,
  /model::builder::(build\b|Builder>::(element|node|attributes?|text|add_run|end_run|has_words|open\w*)\b)/,
  /xpath::tree::Tree>::(new|join_runs)\b/,
  /sort::.*(partition|insertion_sort|insert_tail).*<\(?u32/,
  /FoldHasher as core::hash::Hasher>::write/,
  /js::live::LiveReader( as .*)?>::(read|step|run_ahead|node|element|next_name)$/,
  /js::(live::tour::Tour( as .*)?>::(next|enter)|walk::(size_of|Walk>::admit)|strings::all_from_js)$/,
  /simdutf8/,
  /name::NameParts as core::hash::Hash|make_hash::<domeq::node::name::NameParts/,
];

/** In lines of LLVM's text form. Below this, keeping functions apart gains little size and costs speed. */
const LONG_FUNCTION = 200;

/** In LLVM's text form, rustc writes a function's path and attributes in comments above its definition. */
const DEFINITION = /^; ([^\n]+)\n(?:; Function Attrs:([^\n]*)\n)?define [^@\n]*@([\w.$]+)\((.*?)^}/gms;

/**
 * Writes the list, and gives the rustc flag that applies it.
 * @param {string} irFile The crate before any optimization.
 */
export function markColdCode(irFile) {
  const functions = [...readFileSync(irFile, 'utf8').matchAll(DEFINITION)];
  const outdated = HOT.find((pattern) => !functions.some(([, path]) => pattern.test(path)));
  if (outdated) fail(`No function matches ${outdated} in scripts/wasm/cold-code.mjs.`);
  const lines = functions.flatMap(([, path, attributes = '', symbol, body]) => {
    const isRare = /\bcold\b/.test(attributes) && /^<?domeq::/.test(path);
    if (!isRare && HOT.some((pattern) => pattern.test(path))) return [];
    // Inlined into a hot caller, it would be compiled for speed after all.
    const staysApart = isRare || (!/inline/.test(attributes) && body.split('\n').length > LONG_FUNCTION);
    return ['minsize', 'optsize', ...(staysApart ? ['noinline'] : [])].map((attribute) => `${symbol},${attribute}\n`);
  });
  const list = lines.join('');
  // Cargo compiles again when a flag changes, but not when a file that a flag names does.
  const listFile = `${irFile}.${createHash('sha256').update(list).digest('hex').slice(0, 12)}.csv`;
  writeFileSync(listFile, list);
  return `-Cllvm-args=-forceattrs-csv-path=${listFile}`;
}
