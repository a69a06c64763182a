// The tour plays on an example of its own. None of this enters the document, so taking the tour
// changes nothing that is saved or shared.

import { signal } from '@preact/signals';
import type { LogicName, Rule, Table } from '../../../../wasm/src/internal.ts';

export const DEGREES = ['0', '0.5', '1'];

/** Wednesday is the day on which the logics and the hedges disagree about `RULE`. */
const WEATHER: Table = {
  objects: ['Monday', 'Tuesday', 'Wednesday', 'Thursday'],
  attributes: ['sunny', 'warm', 'windy'],
  rows: [
    ['1', '1', '0'],
    ['0', '0', '0'],
    ['0.5', '0', '1'],
    ['0.5', '1', '1'],
  ],
};

export const RULE: Rule = { antecedent: { sunny: '1' }, consequent: { warm: '1' } };

export interface Tour {
  readonly open: boolean;
  readonly step: number;
  readonly table: Table;
  readonly logic: LogicName;
  readonly hedge: 'identity' | 'globalization';
  /** The rule of the base whose witness is shown. */
  readonly rule: number;
}

export const FRESH: Tour = {
  open: false,
  step: 0,
  table: WEATHER,
  logic: 'lukasiewicz',
  hedge: 'identity',
  rule: 0,
};

export const tour = signal(FRESH);

export function changeTour(change: Partial<Tour>): void {
  tour.value = { ...tour.peek(), ...change };
}
