// The base as something to export: as it stands on the screen, or whole.
import {
  type Base,
  type BaseRule,
  counted,
  grouped,
  type RuleOutput,
  type WritableRule,
  listed as withCommas,
} from '../../../../wasm/src/internal.ts';
import { baseWording } from '../../components/base-wording.ts';
import { LOGICS } from '../../components/document/logic-controls.tsx';
import { completeness } from '../../store/completeness.ts';
import { currentDocument, focus, input, semantics, table } from '../../store/document.ts';
import { arrangementOf, filter, filtered, listed, SIDES } from '../../store/listing.ts';
import { baseHidden, result } from '../../store/result.ts';
import { isFocused } from '../../store/source.ts';
import type { Finding } from '../../store/tasks.ts';
import type { Offer } from './offers.ts';

export const RULE_FORMATS = ['text', 'words', 'csv', 'json', 'latex'] as const;

function whyNoBase(): string {
  if (baseHidden.value) return 'The base is hidden during the exercise.';
  return result.value.status === 'failed'
    ? 'There is no base until the fault shown on the page is put right.'
    : 'The base is still being computed. Wait for it, or cancel to export the rules found so far.';
}

function standing({ complete }: Base, suffix: string): Pick<Offer, 'warning' | 'suffix'> {
  if (complete) return { suffix };
  const warning = 'Incomplete: these rules hold, but they are not a base. The file says so too.';
  return { warning, suffix: 'incomplete rules' };
}

const ownWords = (): Offer['options'] => ({
  scaling: focus.value?.ownWords ? currentDocument.value.scaling : undefined,
});

function logicLine({ degrees }: Base): string {
  const { logic = 'lukasiewicz', hedge = 'identity' } = semantics.value;
  const name = typeof logic === 'string' ? (LOGICS[logic]?.title ?? logic) : 'own lattice';
  const kept = typeof hedge === 'string' ? hedge : `keeps ${withCommas(hedge)}`;
  return `logic: ${name} on ${counted(degrees.length, 'degree')}; hedge: ${kept}`;
}

export function shownOffer(): Offer {
  const [text, words, ...others] = RULE_FORMATS;
  const formats: Offer['formats'] =
    baseWording.value === 'words' ? [words, text, ...others] : RULE_FORMATS;
  const offer = { id: 'shown', label: 'As shown', formats } as const;
  const finding = listed.value;
  if (!finding) return { ...offer, about: whyNoBase() };
  const { base, support } = finding;
  const { attribute, side } = filter.value;
  const { order, numbers } = filtered(finding, filter.value);
  const isFiltered = attribute !== undefined && base.attributes.includes(attribute);
  const count = `${isFiltered ? `${grouped(order.length)} of ` : ''}${counted(base.rules.length, 'rule')}`;
  const heading = [
    logicLine(base),
    isFiltered
      ? `filter: ${count}, those with "${attribute}" ${SIDES[side]}`
      : base.complete && input.value === 'table' && completeness(base, focus.value),
  ].filter((line) => line !== false);
  const ruleAt = (index: number): WritableRule => ({
    ...(base.rules[index] as BaseRule),
    number: numbers[index],
    support: support?.[index],
  });
  // What is proved of the size of a base does not hold of a part of it.
  const verdict = isFiltered && { minimal: undefined, lowerBound: undefined };
  return {
    ...offer,
    ...standing(base, 'rules'),
    about: `${count}, in the order and under the numbers that they have on the screen.`,
    options: { ...ownWords(), heading },
    subject: (format) => ({
      rules: { ...base, ...verdict, rules: order.map(ruleAt) },
      format: format as RuleOutput,
    }),
  };
}

function inOrder(finding: Finding): Base {
  const { base } = finding;
  return { ...base, rules: arrangementOf(finding).order.map((at) => base.rules[at] as BaseRule) };
}

export function baseOffer(): Offer {
  const offer = { id: 'base', label: 'Base', formats: RULE_FORMATS, options: ownWords() } as const;
  if (isFocused.value && !baseHidden.value) {
    return {
      ...offer,
      about: 'The whole base, without the focus. It may be long, and slow to find.',
      suffix: 'base',
      async subject(format, { tasks, onProgress }) {
        const whole = { table: table.peek(), semantics: semantics.peek() };
        const found = await tasks.findBase(whole, { onAdvance: (at) => onProgress(at.progress) });
        return { rules: inOrder(found), format: format as RuleOutput };
      },
    };
  }
  const now = result.value;
  if (now.status !== 'done' || baseHidden.value) return { ...offer, about: whyNoBase() };
  const count = counted(now.base.rules.length, 'rule');
  return {
    ...offer,
    ...standing(now.base, 'base'),
    about: now.base.complete ? `The whole base: ${count}.` : `The ${count} found so far.`,
    subject: (format) => ({ rules: inOrder(now), format: format as RuleOutput }),
  };
}
