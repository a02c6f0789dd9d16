// xml() and html(): light values that hold a source and its options. Parsing happens in each call that takes one.
import { BRAND, tagOf } from './brand.js';
import {
  checkOptions,
  isBoolean,
  isFunction,
  isString,
  LIMIT_OPTIONS,
  type LimitOptions,
  oneOf,
  type Schema,
} from './options.js';
import { type Hole, isTemplateStrings, type Template, type TemplateValue, template } from './template.js';

export type MarkupSource = string | Uint8Array | ArrayBuffer;

export interface MarkupOptions extends LimitOptions {
  /** What messages call it, such as a file name. */
  name?: string;
  as?: 'document' | 'fragment';
  /** The encoding of bytes, in place of the one that they declare. */
  encoding?: string;
}

export interface HtmlOptions extends MarkupOptions {
  /** The element that a fragment is parsed in, such as `'tr'`, `'svg'` or `'svg g'`. */
  context?: string;
  /** Whether the content of `<noscript>` is text, as in a page that runs scripts. Unset, it follows a live other side. */
  scripting?: boolean;
}

export interface XmlOptions extends MarkupOptions {
  entityReferences?: 'expand' | 'keep';
  /** Gives an external DTD or entity, or nothing to leave it unread. Nothing external is read in any other way. */
  resolve?: (systemId: string, publicId: string | null) => MarkupSource | null | undefined;
}

export interface Markup {
  readonly isHtml: boolean;
  readonly source: string | Uint8Array | Template['parts'];
  readonly options: HtmlOptions | XmlOptions | undefined;
}

const MARKUP_OPTIONS: Schema<MarkupOptions> = {
  ...LIMIT_OPTIONS,
  name: isString,
  as: oneOf('document', 'fragment'),
  encoding: isString,
};
const HTML_OPTIONS: Schema<HtmlOptions> = { ...MARKUP_OPTIONS, context: isString, scripting: isBoolean };
const XML_OPTIONS: Schema<XmlOptions> = {
  ...MARKUP_OPTIONS,
  entityReferences: oneOf('expand', 'keep'),
  resolve: isFunction,
};

export function isMarkupSource(value: unknown): value is MarkupSource {
  return typeof value === 'string' || /^(Uint8Array|(Shared)?ArrayBuffer)$/.test(tagOf(value));
}

function textOrBytes(what: string, source: unknown): string | Uint8Array {
  if (!isMarkupSource(source)) {
    throw new TypeError(`${what} must be a string, a Uint8Array or an ArrayBuffer, not ${tagOf(source)}`);
  }
  return typeof source === 'string' || ArrayBuffer.isView(source) ? source : new Uint8Array(source);
}

class MarkupValue implements Markup {
  constructor(
    readonly isHtml: boolean,
    readonly source: Markup['source'],
    readonly options: HtmlOptions | XmlOptions | undefined,
    readonly holes?: Hole[],
  ) {}

  get [BRAND](): string {
    return 'markup';
  }
}

function tagged(isHtml: boolean, strings: TemplateStringsArray, values: unknown[]): Markup {
  const { parts, holes } = template(strings, values);
  return new MarkupValue(isHtml, parts, undefined, holes);
}

/** An XML document. With the options that `html` has too, so that a call may go to either. */
export function xml(source: MarkupSource, options?: MarkupOptions): Markup;
/** An XML document, or with `as: 'fragment'` any XML content. */
export function xml(source: MarkupSource, options?: XmlOptions): Markup;
/** As a template tag. A string is text, never markup; a RegExp or `any` is a pattern for the expected side of `diff`. */
export function xml(strings: TemplateStringsArray, ...values: TemplateValue[]): Markup;
export function xml(source: MarkupSource | TemplateStringsArray, ...rest: unknown[]): Markup {
  if (isTemplateStrings(source)) return tagged(false, source, rest);
  const options = checkOptions('xml', rest[0] as XmlOptions | undefined, XML_OPTIONS);
  const own = options && { ...options };
  const resolve = own?.resolve;
  if (resolve) {
    own.resolve = (systemId, publicId) => {
      const found = resolve(systemId, publicId) ?? undefined;
      return found === undefined ? found : textOrBytes('xml: what resolve returns', found);
    };
  }
  return new MarkupValue(false, textOrBytes('xml: the source', source), own);
}

/** An HTML document or fragment. With the options that `xml` has too, so that a call may go to either. */
export function html(source: MarkupSource, options?: MarkupOptions): Markup;
/** An HTML document if it has a doctype, `<html>`, `<head>`, `<body>` or `<frameset>`, and else a fragment. */
export function html(source: MarkupSource, options?: HtmlOptions): Markup;
/** As a template tag. A string is text, never markup; a RegExp or `any` is a pattern for the expected side of `diff`. */
export function html(strings: TemplateStringsArray, ...values: TemplateValue[]): Markup;
export function html(source: MarkupSource | TemplateStringsArray, ...rest: unknown[]): Markup {
  if (isTemplateStrings(source)) return tagged(true, source, rest);
  const options = checkOptions('html', rest[0] as HtmlOptions | undefined, HTML_OPTIONS);
  const own = options && { ...options };
  if (own?.context !== undefined && own.as === 'document') throw new TypeError('html: a document has no context');
  return new MarkupValue(true, textOrBytes('html: the source', source), own);
}
