// Errors, and the one place where the wasm module's failures become them.
import { BRAND, kindOf } from './brand.js';
import { type Core, withCore } from './core.js';

export interface ErrorPlace {
  source?: string;
  line?: number;
  column?: number;
}

/** Bad data: malformed markup, a malformed tree, a value that does not fit its type, or an input past a limit. */
export class DomeqError extends Error {
  override name = 'DomeqError';
  /** `MALFORMED_XML`, `INVALID_ENCODING`, `INVALID_TREE`, `LIMIT_EXCEEDED`, or a code of XPath or the DOM. */
  readonly code: string;
  /** The name of the markup. */
  declare readonly source?: string;
  /** From 1. */
  declare readonly line?: number;
  /** From 1, in characters. */
  declare readonly column?: number;

  constructor(code: string, message: string, place: ErrorPlace = {}) {
    super(message);
    this.code = code;
    Object.assign(this, place);
  }

  /** Also true of an error from another entry or copy of the package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return kindOf(value) === 'error';
  }
}
Object.defineProperty(DomeqError.prototype, BRAND, { value: 'error' });

interface Failure extends ErrorPlace {
  isDomeqFailure: true;
  code: string;
  message: string;
}

/** Anything can be thrown, even a Proxy that throws when it is looked at. */
function isFailure(thrown: unknown): thrown is Failure {
  try {
    return (thrown as Failure).isDomeqFailure === true;
  } catch {
    return false;
  }
}

/**
 * Runs a call into wasm. What a user's code threw passes through unchanged.
 * @internal The module's types need the DOM's, which a project for Node lacks.
 */
export function call<Result>(work: (wasm: Core) => Result): Result {
  try {
    return withCore(work);
  } catch (thrown) {
    if (!isFailure(thrown)) throw thrown;
    const { isDomeqFailure: _, code, message, ...place } = thrown;
    throw code === 'USAGE' ? new TypeError(message) : new DomeqError(code, message, place);
  }
}
