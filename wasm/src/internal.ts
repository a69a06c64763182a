// The page's one door into the package: the public surface, and what only the page needs.
// Nothing that is added here is public. The page's build drops whatever it does not use.

export { leastSupport } from './api/bounds.ts';
export { type CodedColumn, codeColumns } from './api/explain/columns.ts';
export { MAX_UINT32, wholeNumber } from './api/settings.ts';
export { cellText } from './api/similarity.ts';
export { spelledRule, spelledTheory } from './api/vocabulary.ts';
export { bytesOfBase64 } from './core/base64.ts';
export { equidistantNames } from './degrees/chain.ts';
export { keepingDegrees } from './degrees/kept.ts';
export { degreeFinder } from './degrees/named-degrees.ts';
export { readNumeral, standsFor } from './degrees/numeral.ts';
export { MAX_DEGREES } from './degrees/option-error.ts';
export { add, divide, inUnitInterval, nameOf, rational } from './degrees/rational.ts';
export { degreesOf } from './degrees/saved.ts';
export { resolveScale } from './degrees/scale.ts';
export { typedList } from './degrees/typed-list.ts';
export { backingText, caseChunks } from './formats/cases.ts';
export { csvLine, guarded, parseRows, unguarded } from './formats/csv.ts';
export {
  figureFor,
  isOutcome,
  measuredCurves,
  type Outcome,
  outcomeCsv,
  outcomeFields,
  sumsOf,
} from './formats/experiment.ts';
export {
  ASSOCIATION_NOTE,
  CHANCE_NOTE,
  columnPhrases,
  explanationChunks,
  percentOf,
  type SpokenColumn,
  shareText,
  spokenValue,
  verdictOf,
} from './formats/explanations.ts';
export { latexText, UNICODE_MACRO } from './formats/latex-text.ts';
export { leftOut } from './formats/left-out.ts';
export { LOGIC_TITLES, logicLine, semanticsInHeading } from './formats/logic-line.ts';
export { readCases } from './formats/read-cases.ts';
export { refuseNoData, refuseReport } from './formats/refusals.ts';
export { membersOf } from './formats/rules/format.ts';
export * from './formats/sentences/index.ts';
export { TABLE_FORMAT_NAMES } from './formats/types.ts';
export { readSheet } from './formats/workbook/index.ts';
export { associationChunks, confidenceText } from './formats/write-associations.ts';
export { justificationOf, proofLatex, proofLines } from './formats/write-proof.ts';
export * from './index.ts';
export { cellReader, needsScaling } from './input/cell-kinds.ts';
export { checkBytes } from './input/faults.ts';
export {
  isObject,
  jsonDocument,
  listAt,
  looksLikeJson,
  objectAt,
  parseJson,
  textAt,
  textsAt,
  wrongShape,
} from './input/json.ts';
export { decode, isZip } from './input/text.ts';
export { tableAt, theoryAt } from './input/values.ts';
export * from './marking/index.ts';
export { conditionOn, RELATIONS, type Relation } from './model/column-condition.ts';
export { attempt } from './model/errors.ts';
export { gradedSet, sameSet } from './model/graded-set.ts';
export { type Arrangement, arrange, type Standing } from './model/support-order.ts';
export { counted, escapeControls, grouped, listed, quoted } from './model/wording.ts';
export { isShareLink } from './project/link.ts';
export { PROJECT_FORMAT, PROJECT_VERSION } from './project/types.ts';
export { checkedProject } from './project/validate.ts';
export { columnOf } from './scaling/column.ts';
export type { Histogram } from './scaling/histogram.ts';
export type { Loss } from './scaling/losses.ts';
export { type MissingIn, missingCells } from './scaling/missing-cells.ts';
export { type Origins, originsOf } from './scaling/origins.ts';
export { type Draft, problemOf, type Sample, Workbench } from './scaling/workbench.ts';
