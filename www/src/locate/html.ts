// Where a node of HTML is. domeq gives lines only, so parse5, which builds the same tree, supplies the offsets.
import { type DefaultTreeAdapterTypes as Html, parse, parseFragment, type Token } from 'parse5';
import type { Span } from '../outcome.js';
import type { Route } from './route.js';

const spanOf = (location?: Token.Location | null): Span | undefined =>
  location ? { from: location.startOffset, to: location.endOffset } : undefined;

/** An element that the parser implied, such as <tbody>, is where its content is. */
function extent(node: Html.Node): Span | undefined {
  const edge = (index: 0 | -1): Token.Location | undefined => {
    let at: Html.Node | undefined = node;
    while (at && !at.sourceCodeLocation) at = 'childNodes' in at ? at.childNodes.at(index) : undefined;
    return at?.sourceCodeLocation ?? undefined;
  };
  const [first, last] = [edge(0), edge(-1)];
  return first && { from: first.startOffset, to: (last ?? first).endOffset };
}

export function htmlSpans(text: string, isDocument: boolean): (route: Route, isWhole: boolean) => Span | undefined {
  const options = { sourceCodeLocationInfo: true, scriptingEnabled: false };
  const root = isDocument ? parse(text, options) : parseFragment(text, options);
  return (route, isWhole) => {
    let node = root as Html.Node | undefined;
    for (const [at, step] of route.entries()) {
      const element = node as Partial<Html.Template> | undefined;
      if (step === 'attributes') {
        const { prefix, name = '' } = element?.attrs?.[Number(route[at + 1])] ?? {};
        const location = element?.sourceCodeLocation;
        return spanOf(location?.attrs?.[(prefix ? `${prefix}:${name}` : name).toLowerCase()] ?? location?.startTag);
      }
      if (step === 'content') node = element?.content;
      else if (typeof step === 'number') node = element?.childNodes?.[step];
    }
    const startTag = node && !isWhole && 'attrs' in node ? node.sourceCodeLocation?.startTag : undefined;
    return spanOf(startTag) ?? (node && extent(node));
  };
}
