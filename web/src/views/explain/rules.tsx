import type { JSX } from 'preact';
import {
  ASSOCIATION_NOTE,
  CHANCE_NOTE,
  counted,
  type Explanation,
  percentOf,
  shareText,
  verdictOf,
} from '../../../../wasm/src/internal.ts';
import { Button, Message, Term } from '../../components/index.ts';
import type { Update } from '../../store/saved-state.ts';
import { Conditions, type Found } from './parts.tsx';
import { RuleDetails } from './rule-details.tsx';
import { type State, wantedRule } from './state.ts';

interface Props {
  readonly result: Found;
  /** The first rules of the result. */
  readonly shown: readonly Explanation[];
  readonly opened: number;
  readonly update: Update<State>;
}

export function Rules({ result, shown, opened, update }: Props): JSX.Element {
  const sure = result.rules.filter(({ significant }) => significant).length;
  const doubtful = result.rules.length - sure;
  const showsChance = shown.length > sure;
  const row = (rule: Explanation, index: number): JSX.Element => (
    <li key={index} class={index === opened ? 'rule-row open' : 'rule-row'}>
      <button
        type="button"
        class="rule-line"
        aria-expanded={index === opened}
        onClick={() => wantedRule.set(index)}
      >
        <span class="rule-number">{index + 1}</span>{' '}
        <span class="rule words">
          <span class="link-word">If </span>
          <Conditions conditions={rule.if} result={result} end="," />{' '}
          <span class="then-part">
            <span class="link-word">then </span>
            <Conditions conditions={[rule.then]} result={result} strong />
          </span>
        </span>{' '}
        <span class="explained-counts">
          {shareText(rule)}, <br />
          against {percentOf(rule.baseline, rule.known)} of all
        </span>
      </button>
      {index === opened && (
        <div class="rule-details">
          <RuleDetails rule={rule} result={result} />
        </div>
      )}
    </li>
  );
  const rows = shown.map(row);
  return (
    <>
      {!result.complete && (
        <Message tone="warning">
          <span>The search stopped at its time limit. It tries rules of fewer columns first.</span>
          <Button onClick={() => update({ timeLimit: 0 })}>Search to the end</Button>
        </Message>
      )}
      <p class="hint">
        {verdictOf(result)}{' '}
        {shown.length > 0 &&
          (sure > 0 ? ASSOCIATION_NOTE : 'Shuffled data could give rules like these.')}{' '}
        <Term explanation="A rule stands out if it and each of its conditions pass Fisher’s exact test, so strictly that pure noise gives any such rule at most one time in twenty.">
          How chance is judged
        </Term>
      </p>
      {sure > 0 && (
        <ol class="bare explanations" aria-label="Rules that stand out from chance">
          {rows.slice(0, sure)}
        </ol>
      )}
      {showsChance && sure > 0 && <p class="hint">{CHANCE_NOTE}</p>}
      {showsChance && (
        <ol
          class="bare explanations doubtful"
          aria-label="Rules that may be chance"
          start={sure + 1}
        >
          {rows.slice(sure)}
        </ol>
      )}
      {doubtful > 0 && sure > 0 && (
        <Button
          kind="link"
          class="no-print edits"
          onClick={() => update({ showsChance: !showsChance })}
        >
          {showsChance ? 'Hide' : 'Show'} {counted(doubtful, 'rule')} that may be chance
        </Button>
      )}
      {result.notices.length > 0 && <p class="hint">{result.notices.join(' ')}</p>}
    </>
  );
}
