// The program that makes the same call as the page.
import { formatOf } from './formats.js';
import { treeOptions, valueOptions, xmlOptions } from './options.js';
import { captionOf } from './reasons.js';
import { isOneOf, OPERATORS, type OpenedFile, SIDES, type Side, type State } from './state.js';

/** A longer source is read from a file, so that the call stays in sight. */
const LONGEST_INLINE = 4000;

/** The options that a rule set's own function takes, among those that the page offers. `diff` takes them all. */
const OWN_OPTIONS: Record<string, string[]> = {
  isEqualNode: ['rules', 'normalize'],
  deepEqual: ['rules', 'whitespace', 'types'],
};

function quoted(text: string): string {
  return `'${JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (it) => (it === '\\"' ? '"' : it === "'" ? "\\'" : it))}'`;
}

function literal(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'object' || !value || value instanceof RegExp) return String(value);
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

function input(state: State, side: Side, file?: OpenedFile): string {
  const { text } = state[side];
  if (state.mode === 'values') return text.trim();
  const format = formatOf(state, side);
  const name = quoted(file?.name ?? `${side}.${format === 'plain' ? 'json' : format}`);
  const decoded = (bytes: string): string => `new TextDecoder(${file ? quoted(file.encoding) : ''}).decode(${bytes})`;
  if (state.mode === 'live') {
    const source = isLong(state, side) ? decoded(`await (await fetch(${name})).arrayBuffer()`) : markupLiteral(text);
    return `new DOMParser().parseFromString(${source}, '${format === 'html' ? 'text/html' : 'application/xml'}')`;
  }
  if (format === 'plain') return isLong(state, side) ? `JSON.parse(${decoded(`readFileSync(${name})`)})` : text.trim();
  const source = isLong(state, side) ? `readFileSync(${name}${file ? '' : ", 'utf8'"})` : markupLiteral(text);
  const options = format === 'xml' && xmlOptions(state.settings);
  return `${format}(${source}${options ? `, ${literal(options)}` : ''})`;
}

function calls({ mode, chosen, settings }: State, answer: boolean): { names: string[]; lines: string[] } {
  const printed = (expression: string): string => `console.log(${expression}); // ${answer}`;
  const { api } = captionOf(chosen);
  if (isOneOf(OPERATORS, chosen)) return { names: [api], lines: [printed(`${api}(expected, '${chosen}', actual)`)] };
  const options = { rules: chosen, ...(mode === 'values' ? valueOptions : treeOptions)(settings) };
  const call = (name: string): string => `${name}(expected, actual, ${literal(options)})`;
  if (mode === 'values') return { names: [api], lines: [printed(call(api))] };
  if (Object.keys(options).every((name) => OWN_OPTIONS[api]?.includes(name))) {
    if (answer) return { names: [api], lines: [printed(call(api))] };
    return { names: [api, 'diff'], lines: [printed(call(api)), `console.log(${call('diff')}.toString());`] };
  }
  const lines = [`const result = ${call('diff')};`, printed('result.equal')];
  return { names: ['diff'], lines: answer ? lines : [...lines, 'console.log(result.toString());'] };
}

function constructors(state: State, side: Side): string[] {
  if (state.mode === 'values') return state[side].text.match(/\b(xs|xml|html|evaluate)(?=\s*[.(])/g) ?? [];
  const format = formatOf(state, side);
  return state.mode === 'live' || format === 'plain' ? [] : [format];
}

/** `files` has the sides that are still exactly the file that was opened. */
export function codeFor(state: State, answer: boolean, files: Partial<Record<Side, OpenedFile>>): string {
  const { names, lines } = calls(state, answer);
  const imported = new Set([...names, ...SIDES.flatMap((side) => constructors(state, side))]);
  const readsFiles = state.mode === 'trees' && SIDES.some((side) => isLong(state, side));
  return [
    ...(readsFiles ? ["import { readFileSync } from 'node:fs';"] : []),
    `import { ${[...imported].sort().join(', ')} } from 'domeq';`,
    '',
    ...SIDES.map((side) => `const ${side} = ${input(state, side, files[side])};`),
    '',
    ...lines,
  ].join('\n');
}
