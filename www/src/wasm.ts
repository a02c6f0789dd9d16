// The package's wasm, compiled once. Each worker is handed the module, so starting another is cheap.

let compiled: Promise<WebAssembly.Module> | undefined;

async function compile(): Promise<WebAssembly.Module> {
  const response = await fetch(new URL('domeq.wasm', import.meta.url));
  if (!response.ok) throw new Error(`domeq.wasm did not load: HTTP ${response.status}`);
  // Not compileStreaming, which fails on a host that does not know the media type.
  return WebAssembly.compile(await response.arrayBuffer());
}

export function wasmModule(): Promise<WebAssembly.Module> {
  compiled ??= compile().catch((error) => {
    compiled = undefined;
    throw error;
  });
  return compiled;
}
