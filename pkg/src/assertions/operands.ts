// Makes inputs of what an assertion is given, parsing markup so that it can match the other side.
import { kindOf } from '../brand.js';
import { evaluate, type HtmlOptions, html, type Input, type Markup, type PlainNode, toPlain, xml } from '../index.js';
import { isMarkupSource } from '../markup.js';
import type { MarkupInput } from './types.js';

export type Language = 'html' | 'xml';

const [ELEMENT, TEXT, CDATA, DOCUMENT, FRAGMENT] = [1, 3, 4, 9, 11];
const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';
/** The `context` in which the HTML parser gives elements each other namespace. */
const FOREIGN_CONTEXTS = new Map([
  ['http://www.w3.org/2000/svg', 'svg'],
  ['http://www.w3.org/1998/Math/MathML', 'math'],
]);
/** Enough to get past the comments before a first tag. */
const OPENING_BYTES = 4096;

export function isMarkup(value: unknown): value is Markup {
  return kindOf(value) === 'markup';
}

export function toInput(language: Language, value: MarkupInput, name?: string): Input {
  if (!isMarkupSource(value)) return value;
  return language === 'html' ? html(value, { name }) : xml(value, { name });
}

/** A template without its patterns, which only `diff` and `contains` can read. */
function withoutHoles(markup: Markup): Markup {
  return Array.isArray(markup.source) ? changed(markup, { source: textOf(markup), holes: undefined }) : markup;
}

/** Of bytes, only the start, and only what is ASCII in it. */
function textOf({ source }: Markup): string {
  if (typeof source === 'string') return source;
  if (Array.isArray(source)) return source.filter((part) => typeof part === 'string').join('');
  return String.fromCharCode(...source.subarray(0, OPENING_BYTES).filter((byte) => byte > 0 && byte < 128));
}

/** Such as `td`, `!doctype` or `?xml`, in lower case. Comments and other instructions are passed over. */
function firstTag(markup: Markup): string {
  for (const [, name] of textOf(markup).matchAll(/<!--.*?(?:-->|$)|<(\?xml(?=\s)|[^?\s<>/][^\s<>/]*)/gs)) {
    if (name) return name.toLowerCase();
  }
  return '';
}

function changed(markup: Markup, properties: object): Markup {
  return Object.assign(Object.create(markup), properties);
}

function parsedWith(markup: Markup, options: HtmlOptions): Markup {
  return changed(markup, { options: { ...markup.options, ...options } });
}

/** Whether it is markup whose writer left open how it is parsed. */
function isAdaptable(input: Input): input is Markup {
  const options: HtmlOptions | undefined = isMarkup(input) ? (input.options ?? {}) : undefined;
  return options !== undefined && options.as === undefined && options.context === undefined;
}

function nodeTypeOf(input: Input): number {
  if (!isMarkup(input)) return input.nodeType;
  if (!isAdaptable(input as Input)) return input.options?.as === 'document' ? DOCUMENT : FRAGMENT;
  return !input.isHtml || /^(!doctype|html|head|body)$/.test(firstTag(input)) ? DOCUMENT : FRAGMENT;
}

function foreignContextOf(input: Input): string | undefined {
  if (isMarkup(input)) return undefined;
  const node = input as PlainNode;
  const first = node.nodeType === FRAGMENT ? Array.from(node.childNodes ?? []).find(isElement) : node;
  const context = FOREIGN_CONTEXTS.get(first?.namespaceURI ?? '');
  return context === first?.localName ? undefined : context;
}

const isElement = (node: PlainNode): boolean => node.nodeType === ELEMENT;

function parsedLike(input: Input, other: Input): Input {
  if (!isAdaptable(input)) return input;
  if (!input.isHtml) return nodeTypeOf(other) === FRAGMENT ? asXmlContent(input) : input;
  const context = foreignContextOf(other);
  return context ? parsedWith(input, { context }) : input;
}

/** Text and several elements are allowed, unless it has a prolog. */
function asXmlContent(markup: Markup): Markup {
  return /^(\?xml|!doctype)$/.test(firstTag(markup)) ? markup : parsedWith(markup, { as: 'fragment' });
}

/** Markup always has a document or a fragment around its text, so a lone text node needs one too. */
function wrappedLike(input: Input, other: Input): Input {
  const isText = isMarkup(other) && !isMarkup(input) && (input.nodeType === TEXT || input.nodeType === CDATA);
  return isText ? { nodeType: FRAGMENT, childNodes: [toPlain(input)] } : input;
}

/** Whether a fragment of HTML is to stand for the content of a whole page. */
export function isContentOfPage(expected: Input, actual: Input): expected is Markup {
  if (!isAdaptable(expected) || !expected.isHtml) return false;
  // Outside a table, a document drops these tags and keeps their text.
  const isTablePart = /^(caption|col|colgroup|t(body|head|foot|[dhr]))$/.test(firstTag(expected));
  return !isTablePart && nodeTypeOf(expected) === FRAGMENT && nodeTypeOf(actual) === DOCUMENT;
}

/** The two sides of an equality. */
export function counterparts(expected: Input, actual: Input): [expected: Input, actual: Input] {
  if (isContentOfPage(expected, actual)) return [parsedWith(expected, { as: 'document' }), actual];
  const [wanted, found] = [wrappedLike(expected, actual), wrappedLike(actual, expected)];
  return [parsedLike(wanted, found), parsedLike(found, wanted)];
}

export interface ElementName {
  localName: string;
  namespace: string;
}

/** The name of the first element. Both parts are empty if there is none. */
export function firstElementName(input: Input): ElementName {
  const first = '(self::* | *)[1]';
  const readable = isMarkup(input) ? withoutHoles(input) : input;
  const name = String(evaluate(readable, `concat(local-name(${first}), ' ', namespace-uri(${first}))`));
  const space = name.indexOf(' ');
  return { localName: name.slice(0, space), namespace: name.slice(space + 1) };
}

/** What to look for. HTML such as `<circle>` or `<a>` means one thing in a page and another in SVG or MathML. */
export function* readingsOf(expected: Input): Generator<Input> {
  if (!isAdaptable(expected)) yield expected;
  else if (!expected.isHtml) yield asXmlContent(expected);
  else if (nodeTypeOf(expected) === DOCUMENT) yield expected;
  else {
    yield expected;
    if (firstElementName(expected).namespace !== HTML_NAMESPACE) return;
    for (const [namespace, context] of FOREIGN_CONTEXTS) {
      const reading = parsedWith(expected, { context });
      if (firstElementName(reading).namespace === namespace) yield reading;
    }
  }
}

/** `head` or `body`, if the markup is that element alone and the rest of its page is the parser's. */
export function lonePartOf(input: Input): string | undefined {
  if (!isAdaptable(input) || !input.isHtml) return undefined;
  const tag = firstTag(input);
  const isLone = tag === 'body' || (tag === 'head' && /<\/head\s*>\s*$/i.test(textOf(input)));
  return isLone ? tag : undefined;
}
