import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import {
  ASSOCIATION_NOTE,
  CHANCE_NOTE,
  counted,
  type Explanation,
  type Explanations,
  percentOf,
  shareText,
  type Table,
  verdictOf,
} from '../../../../wasm/src/internal.ts';
import { Button, Message, Term } from '../../components/index.ts';
import { Exportable } from '../../files/exporting/offers.ts';
import type { Update } from '../../store/saved-state.ts';
import { Conditions, ShareBar } from './parts.tsx';
import { RuleDetails } from './rule-details.tsx';
import type { State } from './state.ts';

interface Props {
  readonly result: Explanations;
  readonly data: Table;
  readonly state: State;
  readonly update: Update<State>;
}

function RuleLine({ rule, result }: { rule: Explanation; result: Explanations }): JSX.Element {
  return (
    <span class="explained">
      <span class="rule words">
        <span class="link-word">If </span>
        <Conditions conditions={rule.if} result={result} end="," />{' '}
        <span class="then-part">
          <span class="link-word">then </span>
          <Conditions conditions={[rule.then]} result={result} strong />
        </span>
      </span>{' '}
      <span class="explained-counts">
        <ShareBar share={rule.hold / rule.meet} tick={rule.baseline / rule.known} />
        <span>
          {shareText(rule)}, against {percentOf(rule.baseline, rule.known)} of all
        </span>
      </span>
    </span>
  );
}

export function Rules({ result, data, state, update }: Props): JSX.Element {
  const [opened, setOpened] = useState<number>();
  const sure = result.rules.filter(({ significant }) => significant).length;
  const doubtful = result.rules.length - sure;
  const showsChance = sure === 0 || state.showsChance;
  const shown = { ...result, rules: result.rules.slice(0, showsChance ? undefined : sure) };
  const list = (label: string, from: number, to?: number): JSX.Element => (
    <ol class={`explanations${from < sure ? '' : ' doubtful'}`} aria-label={label} start={from + 1}>
      {result.rules.slice(from, to).map((rule, at) => {
        const index = from + at;
        const open = index === opened;
        return (
          <li key={index} class={open ? 'rule-row open' : 'rule-row'}>
            <button
              type="button"
              class="rule-line"
              aria-expanded={open}
              onClick={() => setOpened(open ? undefined : index)}
            >
              <span class="rule-number">{index + 1}</span> <RuleLine rule={rule} result={result} />
            </button>
            {open && (
              <div class="rule-details">
                <RuleDetails rule={rule} result={result} data={data} />
              </div>
            )}
          </li>
        );
      })}
    </ol>
  );
  return (
    <section class="paper-section" aria-label="Rules with exceptions">
      <div class="explain-verdict">
        <h2 aria-live="polite">{verdictOf(result)}</h2>
        {result.rules.length > 0 && (
          <Exportable
            label="Rules with exceptions"
            formats={['text', 'csv', 'json', 'latex']}
            about={`The ${counted(shown.rules.length, 'rule')} on the screen.`}
            wholeLatex
            write={(format, { tasks }) =>
              tasks.writeExplanations(shown, format, data.objects, opened)
            }
          />
        )}
      </div>
      {!result.complete && (
        <Message tone="warning">
          <span>The search stopped at its time limit. It tries rules of fewer columns first.</span>
          <Button onClick={() => update({ timeLimit: 0 })}>Search to the end</Button>
        </Message>
      )}
      {result.rules.length > 0 && (
        <p class="hint">
          {sure === 0 &&
            'The best candidates follow, but shuffled data could give rules like these. '}
          {ASSOCIATION_NOTE}{' '}
          <Term explanation="A rule stands out if it and each of its conditions pass Fisher’s exact test, so strictly that pure noise gives any such rule at most one time in twenty.">
            How chance is judged
          </Term>
        </p>
      )}
      {sure > 0 && list('Rules that stand out from chance', 0, sure)}
      {doubtful > 0 && showsChance && (
        <>
          <h3>Possibly chance</h3>
          {sure > 0 && <p class="hint">{CHANCE_NOTE}</p>}
          {list('Rules that may be chance', sure)}
        </>
      )}
      {doubtful > 0 && sure > 0 && (
        <Button kind="link" class="no-print" onClick={() => update({ showsChance: !showsChance })}>
          {showsChance ? 'Hide' : 'Show'} {counted(doubtful, 'rule')} that may be chance
        </Button>
      )}
      {result.notices.length > 0 && <p class="hint">{result.notices.join(' ')}</p>}
    </section>
  );
}
