import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import {
  type Arrangement,
  type BaseRule,
  counted,
  grouped,
  type Standing,
  type Support,
} from '../../../../wasm/src/internal.ts';
import { showInterim, showsInterim } from '../../store/interim.ts';
import { filter, leadsOnTo, openRule, shownOrder, side, wantedRule } from '../../store/listing.ts';
import { ownWords } from '../../store/own-words.ts';
import { source } from '../../store/source.ts';
import type { Finding } from '../../store/tasks.ts';
import { baseWording } from '../base-wording.ts';
import { Mark, useVerdicts } from '../evidence/witness.tsx';
import { RuleList } from '../rule-list.tsx';
import { RuleDetails } from './rule-details.tsx';

const GROUPS: Record<Exclude<Standing, 'full'>, { title: string; why: string }> = {
  partial: {
    title: 'that no object meets in full',
    why: 'Such a rule applies only in part, to the objects that come close to its if-part.',
  },
  none: {
    title: 'that no object meets',
    why: 'Such a rule says that its if-part does not occur. No object contradicts it, so everything follows.',
  },
};

function describeSupport({ full, partial }: Support): string {
  if (full > 0) return counted(full, 'object');
  return partial > 0 ? `${grouped(partial)} in\u00a0part` : '';
}

/** The rules of a base, the best-supported first. Each is marked as the open one's witness finds it. */
export function BaseRules({ base, support, current }: Finding & { current: boolean }): JSX.Element {
  const { rules, attributes } = base;
  // A list that is out of date stays as it was, until the next one takes its place.
  const last = useRef<{ shown?: Arrangement; opened?: number }>({});
  if (current) last.current = { shown: shownOrder.value, opened: openRule.value };
  const { shown, opened } = last.current;
  const { semantics } = source.value;
  const judged =
    shown && opened !== undefined
      ? { base, index: opened, numbers: shown.numbers, semantics }
      : undefined;
  const job = useVerdicts(judged);
  const attribute = side.value === 'if' ? undefined : filter.value;
  const note = (index: number): JSX.Element => (
    <>
      {describeSupport(support?.[index] as Support)}
      {attribute !== undefined && leadsOnTo(rules[index] as BaseRule, attribute) && (
        <span class="leads-on">leads on to “{attribute}”</span>
      )}
    </>
  );
  const list = (standing: Standing, label: string): JSX.Element => (
    <RuleList
      label={label}
      rules={rules}
      attributes={attributes}
      order={shown?.groups[standing]}
      as={baseWording.value}
      unmet={() => standing !== 'full' && ownWords.value !== undefined}
      number={(index) => shown?.numbers[index]}
      note={support && note}
      verdict={(index) => <Mark verdicts={job.value} index={index} />}
      opened={opened}
      onOpen={(index) => {
        if (index !== undefined) wantedRule.set(shown?.numbers[index] ?? 0);
        // The whole base must not take the place of a rule that is being read.
        if (showsInterim.peek()) showInterim(true);
      }}
      details={() => judged && <RuleDetails {...judged} job={job} current={current} />}
    />
  );
  const countOf = (standing: Standing): number => shown?.groups[standing].length ?? 0;
  return (
    <div class="base-rules">
      {countOf('full') > 0 && list('full', 'Rules')}
      {(['partial', 'none'] as const).filter(countOf).map((standing) => (
        <div key={standing} class="rule-group">
          <h3>
            {counted(countOf(standing), 'rule')} {GROUPS[standing].title}
          </h3>
          <p class="hint">{GROUPS[standing].why}</p>
          {list(standing, `Rules ${GROUPS[standing].title}`)}
        </div>
      ))}
    </div>
  );
}
