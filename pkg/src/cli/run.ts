// From the arguments to an exit status and what to print.

import { printable } from '../api/printable.js';
import { type Diff, type DiffOptions, DomeqError, diff, toPlain } from '../index.js';
import { parseArguments } from './arguments.js';
import { help } from './help.js';
import { readSheets, readSides, type Side } from './inputs.js';
import { reportWithNames } from './wording.js';

declare const DOMEQ_VERSION: string;

export interface Outcome {
  status: 0 | 1;
  output?: string;
}

function wantsColor(when = 'auto'): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (when !== 'auto') return when === 'always';
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return Boolean(process.stdout.isTTY) && TERM !== 'dumb';
}

/** The library cannot name the file that a plain tree came from, nor know that a format was a guess. */
function explain(error: unknown, sides: Side[], options: DiffOptions): unknown {
  if (!(error instanceof DomeqError)) return error;
  const [problem] = error.message.split('\n');
  const isAboutGuess = sides.some((side) => side.isGuess && problem.startsWith(`${printable(side.name)}:`));
  if (error.code === 'MALFORMED_XML' && isAboutGuess) return new Error(`${problem} (for HTML, give --format html)`);
  for (const { name, input } of sides.filter((side) => side.format === 'json')) {
    try {
      toPlain(input, { limits: options.limits });
    } catch (fault) {
      return new Error(`${printable(name)}: ${(fault as Error).message}`);
    }
  }
  return error;
}

function compare(sides: Side[], options: DiffOptions): Diff {
  try {
    return diff(sides[0].input, sides[1].input, options);
  } catch (error) {
    throw explain(error, sides, options);
  }
}

/** `JSON.stringify` leaves in some of the characters that steer a terminal. */
function toJson(result: Diff): string {
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(result, null, 2).replace(/[\x7F-\x9F\u2028-\u202E\u2066-\u2069]/g, escaped);
}

export async function run(args: string[]): Promise<Outcome> {
  const { files, comparing, reading, output } = parseArguments(args);
  if (output.help) return { status: 0, output: help() };
  if (output.version) return { status: 0, output: DOMEQ_VERSION };

  const sides = await readSides(files, reading, comparing.limits);
  const { styleSheets, limits } = comparing;
  if (styleSheets) comparing.styleSheets = await readSheets([styleSheets].flat(), limits);
  const result = compare(sides, output.quiet ? { ...comparing, maxDifferences: 0 } : comparing);
  const status = result.equal ? 0 : 1;
  if (output.quiet) return { status };
  if (output.json) return { status, output: toJson(result) };
  const report = result.toString({ color: wantsColor(output.color), flags: true });
  const names = sides.map(({ name }) => name);
  return { status, output: reportWithNames(report, names) };
}
