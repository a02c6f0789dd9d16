// Real nodes from the browser's parser. Workers have no DOM, so this alone runs in the page.
// A DOMParser document has no window: it runs no script and loads nothing, and its nodes never join the page.
import { diff, init, isEqualNode } from 'domeq/slim';
import { formatOf } from './formats.js';
import { lineOffsets } from './locate/lines.js';
import { treeOptions } from './options.js';
import { MOST_DIFFERENCES, type Outcome, problemOf, readSides, SourceError, verdictOf } from './outcome.js';
import { type Format, RULES, type State } from './state.js';
import { wasmModule } from './wasm.js';

export const ready = (): Promise<void> => init(wasmModule());

/** Browsers report bad XML in an element, each in a namespace of its own. */
function parserError(parsed: Document): string | undefined {
  if (!parsed.querySelector('parsererror')) return undefined;
  const sample = new DOMParser().parseFromString('<', 'application/xml').querySelector('parsererror');
  const report = parsed.getElementsByTagNameNS(sample?.namespaceURI ?? null, 'parsererror')[0];
  return report && ((report.querySelector('div') ?? report).textContent ?? '');
}

function parse(text: string, format: Format): Document {
  if (format === 'plain') throw new Error('The browser parses XML and HTML. Compare a plain tree under Trees.');
  const parsed = new DOMParser().parseFromString(text, format === 'html' ? 'text/html' : 'application/xml');
  const error = format === 'xml' ? parserError(parsed) : undefined;
  if (error === undefined) return parsed;
  const [, line = 1, column = 1] = /line(?: number)? (\d+)(?: at|,) column (\d+)/i.exec(error) ?? [];
  throw new SourceError(`The browser says: ${error}`, lineOffsets(text)(Number(line), Number(column)));
}

export function compareLive(state: State): Outcome {
  const { values, problems } = readSides((side) => parse(state[side].text, formatOf(state, side)));
  if (problems.length > 0) return { verdicts: [], problems };
  const [a, b] = values;
  try {
    const options = { ...treeOptions(state.settings), maxDifferences: MOST_DIFFERENCES };
    const verdicts = RULES.map((rules) => verdictOf(rules, diff(a, b, { ...options, rules })));
    // From the prototype, since <img name="isEqualNode"> could hide the document's own.
    const browser = Node.prototype.isEqualNode.call(a, b);
    return { verdicts, problems, live: { browser, domeq: isEqualNode(a, b, { rules: 'whatwg' }) } };
  } catch (error) {
    return { verdicts: [], problems: [problemOf(error)] };
  }
}
