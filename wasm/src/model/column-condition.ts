import type { ColumnCondition } from './explain.ts';

/** In the core's order. */
export const RELATIONS = ['atLeast', 'atMost', 'equals'] as const;
export type Relation = (typeof RELATIONS)[number];

export function conditionOn(column: string, relation: Relation, value: string): ColumnCondition {
  return { column, [relation]: value } as ColumnCondition;
}

export function relationOf(condition: ColumnCondition): [Relation, string] {
  if ('atLeast' in condition) return ['atLeast', condition.atLeast];
  return 'atMost' in condition ? ['atMost', condition.atMost] : ['equals', condition.equals];
}
