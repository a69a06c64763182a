import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import {
  type BaseRule,
  counted,
  grouped,
  type Rule,
  type Standing,
  type Support,
} from '../../../../wasm/src/internal.ts';
import { showInterim, showsInterim } from '../../store/interim.ts';
import {
  chosenFilter,
  filter,
  filtered,
  leadsOnTo,
  SIDES,
  type Side,
} from '../../store/listing.ts';
import { ownWords } from '../../store/own-words.ts';
import { printing } from '../../store/print.ts';
import type { Finding } from '../../store/tasks.ts';
import { baseWording } from '../base-wording.ts';
import { WordingChoice } from '../rule.tsx';
import { RuleList } from '../rule-list.tsx';
import { RuleDetails } from './rule-details.tsx';

/** The opened rule of the base. It closes by itself when the base changes. */
export const openedRule = signal<Rule | undefined>(undefined);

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

function Filter({ attributes }: { readonly attributes: readonly string[] }): JSX.Element {
  const { attribute, side } = filter.value;
  const chosen = attribute === undefined ? -1 : attributes.indexOf(attribute);
  const options = useMemo(
    () =>
      attributes.map((name, index) => (
        <option key={index} value={index}>
          {name}
        </option>
      )),
    [attributes],
  );
  return (
    <div class="row rule-filter">
      <select
        aria-label="Filter by attribute"
        value={chosen}
        onChange={({ currentTarget }) => {
          chosenFilter.value = {
            ...chosenFilter.peek(),
            attribute: attributes[Number(currentTarget.value)],
          };
        }}
      >
        <option value={-1}>All attributes</option>
        {options}
      </select>
      {chosen >= 0 && (
        <select
          aria-label="Where the attribute stands"
          value={side}
          onChange={({ currentTarget }) => {
            chosenFilter.value = { attribute, side: currentTarget.value as Side };
          }}
        >
          {Object.entries(SIDES).map(([value, name]) => (
            <option key={value} value={value}>
              {name}
            </option>
          ))}
        </select>
      )}
    </div>
  );
}

/** The rules of a base: the best-supported first, to filter and to open. */
export function BaseRules({ base, support, current }: Finding & { current: boolean }): JSX.Element {
  const { rules, attributes } = base;
  const { side, attribute: wanted } = filter.value;
  const attribute = attributes.find((name) => name === wanted);
  const [folded, setFolded] = useState<Partial<Record<Standing, boolean>>>({});
  const {
    groups: shown,
    numbers,
    order,
  } = useMemo(
    () => filtered({ base, support }, { attribute, side }),
    [rules, support, attribute, side],
  );
  const leadsOn = (index: number): JSX.Element | false =>
    attribute !== undefined &&
    side !== 'if' &&
    leadsOnTo(rules[index] as BaseRule, attribute) && (
      <span class="leads-on">leads on to “{attribute}”</span>
    );
  const opened = current && openedRule.value ? rules.indexOf(openedRule.value) : -1;

  const list = (standing: Standing, label: string): JSX.Element => (
    <RuleList
      label={label}
      rules={rules}
      attributes={attributes}
      order={shown[standing]}
      as={baseWording.value}
      unmet={() => standing !== 'full' && ownWords.value !== undefined}
      number={(index) => numbers[index]}
      note={
        support &&
        ((index) => (
          <>
            {describeSupport(support[index] as Support)}
            {leadsOn(index)}
          </>
        ))
      }
      opened={opened}
      onOpen={(index) => {
        openedRule.value = rules[index ?? -1];
        // The whole base must not take the place of a rule that is being read.
        if (showsInterim.peek()) showInterim(true);
      }}
      details={(index) => <RuleDetails base={base} index={index} numbers={numbers} />}
    />
  );
  return (
    <div class="base-rules">
      <div class="row rule-tools no-print">
        <WordingChoice value={baseWording.value} />
        <Filter attributes={attributes} />
      </div>
      <p class="hint filter-count" role="status">
        {attribute !== undefined &&
          `${grouped(order.length)} of ${counted(rules.length, 'rule')} shown, for “${attribute}”.`}
      </p>
      {shown.full.length > 0 && list('full', 'Rules')}
      {(['partial', 'none'] as const)
        .filter((standing) => shown[standing].length > 0)
        .map((standing) => (
          <details
            key={standing}
            class="rule-group"
            open={printing.value || !folded[standing]}
            onToggle={({ currentTarget: { open } }) => {
              if (!printing.peek()) setFolded((before) => ({ ...before, [standing]: !open }));
            }}
          >
            <summary>
              {counted(shown[standing].length, 'rule')} {GROUPS[standing].title}
            </summary>
            <p class="hint">{GROUPS[standing].why}</p>
            {list(standing, `Rules ${GROUPS[standing].title}`)}
          </details>
        ))}
    </div>
  );
}
