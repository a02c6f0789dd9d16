declare module 'domeq-wasm-base64' {
  const base64: string;
  export default base64;
}

declare module '*/domeq.wasm' {
  const module: WebAssembly.Module;
  export default module;
}
