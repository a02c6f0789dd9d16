// Which format a source is in, when the visitor has not said.
import type { Format, Side, State } from './state.js';

export const FORMAT_NAMES: Record<Format, string> = { xml: 'XML', html: 'HTML', plain: 'Plain tree' };

/** Enough to see past a licence in a comment. */
export const SNIFFED_LENGTH = 65_536;

/** Names that are as likely to be the root of an XML document, such as `a` and `data`, are left out. */
const HTML_TAGS = new Set(
  `html head body meta script style div span p h1 h2 h3 h4 h5 h6 ul ol li dl nav main header footer section article aside
  form fieldset label input button select textarea table thead tbody tr td th img br hr pre blockquote figure details
  dialog iframe video strong em`.split(/\s+/),
);

const startOf = (text: string): string =>
  text
    .slice(0, SNIFFED_LENGTH)
    .replace(/<!--.*?(-->|$)/gs, '')
    .trimStart();

/** The format that a text shows beyond doubt. */
export function formatOfContent(text: string): Format | undefined {
  const start = startOf(text);
  if (/^[{[]/.test(start)) return 'plain';
  if (/^<!doctype\s+html[\s>]/i.test(start)) return 'html';
  if (/^<(\?xml|!DOCTYPE|[^>]*\sxmlns[\s:=])/.test(start)) return 'xml';
  return /^<html[\s>]/i.test(start) ? 'html' : undefined;
}

export function looksLikeHtml(...texts: string[]): boolean {
  // HTML's parser makes a comment of CDATA, so a wrong guess would hide what differs in it.
  if (texts.some((text) => text.includes('<![CDATA['))) return false;
  return texts
    .map(startOf)
    .some((start) => /^<a\s[^>]*href=/.test(start) || HTML_TAGS.has(/^<([^\s/>]+)/.exec(start)?.[1] ?? ''));
}

/** Markup that gives no sure sign follows the other side, so that the same text is read in the same way on both. */
export function guessFormat(state: State, side: Side): Format {
  const [own, other] = [state[side], state[side === 'expected' ? 'actual' : 'expected']];
  const shown = formatOfContent(own.text);
  if (shown) return shown;
  const ofOther = other.format === 'auto' ? formatOfContent(other.text) : other.format;
  if (ofOther && ofOther !== 'plain') return ofOther;
  return looksLikeHtml(own.text, other.text) ? 'html' : 'xml';
}

export function formatOf(state: State, side: Side): Format {
  const { format } = state[side];
  return format === 'auto' ? guessFormat(state, side) : format;
}

export function formatOfName(fileName: string): Format | undefined {
  if (/\.html?$/i.test(fileName)) return 'html';
  if (/\.(xml|xhtml|svg|rss|atom|xsd|xslt?)$/i.test(fileName)) return 'xml';
  return /\.json$/i.test(fileName) ? 'plain' : undefined;
}
