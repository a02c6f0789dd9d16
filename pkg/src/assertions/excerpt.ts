// Short, safe views of values for failure messages.
import { kindOf, tagOf } from '../brand.js';
import { type AtomicValue, DomeqError, type Input, type Markup, toMarkup } from '../index.js';
import type { Hole } from '../template.js';
import { isMarkup } from './operands.js';

const MOST_LINES = 20;
const WIDEST = 160;

/** Keeps a document's control and invisible formatting characters from the terminal. */
export function printable(text: string): string {
  const escaped = (character: string) => `\\u{${character.codePointAt(0)?.toString(16).toUpperCase()}}`;
  return text.replace(/[^\P{Cc}\t]|[\p{Cf}\p{Cs}\u2028\u2029]/gu, escaped);
}

function shortened(line: string): string {
  return printable(line.length > WIDEST ? `${line.slice(0, WIDEST).replace(/\p{Cs}$/u, '')}…` : line);
}

export function isTree(value: unknown): value is Input {
  if (typeof value !== 'object' || value === null) return false;
  // A form's control can hide its `nodeType`.
  const hasNodeType =
    typeof (value as Node).nodeType === 'number' || 'nodeType' in (Object.getPrototypeOf(value) ?? {});
  return hasNodeType || isMarkup(value);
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
