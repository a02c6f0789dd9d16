// Puts the library's messages in the command's terms.
import { printable } from '../api/printable.js';
import { GROUPS, kebabCase } from './flags.js';

const hasFlag = (option: string): boolean => Object.hasOwn(GROUPS.comparing, option);

export function describeError(error: unknown): string {
  const { message, source } = Object(error) as { message?: string; source?: string };
  // The lines after the first are an excerpt of the input.
  const [problem] = (message ?? String(error)).split('\n');
  const isAboutOption = error instanceof TypeError || (error instanceof Error && 'code' in error && !source);
  return printable(problem)
    .replace(/^(?:diff: )?(\w+)(?=: | must )/, (whole, option) =>
      (isAboutOption || source === 'XPath') && hasFlag(option) ? `--${kebabCase(option)}` : whole,
    )
    .replace(/raise limits\.(\w+)/, (_, limit) => `raise --limits ${kebabCase(limit)}=N`)
    .replace('set the encoding option to', 'set --encoding to');
}

/** The library has no name for a plain tree, so a report's first line lacks it. */
export function reportWithNames(report: string, [expected, actual]: string[]): string {
  return report.replace(/^.*/, (summary) =>
    summary
      .replace(/(?<=^[^:]*)- expected(?!:)/, (label) => `${label}: ${printable(expected)}`)
      .replace(/\+ actual(?=\S*\)$)(?!:)/, (label) => `${label}: ${printable(actual)}`),
  );
}
