// The text of an option, turned into its value. Degrees, logics and hedges are judged by the API.
import { InvalidArgumentError } from 'commander';
import { typedList } from '../degrees/typed-list.ts';
import type { Hedge, Semantics } from '../model/values.ts';

export function wholeNumber(least: number, most = 2 ** 32 - 1): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text) ? Number(text) : Number.NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
  };
}

export function seconds(text: string): number {
  if (/^(\d+[.,]?\d*|[.,]\d+)(e-?\d+)?$/i.test(text)) return Number(text.replace(',', '.'));
  throw new InvalidArgumentError('Expected a number of seconds, such as 10 or 0.5.');
}

function list(text: string): string[] {
  const items = typedList(text);
  if (!items.includes('')) return items;
  throw new InvalidArgumentError('Expected a list with no empty item, such as 0,0.5,1.');
}

export function degrees(text: string): Semantics['degrees'] {
  return /^\s*\d+\s*$/.test(text) ? Number(text) : list(text);
}

export function hedge(text: string): Hedge {
  return /[\d,;]/.test(text) ? list(text) : (text as Hedge);
}

/** For an option that may be given many times. */
export function repeated(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}
