// What ordinary data and its scaling mean, for the code that speaks of the original columns.

export { type ScaledCases, scaleCases } from './cases.ts';
export { choicesReader } from './choices.ts';
export { valueKey } from './column.ts';
export {
  type Bound,
  type Condition,
  type Demand,
  type Meaning,
  meaningOf,
  meets,
} from './conditions.ts';
export { type Produced, producedRows } from './produced.ts';
export { type ColumnProfile, isMissingCell, profileColumns } from './profile.ts';
