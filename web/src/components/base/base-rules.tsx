import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { counted, grouped, type Rule, type Support } from '../../../../wasm/src/internal.ts';
import { arrange, mentions, type Side, type Standing } from '../../store/arrangement.ts';
import { printing } from '../../store/print.ts';
import type { Finding } from '../../store/tasks.ts';
import { baseWording } from '../base-wording.ts';
import { WordingChoice } from '../rule.tsx';
import { RuleList } from '../rule-list.tsx';
import { RuleDetails } from './rule-details.tsx';

/** The opened rule of the base. It closes by itself when the base changes. */
export const openedRule = signal<Rule | undefined>(undefined);

const filter = signal<{ readonly attribute?: string; readonly side: Side }>({ side: 'either' });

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
          filter.value = { side, attribute: attributes[Number(currentTarget.value)] };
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
            filter.value = { attribute, side: currentTarget.value as Side };
          }}
        >
          <option value="either">anywhere</option>
          <option value="if">in the if-part</option>
          <option value="then">added by the then-part</option>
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
  const { groups, numbers } = useMemo(() => arrange(rules.length, support), [rules, support]);
  const shown = useMemo(() => {
    if (attribute === undefined) return groups;
    const keep = (group: readonly number[]): number[] =>
      group.filter((index) => mentions(rules[index] as Rule, attribute, side));
    return { full: keep(groups.full), partial: keep(groups.partial), none: keep(groups.none) };
  }, [groups, attribute, side]);
  const opened = current && openedRule.value ? rules.indexOf(openedRule.value) : -1;
  const count = shown.full.length + shown.partial.length + shown.none.length;

  const list = (standing: Standing, label: string): JSX.Element => (
    <RuleList
      label={label}
      rules={rules}
      attributes={attributes}
      order={shown[standing]}
      as={baseWording.value}
      number={(index) => numbers[index]}
      note={support && ((index) => describeSupport(support[index] as Support))}
      opened={opened}
      onOpen={(index) => {
        openedRule.value = rules[index ?? -1];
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
          `${grouped(count)} of ${counted(rules.length, 'rule')} shown, for “${attribute}”.`}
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
