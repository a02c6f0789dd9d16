// From the places of a diff to stretches of an editor's text.
import { type Input, type Place, type TreeNode, toTree } from 'domeq/slim';
import type { Finding, Span, Spot, Verdict } from '../outcome.js';
import { type Format, type Rules, SIDES, type Side } from '../state.js';
import { htmlSpans } from './html.js';
import { jsonSpans } from './json.js';
import { lineOffsets } from './lines.js';
import { Routes } from './route.js';
import { xmlEnd } from './xml.js';

function lazy<Value>(make: () => Value): { (): Value; made?: Value } {
  const get: { (): Value; made?: Value } = () => {
    get.made ??= make();
    return get.made;
  };
  return get;
}

export class Locator {
  private readonly routes = lazy(() => new Routes(toTree(this.input)));
  private readonly offset = lazy(() => lineOffsets(this.text));
  private readonly inHtml = lazy(() => htmlSpans(this.text, this.routes().root.nodeType === 9));
  private readonly inJson = lazy(() => jsonSpans(this.text));

  constructor(
    private readonly text: string,
    private readonly format: Format,
    readonly input: Input,
  ) {}

  /** The input as a tree. A diff of it hands back its nodes, which `remember` then saves searching for. */
  get tree(): TreeNode {
    return this.routes().root;
  }

  remember(place?: Place): void {
    if (place?.node) this.routes().remember(place.path, place.node as TreeNode);
  }

  private inXml(spot: Spot, isWhole: boolean, rules: Rules): Span | undefined {
    // The place of a live node has a path and no line.
    const node = spot.line ? undefined : this.routes().nodeAt(spot.path);
    const [line = -1, column] = node ? [node.lineNumber, node.columnNumber] : [spot.line, spot.column];
    if (line < 1) return undefined;
    const from = this.offset()(line, column);
    return { from, to: xmlEnd(this.text, from, spot.nodeType, isWhole, rules) };
  }

  private exact(spot: Spot, isWhole: boolean, rules: Rules): Span | undefined {
    if (this.format === 'xml') return this.inXml(spot, isWhole, rules);
    const route = this.routes().to(spot.path);
    if (!route) return undefined;
    if (this.format === 'html') return this.inHtml()(route, isWhole);
    return this.inJson()(route, isWhole ? undefined : spot.nodeType === 1 ? 'nodeName' : 'nodeValue');
  }

  private wholeLine(line: number): Span {
    return { from: this.offset()(line), to: this.offset()(line + 1) };
  }

  /** Of a changed element only the start tag is marked, since what is inside has differences of its own. */
  locate(spot: Spot, kind: Finding['kind'], rules: Rules): Span | undefined {
    let span: Span | undefined;
    try {
      span = this.exact(spot, kind !== 'changed', rules);
    } catch {
      // The browser reads some markup that domeq refuses. The verdict on its nodes stands without a mark.
    }
    span ??= spot.line ? this.wholeLine(spot.line) : undefined;
    // Blanks at the edges are marked only where they are part of the value that differs.
    const marked = span ? this.text.slice(span.from, span.to) : '';
    if (!span || !marked.trim() || spot.value?.trim() !== spot.value) return span;
    return { from: span.to - marked.trimStart().length, to: span.from + marked.trimEnd().length };
  }

  dispose(): void {
    this.routes.made?.root.dispose();
  }
}

export function addSpans({ findings, question }: Verdict, locators: Record<Side, Locator>): void {
  for (const finding of findings) {
    for (const side of SIDES) {
      const spot = finding[side];
      if (spot) spot.span = locators[side].locate(spot, finding.kind, question as Rules);
    }
  }
}
