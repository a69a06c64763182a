// The base as something to export: as it stands on the screen, or whole.
import type { JSX } from 'preact';
import {
  type Base,
  type BaseRule,
  counted,
  logicLine,
  type RuleOutput,
  type WritableRule,
  type WritableRules,
} from '../../../../wasm/src/internal.ts';
import { baseWording } from '../../components/base-wording.ts';
import { completeness } from '../../store/completeness.ts';
import { focus, input, scaling, semantics, table, title } from '../../store/document.ts';
import { arrangementOf, listed, narrowing, shownOrder } from '../../store/listing.ts';
import { baseHidden, result } from '../../store/result.ts';
import { isFocused } from '../../store/source.ts';
import type { Finding } from '../../store/tasks.ts';
import { Exportable, type Offer, type Writing } from './offers.ts';

export const RULE_FORMATS = ['text', 'words', 'csv', 'json', 'latex'] as const;

function whyNoBase(): string {
  if (baseHidden.value) return 'The base is hidden during the exercise.';
  return result.value.status === 'failed'
    ? 'There is no base until the fault shown on the page is put right.'
    : 'The base is still being computed. Wait for it, or cancel to export the rules found so far.';
}

const standing = ({ complete }: Base): Pick<Offer, 'warning' | 'name'> | false =>
  !complete && {
    warning: 'Incomplete: these rules hold, but they are not a base. The file says so too.',
    name: `${title.value} incomplete rules`,
  };

function written(
  rules: WritableRules,
  format: RuleOutput,
  { tasks, fragment }: Writing,
  heading?: string[],
): Promise<Blob> {
  const own = focus.peek()?.ownWords ? scaling.peek() : undefined;
  const options = { scaling: own, semantics: semantics.peek(), fragment, heading, onPage: true };
  return tasks.writeFile({ rules, format }, options);
}

function shownOffer(): Offer<RuleOutput> {
  const [text, words, ...others] = RULE_FORMATS;
  const formats =
    baseWording.value === 'words' ? ([words, text, ...others] as const) : RULE_FORMATS;
  const offer = { label: 'As shown', formats, name: `${title.value} rules` };
  const [finding, arrangement] = [listed.value, shownOrder.value];
  if (!finding || !arrangement) return { ...offer, about: whyNoBase() };
  const { base, support } = finding;
  const claim = narrowing.value
    ? `${narrowing.value}.`
    : base.complete && input.value === 'table' && completeness(base, focus.value);
  const ruleAt = (index: number): WritableRule => ({
    ...(base.rules[index] as BaseRule),
    number: arrangement.numbers[index],
    support: support?.[index],
  });
  // What is proved of the size of a base does not hold of a part of it.
  const verdict = narrowing.value && { minimal: undefined, lowerBound: undefined };
  const heading = [
    logicLine({ ...semantics.value, degrees: base.degrees }),
    narrowing.value ? `filter: ${narrowing.value}` : claim,
  ];
  return {
    ...offer,
    ...standing(base),
    about: narrowing.value
      ? `${claim} They keep their numbers, and are not a base by themselves.`
      : `${counted(base.rules.length, 'rule')}, in the order and under the numbers of the screen.`,
    write(format, writing) {
      const rules = { ...base, ...verdict, rules: arrangement.order.map(ruleAt) };
      return written(
        rules,
        format,
        writing,
        heading.filter((line) => line !== false),
      );
    },
  };
}

function inOrder(finding: Finding): Base {
  const { base } = finding;
  return { ...base, rules: arrangementOf(finding).order.map((at) => base.rules[at] as BaseRule) };
}

function baseOffer(): Offer<RuleOutput> {
  const offer = { label: 'Base', formats: RULE_FORMATS };
  if (isFocused.value && !baseHidden.value) {
    return {
      ...offer,
      about: 'The whole base, without the focus. It may be long, and slow to find.',
      async write(format, writing) {
        const whole = { table: table.peek(), semantics: semantics.peek() };
        const found = await writing.tasks.findBase(whole, {
          onAdvance: (at) => writing.onProgress(at.progress),
        });
        return written(inOrder(found), format, writing);
      },
    };
  }
  const now = result.value;
  if (now.status !== 'done' || baseHidden.value) return { ...offer, about: whyNoBase() };
  const count = counted(now.base.rules.length, 'rule');
  return {
    ...offer,
    ...standing(now.base),
    about: now.base.complete ? `The whole base: ${count}.` : `The ${count} found so far.`,
    write: (format, writing) => written(inOrder(now), format, writing),
  };
}

// Two components, so that the progress of the whole base does not start the other's writing again.
export const ShownRulesOffer = (): JSX.Element => <Exportable {...shownOffer()} />;
export const BaseOffer = (): JSX.Element => <Exportable {...baseOffer()} />;
