// The program that makes the same call as the page.
import { formatOf } from './formats.js';
import { treeOptions, valueOptions, xmlOptions } from './options.js';
import { isOneOf, OPERATORS, SIDES, type Side, type State } from './state.js';

/** A longer source is read from a file, so that the call stays in sight. */
const LONGEST_INLINE = 4000;

export type FileNames = Partial<Record<Side, string>>;

function quoted(text: string): string {
  return `'${JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (it) => (it === '\\"' ? '"' : it === "'" ? "\\'" : it))}'`;
}

function literal(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'object' || !value) return String(value);
  const key = (name: string): string => (/^[a-z]\w*$/i.test(name) ? name : quoted(name));
  const entries = Object.entries(value).map(([name, each]) => `${key(name)}: ${literal(each)}`);
  return `{ ${entries.join(', ')} }`;
}

/** A template shows markup as it was typed, but cannot carry control characters or lone surrogates. */
function markupLiteral(text: string): string {
  if (!text.includes('\n') || /(?![\n\t])[\p{Cc}\p{Cs}]/u.test(text)) return quoted(text);
  return `\`${text.replace(/\\|`|\$(?=\{)/g, '\\$&')}\``;
}

const isLong = (state: State, side: Side): boolean => state[side].text.length > LONGEST_INLINE;

function input(state: State, side: Side, fileName?: string): string {
  const { text } = state[side];
  if (state.mode === 'values') return text.trim();
  const format = formatOf(state[side]);
  const file = quoted(fileName ?? `${side}.${format === 'plain' ? 'json' : format}`);
  if (state.mode === 'live') {
    const source = isLong(state, side) ? `await (await fetch(${file})).text()` : markupLiteral(text);
    return `new DOMParser().parseFromString(${source}, '${format === 'html' ? 'text/html' : 'application/xml'}')`;
  }
  if (format === 'plain') return isLong(state, side) ? `JSON.parse(readFileSync(${file}, 'utf8'))` : text.trim();
  const source = isLong(state, side) ? `readFileSync(${file}${fileName ? '' : ", 'utf8'"})` : markupLiteral(text);
  const options = format === 'xml' && xmlOptions(state.settings);
  return `${format}(${source}${options ? `, ${literal(options)}` : ''})`;
}

function calls({ mode, chosen, settings }: State, answer: boolean): { name: string; lines: string[] } {
  const printed = (expression: string): string => `console.log(${expression}); // ${answer}`;
  if (isOneOf(OPERATORS, chosen))
    return { name: 'compare', lines: [printed(`compare(expected, '${chosen}', actual)`)] };
  const options = literal({ rules: chosen, ...(mode === 'values' ? valueOptions : treeOptions)(settings) });
  if (mode === 'values') return { name: 'deepEqual', lines: [printed(`deepEqual(expected, actual, ${options})`)] };
  const lines = [`const result = diff(expected, actual, ${options});`, printed('result.equal')];
  return { name: 'diff', lines: answer ? lines : [...lines, 'console.log(result.toString());'] };
}

function constructors(state: State, side: Side): string[] {
  if (state.mode === 'values') return state[side].text.match(/\b(xs|xml|html|evaluate)(?=\s*[.(])/g) ?? [];
  const format = formatOf(state[side]);
  return state.mode === 'live' || format === 'plain' ? [] : [format];
}

/** `files` names the sides that are still exactly the file that was opened. */
export function codeFor(state: State, answer: boolean, files: FileNames): string {
  const { name, lines } = calls(state, answer);
  const names = new Set([name, ...SIDES.flatMap((side) => constructors(state, side))]);
  const readsFiles = state.mode === 'trees' && SIDES.some((side) => isLong(state, side));
  // A semicolon must not land in a value's closing comment.
  const ended = (code: string): string => (state.mode === 'values' && /\/\/.*$/.test(code) ? `${code}\n;` : `${code};`);
  return [
    ...(readsFiles ? ["import { readFileSync } from 'node:fs';"] : []),
    `import { ${[...names].sort().join(', ')} } from 'domeq';`,
    '',
    ...SIDES.map((side) => ended(`const ${side} = ${input(state, side, files[side])}`)),
    '',
    ...lines,
  ].join('\n');
}
