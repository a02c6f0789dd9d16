// Jest's jsdom environment lacks these globals, so the build puts Node's own in their place.
export { TextDecoder, TextEncoder } from 'node:util';
