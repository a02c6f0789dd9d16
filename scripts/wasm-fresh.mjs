// Fails unless pkg/wasm is a release build of the present Rust sources.
import { existsSync, readFileSync } from 'node:fs';
import { fail } from './lib/process.mjs';
import { HASH_FILE, hashSources } from './lib/source-hash.mjs';

if (!existsSync(HASH_FILE) || readFileSync(HASH_FILE, 'utf8').trim() !== hashSources()) {
  fail('pkg/wasm is not a release build of the present Rust sources. Run `npm run build:wasm` and commit pkg/wasm.');
}
