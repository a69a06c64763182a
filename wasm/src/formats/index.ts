// Every reader and writer. All are synchronous and need neither Node nor a DOM.

export { withSavedDegrees } from '../degrees/saved.ts';
export { needsScaling } from '../input/cell-kinds.ts';
export { LIMITS } from '../input/faults.ts';
export type { Source } from '../input/text.ts';
export { escapeControls } from '../model/wording.ts';
export { type ContentKind, identify } from './identify.ts';
export { readLogic, writeLogic } from './logic.ts';
export { readTable } from './read-table.ts';
export { readTheory } from './read-theory.ts';
export { readRule } from './rule-text.ts';
export { formatName, formatRule, formatSet, type Terms } from './rules/format.ts';
export { readSet } from './rules/notation.ts';
export {
  ANSWER_OUTPUTS,
  type AnswerOutput,
  type Doubt,
  type Layout,
  type NotationOptions,
  RULE_OUTPUTS,
  type RuleOutput,
  TABLE_FORMAT_NAMES,
  TABLE_FORMATS,
  TABLE_OUTPUTS,
  type TableFormat,
  type TableOptions,
  type TableOutput,
  type TableReading,
  THEORY_FORMATS,
  type TheoryFormat,
  type TheoryOptions,
  type TheoryReading,
  type WritableRule,
  type WritableRules,
  type WriteOptions,
} from './types.ts';
export { ruleChunks, writeRules } from './write-rules.ts';
export { tableChunks, writeTable } from './write-table.ts';
