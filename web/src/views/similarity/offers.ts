import {
  arrange,
  type BaseRule,
  counted,
  type Dependencies,
  type GradedSet,
  logicLine,
  type RuleOutput,
  type TableOutput,
} from '../../../../wasm/src/internal.ts';
import type { Offer } from '../../files/exporting/offers.ts';
import { RULE_FORMATS } from '../../files/exporting/rule-offers.tsx';
import { type Data, KINDS, settingsOf } from './state.ts';

const similar = (set: GradedSet): GradedSet =>
  Object.fromEntries(Object.entries(set).map(([name, degree]) => [`similar ${name}`, degree]));

/** Under these names a dependency reads as any rule does: "If similar area, then similar price". */
export const asSimilar = (found: Dependencies): Dependencies => ({
  ...found,
  attributes: found.attributes.map((name) => `similar ${name}`),
  rules: found.rules.map(({ antecedent, consequent }) => ({
    antecedent: similar(antecedent),
    consequent: similar(consequent),
  })),
});

export function dependenciesOffer(data: Data, found?: Dependencies): Offer<RuleOutput> {
  const offer = { label: 'Dependencies', formats: RULE_FORMATS, name: 'dependencies' };
  if (!found) return { ...offer, about: 'No dependencies are on the screen.' };
  const semantics = { logic: data.logic, hedge: data.hedge, degrees: found.degrees };
  const about = `${counted(found.rules.length, 'rule')} about similar rows, from ${counted(found.pairCount, 'pair')} of rows${found.complete ? '' : ', but not a whole base'}.`;
  const columns = settingsOf(data).map(
    ({ name, kind, range }) =>
      `${name}: ${new Map(KINDS).get(kind)}${kind === 'closeness' ? `, within ${range}` : ''}`,
  );
  return {
    ...offer,
    about,
    write(format, { tasks, fragment }) {
      const base = format === 'words' ? asSimilar(found) : found;
      const rules = arrange(base.rules.length, base.support).order.map((at) => ({
        ...(base.rules[at] as BaseRule),
        support: base.support[at],
      }));
      const heading = [about, logicLine(semantics), ...columns];
      return tasks.writeFile(
        { rules: { ...base, rules }, format },
        { semantics, fragment, heading, onPage: true },
      );
    },
  };
}

export const dataOffer = ({ table }: Data): Offer<TableOutput> => ({
  label: 'Data',
  formats: ['csv', 'tsv', 'latex'],
  name: 'data',
  about: `The data: ${counted(table.objects.length, 'row')}, ${counted(table.attributes.length, 'column')}.`,
  write: (format, { tasks, fragment }) => tasks.writeFile({ table, format }, { fragment }),
});
