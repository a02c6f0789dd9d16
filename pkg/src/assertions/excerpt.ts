// Short, safe views of values for failure messages.
import { kindOf, tagOf } from '../api/brand.js';
import { printable } from '../api/printable.js';
import type { Hole } from '../api/template.js';
import { type AtomicValue, DomeqError, type Input, type Markup, toMarkup } from '../index.js';
import { isMarkup, isTree } from './operands.js';

/** Enough to recognise a value by, and little enough to leave the test's name on the screen. */
const MOST_LINES = 20;
const WIDEST = 160;

function shortened(line: string): string {
  const start = line.length > WIDEST ? `${line.slice(0, WIDEST).replace(/\p{Cs}$/u, '')}…` : line;
  // Tabs are the document's indentation.
  return start.split('\t').map(printable).join('\t');
}

function templateText(parts: (string | number)[], holes: Hole[]): string {
  const written = (hole: Hole = ['any', () => true]) => (typeof hole === 'string' ? hole : `\${${hole[0]}}`);
  return parts.map((part) => (typeof part === 'string' ? part : written(holes[part - 1]))).join('');
}

function markupOf(input: Input): string {
  const { source, holes = [] }: Partial<Markup> & { holes?: Hole[] } = isMarkup(input) ? input : {};
  if (Array.isArray(source)) return templateText(source, holes);
  try {
    return toMarkup(input, { indent: 2 });
  } catch (error) {
    if (!(error instanceof DomeqError)) throw error;
    return typeof source === 'string' ? source : `(${error.message})`;
  }
}

/** The start of a tree's markup, indented. */
export function excerpt(input: Input): string {
  const lines = (markupOf(input).trim() || '(empty)').split(/\r?\n/);
  const shown = lines.slice(0, MOST_LINES).map(shortened);
  if (lines.length > MOST_LINES) shown.push(`… and ${lines.length - MOST_LINES} more lines`);
  return shown.map((line) => `  ${line}`).join('\n');
}

/** Any item of `deepEqual`, indented. */
export function itemExcerpt(item: unknown): string {
  if (isTree(item)) return excerpt(item);
  if (typeof item !== 'object' || item === null) {
    return `  ${shortened(typeof item === 'string' ? JSON.stringify(item) : String(item))}`;
  }
  if (tagOf(item) === 'Date') return `  ${(item as Date).toJSON()}`;
  if (Array.isArray(item)) return `  an array of ${item.length}`;
  if (kindOf(item) !== 'atomic') return kindOf(item) ? '  a sequence' : '  a map';
  const { type, value } = item as AtomicValue;
  return `  ${shortened(`xs:${type}(${JSON.stringify(value)})`)}`;
}
