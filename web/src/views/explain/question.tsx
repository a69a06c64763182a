import type { JSX } from 'preact';
import { type Relation, spokenValue } from '../../../../wasm/src/internal.ts';
import type { ColumnValues } from '../../components/document/column-tasks.ts';
import { Checkbox, InputField, numbered, SelectField, Term } from '../../components/index.ts';
import type { Update } from '../../store/saved-state.ts';
import {
  CONDITIONS,
  CONFIDENCES,
  FEW_VALUES,
  LENGTHS,
  likelyTarget,
  type State,
  TIME_LIMITS,
} from './state.ts';

interface Props {
  readonly columns: readonly ColumnValues[];
  readonly state: State;
  readonly update: Update<State>;
  /** The name of the setting at fault. */
  readonly fault?: string;
}

type Outcome = readonly [relation: Relation | undefined, value: string, label: string];

const WORDS = { atLeast: 'at least', atMost: 'at most', equals: 'is' };

const outcome = (relation: Relation, value: string): Outcome => [
  relation,
  value,
  `${WORDS[relation]} ${spokenValue(value)}`,
];

/** For a column of many values, whose threshold is typed, these are only the relations. */
function outcomesOf({ ordered, values }: ColumnValues, typed: string | undefined): Outcome[] {
  const all: Outcome = [undefined, '', ordered && values.length > 2 ? 'high or low' : 'any value'];
  if (typed !== undefined) {
    const relations: Relation[] = ordered ? ['atLeast', 'atMost'] : ['equals'];
    return [all, ...relations.map((relation): Outcome => [relation, typed, WORDS[relation]])];
  }
  if (!ordered || values.length <= 2) return [all, ...values.map((one) => outcome('equals', one))];
  return [
    all,
    ...values.slice(1).map((value) => outcome('atLeast', value)),
    ...values.slice(0, -1).map((value) => outcome('atMost', value)),
  ];
}

const MOST_LISTED_WORDS = 200;

function OutcomeFields({
  column,
  state,
  update,
  fault,
}: Props & { column: ColumnValues }): JSX.Element {
  const { name, values, ordered } = column;
  const isTyped = values.length > (ordered ? FEW_VALUES : MOST_LISTED_WORDS);
  const middle = values[values.length >> 1] ?? '';
  const outcomes = outcomesOf(
    column,
    isTyped ? (state.relation ? state.value : middle) : undefined,
  );
  const isChosen = ([relation, value]: Outcome): boolean =>
    relation === state.relation && (!relation || value === state.value);
  // A saved outcome stays on show when the data no longer has it.
  if (state.relation && !outcomes.some(isChosen))
    outcomes.push(outcome(state.relation, state.value));
  return (
    <>
      <SelectField
        label="Outcome"
        options={outcomes.map((one) => [one, one[2]])}
        value={outcomes.find(isChosen)}
        onChange={(chosen) =>
          update({ column: name, relation: chosen?.[0], value: chosen?.[1] ?? '' })
        }
      />
      {isTyped && state.relation && (
        <InputField
          label="Value"
          value={state.value}
          invalid={fault === 'target'}
          onInput={(value) => update({ value })}
        />
      )}
    </>
  );
}

const confidenceLabel = (share: number): string =>
  share === 0 ? 'any' : share === 1 ? '100%: no exceptions' : `${Math.round(100 * share)}%`;

function MoreLimits({ columns, state, update, fault }: Props): JSX.Element {
  const { ignore } = state;
  const names = [...new Set(columns.flatMap(({ source, unused }) => (unused ? [] : source)))];
  const left = names.filter((name) => ignore.includes(name));
  const set = [
    state.minSupport.trim() && `support ${state.minSupport}`,
    left.length > 0 && `without ${left.join(', ')}`,
  ].filter(Boolean);
  return (
    <details class="paper-details">
      <summary>More limits{set.length > 0 && `: ${set.join('; ')}`}</summary>
      <div class="stack">
        <div class="paper-fields">
          <InputField
            label="Least support"
            placeholder="10, or 5%"
            value={state.minSupport}
            invalid={fault === 'minSupport'}
            onInput={(minSupport) => update({ minSupport })}
          />
          <SelectField
            label="Most rules"
            options={numbered(LENGTHS)}
            value={state.top}
            onChange={(top) => update({ top })}
          />
          <SelectField
            label="Time limit"
            options={TIME_LIMITS.map((seconds) => [seconds, seconds ? `${seconds} s` : 'none'])}
            value={state.timeLimit}
            onChange={(timeLimit) => update({ timeLimit })}
          />
        </div>
        <fieldset class="explain-columns">
          <legend class="hint">Columns that a rule may name</legend>
          {names.map((name) => (
            <Checkbox
              key={name}
              checked={!ignore.includes(name)}
              onChange={(used) =>
                update({ ignore: used ? left.filter((one) => one !== name) : [...left, name] })
              }
            >
              {name}
            </Checkbox>
          ))}
        </fieldset>
      </div>
    </details>
  );
}

export function Question(props: Props): JSX.Element {
  const { columns, state, update, fault } = props;
  const name = state.column ?? likelyTarget(columns)?.name ?? '';
  const column = columns.find((one) => one.name === name);
  const names = [...(column ? [] : [name]), ...columns.map((one) => one.name)];
  return (
    <section class="paper-section" aria-label="Question">
      <div class="paper-fields">
        <SelectField
          label="Target column"
          options={names.map((one) => [one, one])}
          value={name}
          invalid={fault === 'target' && !state.relation}
          onChange={(chosen) => update({ column: chosen, relation: undefined, value: '' })}
        />
        {column && <OutcomeFields {...props} column={column} />}
        <SelectField
          label="Most conditions"
          options={numbered(CONDITIONS)}
          value={state.maxConditions}
          onChange={(maxConditions) => update({ maxConditions })}
        />
        <SelectField
          label="Least confidence"
          name={
            <Term explanation="Of the objects that meet a rule’s if-part, its confidence is the share that have the outcome.">
              Least confidence
            </Term>
          }
          options={CONFIDENCES.map((share) => [share, confidenceLabel(share)])}
          value={state.minConfidence}
          onChange={(minConfidence) => update({ minConfidence })}
        />
      </div>
      <MoreLimits {...props} />
    </section>
  );
}
