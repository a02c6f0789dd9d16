// Reads a plain tree from a file's bytes.

import { printable } from '../api/printable.js';
import type { PlainNode } from '../index.js';

/** JSON starts with an ASCII character, so in UTF-16 one of its first two bytes is zero. */
function encodingOf([first, second, third]: Uint8Array, given = 'utf-8'): string {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : given;
}

function decode(bytes: Uint8Array, encoding: string): string {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Node 20 reads windows-1252 as Latin-1 unless it is told to stream.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (error) {
    const isUnknown = error instanceof RangeError;
    const problem = isUnknown ? `the encoding "${encoding}" is unknown` : `the bytes are not valid ${encoding}`;
    throw new Error(`${problem}; set --encoding to the right one`);
  }
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const place = (_: string, offset: string): string => {
      const lines = text.slice(0, Number(offset)).split('\n');
      return `at line ${lines.length}, column ${[...lines[lines.length - 1]].length + 1}`;
    };
    throw new Error(`malformed JSON: ${(error as Error).message.replace(/at position (\d+).*$/, place)}`);
  }
}

export function readPlainTree(bytes: Uint8Array, name: string, encoding: string | undefined): PlainNode {
  try {
    const tree = parse(decode(bytes, encodingOf(bytes, encoding))) as PlainNode | null;
    if (typeof tree?.nodeType === 'number') return tree;
    throw new Error('this JSON is not a plain tree, which is an object with a numeric nodeType');
  } catch (error) {
    throw new Error(printable(`${name}: ${(error as Error).message}`));
  }
}
