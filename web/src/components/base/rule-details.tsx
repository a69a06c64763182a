import '../evidence/witness.css';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Base, BaseRule } from '../../../../wasm/src/internal.ts';
import { ruleActions } from '../../store/navigation.ts';
import { ownWords, sentenceHedge } from '../../store/own-words.ts';
import { source } from '../../store/source.ts';
import { useJob } from '../../worker/use-job.ts';
import { baseWording } from '../base-wording.ts';
import { RealObjects } from '../evidence/real-objects.tsx';
import { Witness } from '../evidence/witness.tsx';
import { HedgeNote } from '../hedge-note.tsx';
import { JobStatus } from '../progress.tsx';
import { RuleView } from '../rule.tsx';

interface Props {
  readonly base: Base;
  readonly index: number;
  /** What each rule is called in the list. */
  readonly numbers: ArrayLike<number>;
}

/** An opened rule: why it cannot be left out, and which objects are behind it. */
export function RuleDetails({ base, index, numbers }: Props): JSX.Element {
  const { rules, attributes, degrees, background = [] } = base;
  const rule = rules[index] as BaseRule;
  const from = source.value;
  const table = 'table' in from ? from.table : undefined;
  const job = useJob(
    async ({ gradus }) => {
      const semantics = { ...from.semantics, degrees };
      const all = { attributes, rules: background.length > 0 ? [...rules, ...background] : rules };
      return {
        inWitness: await gradus.truthInSet(all, rule.witness ?? rule.antecedent, semantics),
        inTable: table && (await gradus.truthInTable(table, rule, semantics)),
      };
    },
    [rules, index, from],
  );
  // A rule opened at the foot of the window, or pulled up by one that closed, is brought into view.
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const row = box.current?.closest('.rule-row');
    if (job.value && row?.contains(document.activeElement))
      row.scrollIntoView({ block: 'nearest' });
  }, [job.value]);
  const actions = ruleActions();
  return (
    <div ref={box} class="stack" data-part="witness">
      <p class="other-wording">
        <span class="hint">{baseWording.value === 'words' ? 'In notation' : 'In words'}</span>{' '}
        <RuleView
          rule={rule}
          attributes={attributes}
          as={baseWording.value === 'words' ? 'notation' : 'words'}
        />
      </p>
      <HedgeNote rule={rule} attributes={attributes} semantics={{ ...from.semantics, degrees }} />
      <JobStatus job={job} />
      {job.value && (
        <Witness
          base={base}
          index={index}
          numbers={numbers}
          inOwnWords={
            ownWords.value !== undefined &&
            baseWording.value === 'words' &&
            sentenceHedge.value === 'globalization'
          }
          evaluations={job.value.inWitness.evaluations}
        />
      )}
      {table && job.value?.inTable && (
        <RealObjects table={table} rule={rule} truth={job.value.inTable} />
      )}
      {job.value && actions.length > 0 && (
        <div class="row no-print">
          {actions.map((Action, at) => (
            <Action key={at} rule={rule} />
          ))}
        </div>
      )}
    </div>
  );
}
