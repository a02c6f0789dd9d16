// toContainHtml and toContainXml: the trees that the expected markup can stand for.
import { DOCUMENT_NODE, evaluate, type Input, type Limits } from '../index.js';
import { asXmlContent, FOREIGN_CONTEXTS, firstTag, isAdaptable, nodeTypeOf, parsedWith, textOf } from './operands.js';

const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';

interface ElementName {
  localName: string;
  namespace: string;
}

/** The name of the first element. Both parts are empty if there is none. */
export function firstElementName(input: Input, limits?: Limits): ElementName {
  const first = '(self::* | *)[1]';
  const name = String(evaluate(input, `concat(local-name(${first}), ' ', namespace-uri(${first}))`, { limits }));
  const space = name.indexOf(' ');
  return { localName: name.slice(0, space), namespace: name.slice(space + 1) };
}

/** What to look for. HTML such as `<circle>` or `<a>` means one thing in a page and another in SVG or MathML. */
export function* readingsOf(expected: Input, limits?: Limits): Generator<Input> {
  if (!isAdaptable(expected)) yield expected;
  else if (!expected.isHtml) yield asXmlContent(expected);
  else if (nodeTypeOf(expected) === DOCUMENT_NODE) yield expected;
  else {
    yield expected;
    if (firstElementName(expected, limits).namespace !== HTML_NAMESPACE) return;
    for (const [namespace, context] of FOREIGN_CONTEXTS) {
      const reading = parsedWith(expected, { context });
      if (firstElementName(reading, limits).namespace === namespace) yield reading;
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
