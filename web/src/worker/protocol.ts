import { type ErrorCode, type Gradus, isObject, type Place } from '../../../wasm/src/internal.ts';

/** Work done in a worker. Arguments and result are plain values; arguments may hold callbacks. */
export type TaskModule = Record<string, (gradus: Gradus, ...args: never[]) => unknown>;

/** Where a callback stood: it was an argument, or the property `key` of one. */
export interface CallbackSite {
  readonly argument: number;
  readonly key?: string;
}

export interface Request {
  readonly target: 'gradus' | 'tasks';
  readonly name: string;
  readonly args: readonly unknown[];
  readonly callbacks: readonly CallbackSite[];
}

export type Reply =
  | { readonly kind: 'ready' }
  | { readonly kind: 'callback'; readonly index: number; readonly args: readonly unknown[] }
  | { readonly kind: 'done'; readonly value: unknown }
  | {
      readonly kind: 'failed';
      readonly message: string;
      /** Absent when the error was not a GradusError. */
      readonly code?: ErrorCode;
      readonly place?: Place;
    };

/** The properties of an options or progress object that are functions, and so cannot be sent. */
export function functionsIn(value: unknown): [string, (...args: unknown[]) => unknown][] {
  if (!isObject(value)) return [];
  return Object.entries(value).filter(
    (entry): entry is [string, () => unknown] => typeof entry[1] === 'function',
  );
}

export function withoutFunctions(value: unknown): unknown {
  if (typeof value === 'function') return undefined;
  if (functionsIn(value).length === 0) return value;
  return Object.fromEntries(
    Object.entries(value as object).filter(([, item]) => typeof item !== 'function'),
  );
}
