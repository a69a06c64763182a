import { call } from '../../core/call.ts';
import { Codec } from '../../core/codec.ts';
import type { Core } from '../../core/module.ts';
import type { PackedCondition } from '../../core/packed.ts';
import { checkAttributes } from '../../core/shapes.ts';
import { optionError } from '../../degrees/option-error.ts';
import { tableAt } from '../../input/values.ts';
import { conditionOn, RELATIONS, type Relation } from '../../model/column-condition.ts';
import type {
  ColumnCondition,
  ExplainOptions,
  Explanation,
  Explanations,
} from '../../model/explain.ts';
import type { StopReason } from '../../model/results.ts';
import type { Table } from '../../model/values.ts';
import { counted, listed, quoted } from '../../model/wording.ts';
import type { Scaling } from '../../scaling/types.ts';
import { columnScalesAt } from '../../scaling/validate.ts';
import { leastConfidence } from '../associations.ts';
import { leastSupport } from '../bounds.ts';
import { MAX_UINT32, timeLeft, wholeNumber } from '../settings.ts';
import { type CodedColumn, codeColumns, MISSING } from './columns.ts';
import { noSuchColumn, siblingsOf, targetOf } from './target.ts';

/** Of a scaling, only the order of words, `nominal` and `skip` matter here. */
export type ExplainOptionsWithScales = ExplainOptions & { readonly scaling?: Partial<Scaling> };

interface PackedExplanation extends Omit<Explanation, 'if' | 'then' | 'exceptions'> {
  readonly conditions: readonly PackedCondition[];
  readonly outcome: PackedCondition;
  readonly exceptions: Uint32Array;
}

interface Reply {
  readonly rules: readonly PackedExplanation[];
  readonly possibleRules: number;
  readonly coarsened: readonly number[];
  readonly stoppedBy?: StopReason;
}

const namesOf = (columns: readonly CodedColumn[]): string =>
  listed([...new Set(columns.map(({ source }) => quoted(source)))], 8);

function checkNames(option: string, names: unknown, columns: readonly CodedColumn[]): void {
  if (!Array.isArray(names)) {
    throw optionError(option, `${option}: expected a list of columns, found ${quoted(names)}`);
  }
  for (const name of names) {
    if (columns.some((column) => column.name === name || column.source === name)) continue;
    throw optionError(option, `${option}: ${noSuchColumn(name, columns)}`);
  }
}

/** The columns that an if-part may name, and why others may not. */
function usable(
  columns: readonly CodedColumn[],
  target: CodedColumn,
  ignore: readonly string[],
): { used: CodedColumn[]; notices: string[] } {
  const others = columns.filter(
    ({ name, source }) =>
      source !== target.source && !ignore.includes(name) && !ignore.includes(source),
  );
  const siblings = siblingsOf(target, columns).filter((column) => others.includes(column));
  const names = others.filter(({ unused }) => unused === 'names');
  const used = others.filter((column) => !column.unused && !siblings.includes(column));
  const gapped = [target, ...used].filter(({ cells }) => cells.includes(MISSING));
  const notices = [
    names.length > 0 && `Left out, as names of the objects: ${namesOf(names)}.`,
    siblings.length > 0 &&
      `Left out, as only another way to write ${quoted(target.name)}: ${namesOf(siblings)}.`,
    gapped.length > 0 &&
      `Cells are missing in ${counted(gapped.length, 'column')}. Each rule counts the objects that have all of its columns.`,
  ];
  return { used, notices: notices.filter((notice) => notice !== false) };
}

/** An outcome that is easy to predict can fill the whole list. */
function crowdedOut(target: CodedColumn, rules: readonly PackedExplanation[]): string[] {
  const listedOutcomes = new Set(rules.map(({ outcome }) => outcome.value));
  const absent = target.values.filter((_, value) => !listedOutcomes.has(value)).map(quoted);
  if (target.ordered || absent.length === 0) return [];
  return [
    `No listed rule leads to ${listed(absent, 6)}. Ask for one outcome to see its own rules.`,
  ];
}

export function explain(core: Core, data: Table, options: ExplainOptionsWithScales): Explanations {
  const start = performance.now();
  const table = tableAt(data);
  checkAttributes(table.attributes);
  const { ignore = [], maxConditions = 3, top = 20, minSupport = 1, minConfidence } = options ?? {};
  const scales = columnScalesAt(options?.scaling?.columns ?? [], 'scaling.columns');
  const coding = codeColumns(table, options?.logic, scales);
  checkNames('ignore', ignore, coding.columns);
  checkNames(
    'scaling',
    scales.map(({ column }) => column),
    coding.columns,
  );
  const { column: target, outcome } = targetOf(options?.target, coding.columns);
  const { used, notices } = usable(coding.columns, target, ignore);
  const columns = [target, ...used];

  const reply = call<Reply>(
    core,
    new Codec({}, { attributes: [] }),
    'explain',
    {
      columns,
      target: {
        column: 0,
        relation: RELATIONS.indexOf(outcome?.relation ?? 'equals'),
        value: outcome?.value ?? 0,
      },
      oneOutcome: outcome !== undefined,
      maxConditions: wholeNumber('maxConditions', maxConditions, 1, MAX_UINT32),
      top: wholeNumber('top', top, 1, MAX_UINT32),
      minSupport: leastSupport(minSupport, table.rows.length),
      minConfidence: leastConfidence(minConfidence),
    },
    { ...options, timeLimit: timeLeft(options.timeLimit, start) },
  );

  const ends: ColumnCondition[] = [];
  const named = (packed: PackedCondition): ColumnCondition => {
    const { name, values } = columns[packed.column] as CodedColumn;
    const relation = RELATIONS[packed.relation] as Relation;
    const condition = conditionOn(name, relation, values[packed.value] as string);
    if (packed.value === (relation === 'atMost' ? 0 : values.length - 1)) ends.push(condition);
    return condition;
  };
  const rules = reply.rules.map(({ conditions, outcome, exceptions, ...counts }) => ({
    if: conditions.map(named),
    // biome-ignore lint/suspicious/noThenProperty: a rule has an if-part and a then-part
    then: named(outcome),
    ...counts,
    exceptions: Array.from(exceptions),
  }));
  const coarsened = reply.coarsened.map((index) => columns[index] as CodedColumn);
  if (coarsened.length > 0) {
    notices.push(
      `Thresholds were tried at quantiles, not at every value, in ${namesOf(coarsened)}.`,
    );
  }
  if (!outcome && rules.length === top) notices.push(...crowdedOut(target, reply.rules));
  return {
    rules,
    complete: !reply.stoppedBy,
    ...(reply.stoppedBy && { stoppedBy: reply.stoppedBy }),
    possibleRules: reply.possibleRules,
    notices: [...coding.notices, ...notices],
    ends,
  };
}
