// What an assertion is given: which kind of input a side is, and how markup would be parsed.
import { kindOf } from '../api/brand.js';
import { isMarkupSource } from '../api/markup.js';
import {
  DOCUMENT_FRAGMENT_NODE,
  DOCUMENT_NODE,
  type HtmlOptions,
  html,
  type Input,
  type Markup,
  xml,
} from '../index.js';
import type { MarkupInput } from './types.js';

export type Language = 'html' | 'xml';

/** The `context` in which the HTML parser gives elements each other namespace. */
export const FOREIGN_CONTEXTS = new Map([
  ['http://www.w3.org/2000/svg', 'svg'],
  ['http://www.w3.org/1998/Math/MathML', 'math'],
]);
/** Enough to get past the comments before a first tag. */
const OPENING_BYTES = 4096;

export function isMarkup(value: unknown): value is Markup {
  return kindOf(value) === 'markup';
}

export function isTree(value: unknown): value is Input {
  if (typeof value !== 'object' || value === null) return false;
  // A form's control can hide its `nodeType`.
  const hasNodeType =
    typeof (value as Node).nodeType === 'number' || 'nodeType' in (Object.getPrototypeOf(value) ?? {});
  return hasNodeType || isMarkup(value);
}

export function toInput(language: Language, value: MarkupInput, name?: string): Input {
  if (!isMarkupSource(value)) return value;
  return language === 'html' ? html(value, { name }) : xml(value, { name });
}

/** Of bytes, only the start, and only what is ASCII in it. */
export function textOf({ source }: Markup): string {
  if (typeof source === 'string') return source;
  if (Array.isArray(source)) return source.filter((part) => typeof part === 'string').join('');
  return String.fromCharCode(...source.subarray(0, OPENING_BYTES).filter((byte) => byte > 0 && byte < 128));
}

/** Such as `td`, `!doctype` or `?xml`, in lower case. Comments and other instructions are passed over. */
export function firstTag(markup: Markup): string {
  for (const [, name] of textOf(markup).matchAll(/<!--.*?(?:-->|$)|<(\?xml(?=\s)|[^?\s<>/][^\s<>/]*)/gs)) {
    if (name) return name.toLowerCase();
  }
  return '';
}

/** The same markup with further options. It inherits the rest, a template's holes included. */
export function parsedWith(markup: Markup, options: HtmlOptions): Markup {
  return Object.assign(Object.create(markup), { options: { ...markup.options, ...options } });
}

/** Whether it is markup whose writer left open how it is parsed. */
export function isAdaptable(input: Input): input is Markup {
  const options: HtmlOptions | undefined = isMarkup(input) ? (input.options ?? {}) : undefined;
  return options !== undefined && options.as === undefined && options.context === undefined;
}

/** For markup, that of the node that parsing it would give. */
export function nodeTypeOf(input: Input): number {
  if (!isMarkup(input)) return input.nodeType;
  if (!isAdaptable(input as Input)) return input.options?.as === 'document' ? DOCUMENT_NODE : DOCUMENT_FRAGMENT_NODE;
  return !input.isHtml || /^(!doctype|html|head|body)$/.test(firstTag(input)) ? DOCUMENT_NODE : DOCUMENT_FRAGMENT_NODE;
}

/** Text and several elements are allowed, unless it has a prolog. */
export function asXmlContent(markup: Markup): Markup {
  return /^(\?xml|!doctype)$/.test(firstTag(markup)) ? markup : parsedWith(markup, { as: 'fragment' });
}
