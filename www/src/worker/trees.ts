// Two sources under every rule set.
import { DomeqError, diff, html, type Input, type PlainNode, toTree, xml } from 'domeq/slim';
import { formatOf } from '../formats.js';
import { jsonErrorOffset, jsonSpans } from '../locate/json.js';
import { lineOffsets } from '../locate/lines.js';
import { addSpans, Locator } from '../locate/spans.js';
import { treeOptions, xmlOptions } from '../options.js';
import {
  MOST_DIFFERENCES,
  messageOf,
  type Outcome,
  type Problem,
  problemOf,
  readSides,
  SourceError,
  type Span,
  type Verdict,
  verdictOf,
} from '../outcome.js';
import { bySide, RULES, SIDES, type Side, type State } from '../state.js';

function plainTree(text: string): Input {
  let tree: PlainNode | null;
  try {
    tree = JSON.parse(text);
  } catch (error) {
    throw new SourceError(`This is not JSON: ${messageOf(error)}`, jsonErrorOffset(text));
  }
  if (typeof tree?.nodeType === 'number') return tree;
  throw new SourceError(
    'A plain tree is an object with a numeric nodeType. Compare other JSON under Values.',
    text.search(/\S/),
  );
}

function inputOf(state: State, side: Side): Input {
  const { text } = state[side];
  const format = formatOf(state, side);
  const isLive = state.mode === 'live';
  if (format === 'xml') return xml(text, isLive ? undefined : xmlOptions(state.settings));
  if (format === 'html') return html(text, isLive ? { as: 'document' } : undefined);
  return plainTree(text);
}

function spanOfError(error: unknown, text: string): Span | undefined {
  if (!(error instanceof DomeqError)) return undefined;
  if (error.line) {
    const from = lineOffsets(text)(error.line, error.column);
    const token = /^(<\/?[^\s<>]*>?|&[^\s<;]*;?|[\p{L}\p{N}:_-]+|.)/u.exec(text.slice(from, from + 80));
    return { from, to: from + (token?.[0].length ?? 1) };
  }
  const path = error.code === 'INVALID_TREE' ? /\broot((?:\.\w+|\[\d+\])*)/.exec(error.message)?.[1] : undefined;
  if (path === undefined) return undefined;
  return jsonSpans(text)((path.match(/\w+/g) ?? []).map((step) => (/^\d/.test(step) ? Number(step) : step)));
}

function placed(error: unknown, text: string): unknown {
  const span = spanOfError(error, text);
  return span ? new SourceError(messageOf(error), span.from, span.to) : error;
}

/** A call stops at its first error, so each side is read alone to find whose it is. Failing that, it is an option's. */
function blame(state: State, error: unknown): Problem[] {
  const { problems } = readSides((side) => {
    try {
      toTree(inputOf(state, side)).dispose();
    } catch (own) {
      throw placed(own, state[side].text);
    }
  });
  return problems.length > 0 ? problems : [problemOf(error)];
}

function withLocators(state: State, work: (locators: Record<Side, Locator>) => void): void {
  const locators = bySide((side) => new Locator(state[side].text, formatOf(state, side), inputOf(state, side)));
  try {
    work(locators);
  } finally {
    for (const side of SIDES) locators[side].dispose();
  }
}

export function compareTrees(state: State, report: (partial: Outcome) => void): Outcome {
  const verdicts: Verdict[] = [];
  try {
    const options = { ...treeOptions(state.settings), maxDifferences: MOST_DIFFERENCES };
    // On a large input, the verdict that the visitor is looking at should not wait for the others.
    const chosenFirst = RULES.toSorted((a, b) => Number(b === state.chosen) - Number(a === state.chosen));
    withLocators(state, (locators) => {
      // Beside a plain tree, markup stays markup, since only then may it stand for its one element.
      const isMarkup = SIDES.every((side) => formatOf(state, side) !== 'plain');
      const { expected, actual } = bySide((side) =>
        isMarkup && formatOf(state, side) === 'html' ? locators[side].tree : locators[side].input,
      );
      for (const rules of chosenFirst) {
        const result = diff(expected, actual, { ...options, rules });
        for (const each of result.differences) for (const side of SIDES) locators[side].remember(each[side]);
        const verdict = verdictOf(rules, result);
        addSpans(verdict, locators);
        verdicts.push(verdict);
        report({ verdicts, problems: [] });
      }
    });
    return { verdicts, problems: [] };
  } catch (error) {
    return { verdicts: [], problems: blame(state, error) };
  }
}

/** Finds in the sources what the page has found in the browser's nodes. */
export function locateLive({ state, outcome }: { state: State; outcome: Outcome }): Outcome {
  withLocators(state, (locators) => {
    for (const verdict of outcome.verdicts) addSpans(verdict, locators);
  });
  return outcome;
}
