// One file for a <script> tag, with the wasm inside it.
import base64 from 'domeq-wasm-base64';
import { setWasmSource } from '../api/core.js';
import * as api from '../index.js';
import { defineGlobal } from './global-name.js';

setWasmSource(() => {
  const { fromBase64 } = Uint8Array as { fromBase64?: (text: string) => Uint8Array<ArrayBuffer> };
  if (fromBase64) return fromBase64(base64);
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
});

defineGlobal(api);
