// The build puts these in place of the globals, which Jest's jsdom environment lacks when it loads ES modules too.
const host = 'TextDecoder' in globalThis ? undefined : globalThis.process?.getBuiltinModule?.('node:util');

export const { TextDecoder, TextEncoder } = host ?? globalThis;
