// Reads the command line.
import { parseArgs } from 'node:util';
import { printable } from '../api/printable.js';
import type { DiffOptions } from '../index.js';
import { ALIASES, GROUPS, kebabCase, type OutputOptions, type ReadingOptions, SHORT } from './flags.js';
import type { Value } from './values.js';

export interface Arguments {
  files: string[];
  comparing: DiffOptions;
  reading: ReadingOptions;
  output: OutputOptions;
}

interface Target {
  group: keyof typeof GROUPS;
  option: string;
  value: Value<unknown>;
}

/** What each spelling of a flag sets. */
const TARGETS = new Map<string, Target>();
for (const group of Object.keys(GROUPS) as Target['group'][]) {
  for (const [option, [value]] of Object.entries(GROUPS[group])) {
    TARGETS.set(kebabCase(option), { group, option, value });
    if (value.negated === undefined) continue;
    const parse = () => {
      throw new Error('takes no value');
    };
    TARGETS.set(`no-${kebabCase(option)}`, { group, option, value: { bare: value.negated, parse } });
  }
}
for (const [alias, name] of Object.entries({ ...ALIASES, ...SHORT, 'no-colour': 'no-color' })) {
  TARGETS.set(alias, TARGETS.get(name) as Target);
}

function misuse(problem: string): never {
  throw new Error(`${printable(problem)}; see domeq --help`);
}

function readValue(flag: string, value: Value<unknown>, text: string | undefined, earlier: unknown): unknown {
  if (text === undefined) return value.bare ?? misuse(`${flag} needs a value: ${value.placeholder}`);
  try {
    return value.parse(text, earlier);
  } catch (error) {
    return misuse(`${flag} ${(error as Error).message}`);
  }
}

export function parseArguments(args: string[]): Arguments {
  const needValues = [...TARGETS].filter(([, { value }]) => value.bare === undefined);
  const options = Object.fromEntries(needValues.map(([name]) => [name, { type: 'string' as const }]));
  const { tokens, positionals: files } = parseArgs({ args, options, strict: false, tokens: true });

  const groups: Record<Target['group'], Record<string, unknown>> = { comparing: {}, reading: {}, output: {} };
  let hint = '';
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { group, option, value } = TARGETS.get(token.name) ?? misuse(`unknown flag ${token.rawName}`);
    // What follows a flag that lacks its value is most likely the next flag.
    const text = !token.inlineValue && token.value?.startsWith('--') ? undefined : token.value;
    groups[group][option] = readValue(token.rawName, value, text, groups[group][option]);
    if (text === undefined && value.placeholder) hint = ` (a value for ${token.rawName} goes after "=")`;
  }

  const parsed: Arguments = { files, ...groups };
  if (parsed.output.help || parsed.output.version) return parsed;
  if (files.length !== 2) {
    misuse(`give two files, EXPECTED and ACTUAL, not ${files.length}${files.length > 2 ? hint : ''}`);
  }
  if ((parsed.reading.label?.length ?? 0) > 2) misuse('--label can be given twice at most');
  return parsed;
}
