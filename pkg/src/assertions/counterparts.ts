// toEqualHtml and toEqualXml: parses markup so that it can match the other side, as `<circle>` must beside an SVG node.
import {
  CDATA_SECTION_NODE,
  DOCUMENT_FRAGMENT_NODE,
  DOCUMENT_NODE,
  ELEMENT_NODE,
  type Input,
  type Markup,
  type PlainNode,
  TEXT_NODE,
  toPlain,
} from '../index.js';
import { asXmlContent, FOREIGN_CONTEXTS, firstTag, isAdaptable, isMarkup, nodeTypeOf, parsedWith } from './operands.js';

/** The context that a node's markup needs. An `<svg>` or a `<math>` is its own. */
function foreignContextOf(input: Input): string | undefined {
  if (isMarkup(input)) return undefined;
  const node = input as PlainNode;
  const first = node.nodeType === DOCUMENT_FRAGMENT_NODE ? Array.from(node.childNodes ?? []).find(isElement) : node;
  const context = FOREIGN_CONTEXTS.get(first?.namespaceURI ?? '');
  return context === first?.localName ? undefined : context;
}

const isElement = (node: PlainNode): boolean => node.nodeType === ELEMENT_NODE;

function parsedLike(input: Input, other: Input): Input {
  if (!isAdaptable(input)) return input;
  if (!input.isHtml) return nodeTypeOf(other) === DOCUMENT_FRAGMENT_NODE ? asXmlContent(input) : input;
  const context = foreignContextOf(other);
  return context ? parsedWith(input, { context }) : input;
}

/** Markup always has a document or a fragment around its text, so a lone text node needs one too. */
function wrappedLike(input: Input, other: Input): Input {
  const isText =
    isMarkup(other) && !isMarkup(input) && (input.nodeType === TEXT_NODE || input.nodeType === CDATA_SECTION_NODE);
  return isText ? { nodeType: DOCUMENT_FRAGMENT_NODE, childNodes: [toPlain(input)] } : input;
}

/** Whether a fragment of HTML is to stand for the content of a whole page. */
export function isContentOfPage(expected: Input, actual: Input): expected is Markup {
  if (!isAdaptable(expected) || !expected.isHtml) return false;
  // Outside a table, a document drops these tags and keeps their text.
  const isTablePart = /^(caption|col|colgroup|t(body|head|foot|[dhr]))$/.test(firstTag(expected));
  return !isTablePart && nodeTypeOf(expected) === DOCUMENT_FRAGMENT_NODE && nodeTypeOf(actual) === DOCUMENT_NODE;
}

/** The two sides of an equality. */
export function counterparts(expected: Input, actual: Input): [expected: Input, actual: Input] {
  if (isContentOfPage(expected, actual)) return [parsedWith(expected, { as: 'document' }), actual];
  const [wanted, found] = [wrappedLike(expected, actual), wrappedLike(actual, expected)];
  return [parsedLike(wanted, found), parsedLike(found, wanted)];
}
