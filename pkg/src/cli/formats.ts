// Decides what each side is written in.
import { extname } from 'node:path';
import type { Format } from './flags.js';

const EXTENSIONS: Record<Format, RegExp> = {
  html: /^\.(html?|shtml)$/i,
  json: /^\.json$/i,
  xml: /^\.(xml|xhtml|xht|svg|xsd|xslt?|wsdl|rss|atom|rdf|mml|gpx|kml|xlf|xliff|xaml|resx|plist|opf)$/i,
};

/** Enough to see past a licence in a comment. */
const SNIFFED_BYTES = 65_536;

export function formatByName(name: string): Format | undefined {
  return (Object.keys(EXTENSIONS) as Format[]).find((format) => EXTENSIONS[format].test(extname(name)));
}

/** Only a sure sign counts. HTML's parser takes anything, so a wrong guess of HTML could call broken files equal. */
export function formatByContent(bytes: Buffer): Format | undefined {
  // Without its byte-order mark and its zero bytes, UTF-16 starts as ASCII does.
  const start = bytes
    .toString('latin1', 0, SNIFFED_BYTES)
    .replace(/^(\xEF\xBB\xBF|\xFF\xFE|\xFE\xFF)/, '')
    .replaceAll('\0', '')
    .trimStart();
  if (/^\{\s*["}]/.test(start)) return 'json';
  if (/^<\?xml\s/.test(start)) return 'xml';
  const first = start.replace(/<!--.*?(-->|$)/gs, '').trimStart();
  return /^<(!doctype\s+html[\s>]|html(?![^>]*\sxmlns\s*=)[\s>])/i.test(first) ? 'html' : undefined;
}

export interface Clues {
  /** By a flag or an extension. */
  stated?: Format;
  content?: Format;
}

/** Markup with no stated format follows the other side, so that the same text is read in the same way on both. */
export function chooseFormat(own: Clues, other: Clues): Format | undefined {
  if (own.stated) return own.stated;
  if (own.content === 'json') return 'json';
  return [other.stated, own.content, other.content].find((format) => format && format !== 'json');
}
