// What a check found, before any runner has put it in its own form.

export interface Outcome {
  /** Whether the matcher holds. Undefined when there is nothing to compare, which fails under negation too. */
  holds: boolean | undefined;
  /** Why the assertion failed, be it the plain one or the negated one. */
  explain(color: boolean): string;
}

export function succeeds({ holds }: Outcome, isNegated: boolean): boolean {
  return holds === !isNegated;
}

export function notCompared(reason: string): Outcome {
  return { holds: undefined, explain: () => reason };
}
