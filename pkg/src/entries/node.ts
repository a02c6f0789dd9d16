import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setWasmSource } from '../api/core.js';

setWasmSource(() => readFileSync(join(__dirname, 'domeq.wasm')));

export * from '../index.js';
