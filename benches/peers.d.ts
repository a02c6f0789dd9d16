// The peers that ship no types, as far as the benchmark uses them.
declare module 'dom-compare' {
  export function compare(expected: unknown, actual: unknown): { getDifferences(): unknown[] };
}

declare module 'html-differ' {
  export class HtmlDiffer {
    diffHtml(expected: string, actual: string): { added?: boolean; removed?: boolean }[];
  }
}
