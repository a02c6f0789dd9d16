// From two paths to two inputs of the library.
import { DOCUMENT_NODE, html, type Input, type Limits, xml } from '../index.js';
import { isNullDevice, isStandardInput, nameOf, readBytes } from './files.js';
import type { Format, ReadingOptions } from './flags.js';
import { chooseFormat, formatByContent, formatByName } from './formats.js';
import { readPlainTree } from './json.js';

export interface Side {
  name: string;
  input: Input;
  format?: Format;
  /** Nothing showed the format, so it is read as XML. */
  isGuess?: boolean;
}

export async function readSides(paths: string[], options: ReadingOptions, limits: Limits = {}): Promise<Side[]> {
  const { as, context, scripting, entityReferences, resolve = {}, label = [] } = options;
  if ([...paths, ...Object.values(resolve)].filter(isStandardInput).length > 1) {
    throw new Error('standard input (-) can be read only once');
  }

  const external = new Map<string, Buffer>();
  for (const [systemId, path] of Object.entries(resolve)) external.set(systemId, await readBytes(path, limits.size));
  const contents: Buffer[] = [];
  for (const path of paths) contents.push(isNullDevice(path) ? Buffer.alloc(0) : await readBytes(path, limits.size));

  const formats = [options.expectedFormat, options.actualFormat];
  const encodings = [options.expectedEncoding, options.actualEncoding];
  const clues = paths.map((path, side) => ({
    stated: formats[side] ?? options.format ?? formatByName(path),
    content: formatByContent(contents[side]),
  }));

  return paths.map((path, side) => {
    const [name, bytes] = [label[side] ?? nameOf(path), contents[side]];
    if (isNullDevice(path)) return { name, input: { nodeType: DOCUMENT_NODE } };
    const format = chooseFormat(clues[side], clues[1 - side]);
    const encoding = encodings[side] ?? options.encoding;
    if (format === 'json') return { name, format, input: readPlainTree(bytes, name, encoding) };
    if (format === 'html') return { name, format, input: html(bytes, { name, encoding, as, context, scripting }) };
    const resolver = external.size > 0 ? (systemId: string) => external.get(systemId) : undefined;
    const input = xml(bytes, { name, encoding, as, entityReferences, resolve: resolver });
    return { name, format: 'xml', input, isGuess: !format };
  });
}

/** What has a `{` is CSS already, and the rest are files. */
export async function readSheets(given: readonly string[], limits: Limits = {}): Promise<string[]> {
  const read = async (path: string) => {
    const bytes = await readBytes(path, limits.size);
    const utf16 = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
    return new TextDecoder(utf16 ?? 'utf-8').decode(bytes);
  };
  return Promise.all(given.map((each) => (each.includes('{') ? each : read(each))));
}
