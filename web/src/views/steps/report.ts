// A method's work as a file: the rules that it ends with, under an account of how it got there.
import {
  formatRule,
  formatSet,
  logicLine,
  type RuleOutput,
  type Semantics,
  type Theory,
} from '../../../../wasm/src/internal.ts';
import type { Offer } from '../../files/exporting/offers.ts';
import { RULE_FORMATS } from '../../files/exporting/rule-offers.tsx';
import type { Film } from './change.tsx';
import { type Frame, keptIndexes } from './route.ts';

export const NOT_YET = { formats: RULE_FORMATS, about: 'There is no result on the screen yet.' };

export function reportOf(
  about: string,
  semantics: Semantics,
  contents: () => { rules: Theory; account: readonly string[] },
): Omit<Offer<RuleOutput>, 'label'> {
  return {
    formats: RULE_FORMATS,
    about,
    write(format, { tasks, fragment }) {
      const { rules, account } = contents();
      const heading = [about, logicLine(semantics), ...account];
      return tasks.writeFile({ rules, format }, { semantics, fragment, heading });
    },
  };
}

export const startLines = (start: Theory): string[] =>
  start.rules.map((rule, at) => `Rule ${at + 1} at the start: ${formatRule(rule, start)}`);

/** Every change up to a frame, with the rules under the numbers of the screen. */
export function changesUpTo({ start, trace, route }: Film, frame: Frame) {
  const removals = trace.removals.slice(0, frame.dropped);
  const account = [
    ...startLines(start),
    ...trace.grown.slice(0, frame.grown).map((rule) => {
      const grown = formatSet(trace.saturated[rule]?.consequent ?? {}, start);
      return `Saturate rule ${rule + 1}: its then-part becomes ${grown}`;
    }),
    ...removals.map(({ rule, because }) => {
      const others = because.map((other) => `rule ${other + 1}`).join(', ');
      return `Drop rule ${rule + 1}: it ${others ? `follows from ${others}` : 'always holds'}`;
    }),
    ...route.steps.slice(0, frame.taken).map(({ rule, using, firing, absorbed, after }, at) => {
      const [brought, grown] = [absorbed, after].map((set) => formatSet(set, start));
      return `Step ${at + 1}: rule ${rule + 1} absorbs from rule ${using + 1}, which applies to degree ${firing} and brings ${brought}. The if-part becomes ${grown}`;
    }),
  ];
  const numbered = frame.theory.rules.map((rule, at) => ({ ...rule, number: at + 1 }));
  const rules = keptIndexes({ ...trace, removals }).flatMap((at) => numbered[at] ?? []);
  return { rules: { attributes: trace.attributes, rules }, account };
}
