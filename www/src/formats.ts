// Which format a source is in, when the visitor has not said.
import type { Format, Source } from './state.js';

export const FORMAT_NAMES: Record<Format, string> = { xml: 'XML', html: 'HTML', plain: 'Plain tree' };

/** Names that are as likely to be the root of an XML document, such as `a` and `data`, are left out. */
const HTML_TAGS = new Set(
  `html head body meta script style div span p h1 h2 h3 h4 h5 h6 ul ol li dl nav main header footer section article aside
  form fieldset label input button select textarea table thead tbody tr td th img br hr pre blockquote figure details
  dialog iframe video strong em`.split(/\s+/),
);

export function sniffFormat(text: string): Format {
  const start = text
    .slice(0, 4096)
    .replace(/<!--.*?-->/gs, '')
    .trimStart();
  if (/^[{[]/.test(start)) return 'plain';
  if (/^<\?xml\s/.test(start)) return 'xml';
  if (/^<!doctype\s+html|^<a\s[^>]*href=/i.test(start)) return 'html';
  return HTML_TAGS.has(/^<([^\s/>]+)/.exec(start)?.[1].toLowerCase() ?? '') ? 'html' : 'xml';
}

export function formatOf({ text, format }: Source): Format {
  return format === 'auto' ? sniffFormat(text) : format;
}

export function formatOfName(fileName: string): Format | undefined {
  if (/\.html?$/i.test(fileName)) return 'html';
  if (/\.(xml|xhtml|svg|rss|atom|xsd|xslt?)$/i.test(fileName)) return 'xml';
  return /\.json$/i.test(fileName) ? 'plain' : undefined;
}
