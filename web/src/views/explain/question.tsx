import type { JSX } from 'preact';
import { counted } from '../../../../wasm/src/internal.ts';
import { ExceptionsSwitch } from '../../components/base/narrowing.tsx';
import { ConditionField } from '../../components/condition-field.tsx';
import type { ColumnValues } from '../../components/document/column-tasks.ts';
import { Fold } from '../../components/fold.tsx';
import { Checkbox, InputField, numbered, SelectField, Term } from '../../components/index.ts';
import { look } from '../../store/look.ts';
import type { Update } from '../../store/saved-state.ts';
import { isFlag } from '../../store/shapes.ts';
import {
  CONDITIONS,
  CONFIDENCES,
  LENGTHS,
  likelyTarget,
  SAVED,
  type State,
  TIME_LIMITS,
  wantedRule,
} from './state.ts';

interface Props {
  readonly columns: readonly ColumnValues[];
  readonly state: State;
  readonly update: Update<State>;
  /** The name of the setting at fault. */
  readonly fault?: string;
}

const showsLimits = look('explain:limits', isFlag, false);

const confidenceLabel = (share: number): string =>
  share === 0 ? 'any' : share === 1 ? '100%: no exceptions' : `${Math.round(100 * share)}%`;

function Limits({ columns, state, update, fault }: Props): JSX.Element {
  const { ignore, maxConditions, minConfidence } = state;
  const names = [...new Set(columns.flatMap(({ source, unused }) => (unused ? [] : source)))];
  const left = names.filter((name) => ignore.includes(name));
  const set = [
    maxConditions !== SAVED.initial.maxConditions &&
      `at most ${counted(maxConditions, 'condition')}`,
    minConfidence > 0 && `confidence ${confidenceLabel(minConfidence)}`,
    state.minSupport.trim() && `support ${state.minSupport}`,
    left.length > 0 && `without ${left.join(', ')}`,
  ].filter(Boolean);
  return (
    <Fold summary={set.length > 0 ? `Limits: ${set.join('; ')}` : 'Limits'} open={showsLimits}>
      <div class="row explain-limits">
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
    </Fold>
  );
}

export function Question(props: Props): JSX.Element {
  const { columns, state, update, fault } = props;
  return (
    <>
      <div class="row explain-outcome no-print">
        <span aria-hidden="true">Rules for</span>
        <ConditionField
          label="Rules for"
          columns={columns}
          value={{ ...state, column: state.column ?? likelyTarget(columns)?.name ?? '' }}
          open="any value"
          invalid={fault === 'target'}
          onChange={({ column, relation, value }) => {
            update({ column, relation, value });
            wantedRule.set(0);
          }}
        />
        <ExceptionsSwitch />
      </div>
      <div class="no-print edits">
        <Limits {...props} />
      </div>
    </>
  );
}
