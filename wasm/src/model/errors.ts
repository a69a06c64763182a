/**
 * - `input`: a bad cell, rule or file.
 * - `option`: a bad setting.
 * - `axiom`: a lattice or hedge that breaks an axiom.
 * - `too-large`: past a stated limit, or out of memory.
 * - `stopped`: cancelled or out of time, in work that has no partial result.
 */
export type ErrorCode = 'input' | 'option' | 'axiom' | 'too-large' | 'stopped';

/** Where a fault lies. The message says the same in words. */
export interface Place {
  /** In a text, from 1. */
  readonly line?: number;
  readonly column?: number;
  /** Indexes into a table's objects and attributes, or a theory's rules, from 0. */
  readonly object?: number;
  readonly attribute?: number;
  readonly rule?: number;
  /** An index into the cases given to `apply`. */
  readonly case?: number;
  /** The name of a setting, such as `hedge`. */
  readonly option?: string;
}

/** The one error that Gradus throws on purpose. */
export class GradusError extends Error {
  override readonly name = 'GradusError';
  readonly code: ErrorCode;
  readonly place: Place;

  constructor(code: ErrorCode, message: string, place: Place = {}) {
    super(message);
    this.code = code;
    this.place = place;
  }
}

/** Undefined if Gradus refuses the work. Any other error is a fault, and passes. */
export function attempt<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof GradusError) return undefined;
    throw error;
  }
}
