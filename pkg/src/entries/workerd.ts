// Cloudflare Workers refuse to compile bytes, but import a .wasm file as a compiled module.
import { setWasmSource } from '../api/core.js';
import wasm from './domeq.wasm';

setWasmSource(() => wasm);

export * from '../index.js';
