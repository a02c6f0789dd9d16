// Plain trees: JSON data with the DOM's property names.
import { call } from './errors.js';
import type { Input } from './input.js';
import { checkOptions, LIMIT_OPTIONS, type LimitOptions } from './options.js';

export interface PlainNode {
  /** The format version, on the root. */
  domeq?: number;
  /** 1 to 12 as in the DOM, 13 for an XPath namespace node. */
  nodeType: number;
  nodeName?: string;
  localName?: string | null;
  prefix?: string | null;
  namespaceURI?: string | null;
  nodeValue?: string | null;
  attributes?: PlainNode[];
  childNodes?: PlainNode[];
  publicId?: string | null;
  systemId?: string | null;
  internalSubset?: string | null;
  entities?: PlainNode[];
  notations?: PlainNode[];
  /** Of a template. */
  content?: PlainNode;
  /** Of a shadow host. */
  shadowRoot?: PlainNode;
  /** A type annotation, spelled as in `deepEqual`'s `types`. */
  type?: string;
  /** The value of a `nonce` attribute that the browser has emptied. */
  nonce?: string;
  /** Of a doctype whose page is in quirks mode, though its name and identifiers do not call for that. */
  compatMode?: 'BackCompat' | 'CSS1Compat';
  /** Of a `<noscript>` that was read with scripting on. */
  scripting?: boolean;
  /** On the root, where its names do not show whether the tree is HTML. */
  contentType?: string;
}

/** Any input as JSON data that every function takes back. */
export function toPlain(input: Input, options?: LimitOptions): PlainNode {
  checkOptions('toPlain', options, LIMIT_OPTIONS);
  return call((wasm) => wasm.toPlain(input, options?.limits));
}
