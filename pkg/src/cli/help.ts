// `domeq --help`, written from the table of flags.
import { type Flag, GROUPS, kebabCase, SHORT } from './flags.js';

const COLUMN = 32;

function describe([option, [{ placeholder, bare }, meaning]]: [string, Flag]): string {
  const short = Object.keys(SHORT).find((letter) => SHORT[letter] === option);
  const value = placeholder === undefined ? '' : bare === undefined ? ` ${placeholder}` : `[=${placeholder}]`;
  const usage = `  ${short ? `-${short}, ` : ''}--${kebabCase(option)}${value}`;
  return (usage.length < COLUMN - 1 ? usage.padEnd(COLUMN) : `${usage}\n${' '.repeat(COLUMN)}`) + meaning;
}

const section = (flags: Record<string, Flag>): string => Object.entries(flags).map(describe).join('\n');

export const help = (): string => `Usage: domeq [FLAGS] EXPECTED ACTUAL

Compares two XML files, HTML files or plain trees in JSON, and prints where they
differ. - is standard input. Exits with 0 if equal, 1 if different, 2 on trouble.

Comparing
${section(GROUPS.comparing)}

Reading
${section(GROUPS.reading)}

Output
${section(GROUPS.output)}

A SELECTION is a CSS selector, or an XPath that starts with / or follows xpath:.
NAMES have commas between them. Repeat a flag to add a selection, names or a
pair. Every switch has an opposite, such as --no-comments.

  domeq --ignore //updated --unordered=channel --keys guid old.rss new.rss
  domeq --ignore-attributes '/^data-v-/' --generated-ids page.html - < out.html`;
