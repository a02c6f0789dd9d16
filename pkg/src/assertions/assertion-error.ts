// The error of a failed assertion, in Node and in browsers.

export interface AssertionErrorOptions {
  message: string;
  operator?: string;
}

export interface AssertionError extends Error {
  code: 'ERR_ASSERTION';
  operator: string;
}

class PortableAssertionError extends Error implements AssertionError {
  override name = 'AssertionError';
  code = 'ERR_ASSERTION' as const;
  operator: string;

  constructor({ message, operator = 'fail' }: AssertionErrorOptions) {
    super(message);
    this.operator = operator;
  }
}

/** That of `node:assert` where there is one, and else one with the same name and code. */
export const AssertionError: new (options: AssertionErrorOptions) => AssertionError =
  globalThis.process?.getBuiltinModule?.('node:assert')?.AssertionError ?? PortableAssertionError;

/** Starts the error's stack at the caller of `assertion`, in the engines that can. */
export function atCallerOf<Thrown>(assertion: (...given: never[]) => unknown, error: Thrown): Thrown {
  const isOurs = /^(Assertion|Domeq|Type)Error$/.test((error as Error | undefined)?.name ?? '');
  if (isOurs) Error.captureStackTrace?.(error as Error, assertion);
  return error;
}
