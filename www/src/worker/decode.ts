// A file's bytes as text for an editor, in the encoding that domeq would read them in.
import { DomeqError, html, toTree, xml } from 'domeq/slim';
import { formatOfContent, formatOfName, looksLikeHtml, SNIFFED_LENGTH } from '../formats.js';
import { messageOf } from '../outcome.js';
import type { Format } from '../state.js';

export interface DecodedFile {
  text: string;
  encoding: string;
}

/** Unlike `TextDecoder('iso-8859-1')`, which is windows-1252. */
function latin1(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return text;
}

function markedEncoding([first, second]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : undefined;
}

function encodingOfMarkup(bytes: Uint8Array, format: 'xml' | 'html'): string {
  const tree = toTree((format === 'xml' ? xml : html)(bytes));
  const encoding = tree.characterSet.toLowerCase();
  tree.dispose();
  return encoding;
}

function encodingOf(bytes: Uint8Array, format: Format): string {
  if (format === 'plain') return markedEncoding(bytes) ?? 'utf-8';
  try {
    return encodingOfMarkup(bytes, format);
  } catch (error) {
    if (!(error instanceof DomeqError) || error.code === 'INVALID_ENCODING' || format === 'html') throw error;
    // Malformed XML still belongs in the editor. Its declaration decides, or else a mark, which HTML reads alike.
    const declaration = /^\s*<\?xml\s[^>]*\?>/.exec(latin1(bytes.subarray(0, 1024)))?.[0];
    const start = bytes.subarray(0, 4);
    if (markedEncoding(start) || start.includes(0)) return encodingOfMarkup(bytes, 'html');
    try {
      return encodingOfMarkup(new TextEncoder().encode(`${declaration ?? ''}<a/>`), 'xml');
    } catch {
      return encodingOfMarkup(bytes, 'html');
    }
  }
}

export function decodeFile({ name, bytes }: { name: string; bytes: Uint8Array }): DecodedFile {
  // The first characters are ASCII in every format, whatever marks and zero bytes come with them.
  const start = latin1(bytes.subarray(0, SNIFFED_LENGTH)).replace(/[^\t\n\r -~]/g, '');
  const format = formatOfName(name) ?? formatOfContent(start) ?? (looksLikeHtml(start) ? 'html' : 'xml');
  let encoding: string;
  try {
    encoding = encodingOf(bytes, format);
  } catch (error) {
    const place = error instanceof DomeqError && error.line ? `line ${error.line}, column ${error.column}: ` : '';
    throw new Error(place + messageOf(error).replace(/; set the encoding option.*|, or pass a string/, ''));
  }
  try {
    const text = encoding === 'iso-8859-1' ? latin1(bytes) : new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return { text, encoding };
  } catch {
    throw new Error(`the bytes are not valid ${encoding}`);
  }
}
