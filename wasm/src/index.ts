// The package's public surface. What is exported here must keep working.

export type { BackgroundOptions } from './api/background.ts';
export type { ApplyOptionsWithScales } from './api/cases.ts';
export type { ExplainOptionsWithScales } from './api/explain/explain.ts';
export { type Gradus, load } from './api/gradus.ts';
export { curvesOf, mergeSums } from './figures/curves.ts';
export { FIGURES } from './figures/figures.ts';
export {
  type ContentKind,
  type Doubt,
  formatRule,
  formatSet,
  identify,
  type Layout,
  LIMITS,
  type NotationOptions,
  type RuleOutput,
  readLogic,
  readRule,
  readSet,
  readTable,
  readTheory,
  ruleChunks,
  type Source,
  type TableFormat,
  type TableOptions,
  type TableOutput,
  type TableReading,
  type Terms,
  type TheoryFormat,
  type TheoryOptions,
  type TheoryReading,
  tableChunks,
  type WritableRule,
  type WritableRules,
  type WriteOptions,
  withSavedDegrees,
  writeLogic,
  writeRules,
  writeTable,
} from './formats/index.ts';
export type * from './model/associations.ts';
export type * from './model/cases.ts';
export type * from './model/concepts.ts';
export type * from './model/dependencies.ts';
export { type ErrorCode, GradusError, type Place } from './model/errors.ts';
export type * from './model/experiments.ts';
export type * from './model/explain.ts';
export { degreeIn } from './model/graded-set.ts';
export type * from './model/logics.ts';
export type * from './model/proofs.ts';
export type * from './model/reasoning.ts';
export type * from './model/reduction.ts';
export type * from './model/results.ts';
export type * from './model/values.ts';
export {
  decodeShareLink,
  encodeShareLink,
  type Project,
  readProject,
  writeProject,
} from './project/index.ts';
export {
  applyScaling,
  type ColumnScale,
  proposeScaling,
  type Rounded,
  roundTable,
  type Scaled,
  type ScaleKind,
  type Scaling,
} from './scaling/index.ts';
