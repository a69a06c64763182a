import { load } from '../../api/gradus.ts';
import { formatRule, formatSet, withSavedDegrees } from '../../formats/index.ts';
import type { Check } from '../../model/reasoning.ts';
import type { Table } from '../../model/values.ts';
import { quoted } from '../../model/wording.ts';
import { examples } from '../help.ts';
import { rulesOf, semanticsOf, tableOf } from '../inputs.ts';
import { readInput } from '../io/input.ts';
import {
  computingCommand,
  type OutputFlags,
  rulesOptions,
  scalingOptions,
  type TableFlags,
  tableOptions,
  type WorkFlags,
} from '../options.ts';
import { printAnswer } from '../results.ts';
import { Status } from '../status.ts';
import { compute } from '../work.ts';

type Flags = TableFlags & WorkFlags & OutputFlags;
type Finding = readonly [property: string, answer: 'yes' | 'no', reasons: readonly string[]];

function findingsOf(result: Check, table: Table): Finding[] {
  const { broken, missing, redundant, unsaturated, unwitnessed } = result.evidence;
  const finding = (property: string, holds: boolean, reasons: string[], or = ''): Finding =>
    holds ? [property, 'yes', []] : [property, 'no', reasons.length > 0 ? reasons : [or]];
  const breaking = broken.map(
    ({ rule, object, evaluation }) =>
      `object ${quoted(table.objects[object])} obeys rule ${rule + 1} only to degree ${evaluation.truth}`,
  );
  const lacking = missing.map(
    ({ rule }) => `${formatRule(rule, result)} is true in the table, but does not follow`,
  );
  const needless = redundant.map(({ rule, because }) => {
    const others = because.map((other) => `rule ${other + 1}`).join(', ');
    return `rule ${rule + 1} can go: it ${others ? `follows from ${others}` : 'always holds'}`;
  });
  const weak = unsaturated.map(
    ({ rule, saturated }) => `rule ${rule + 1} could conclude ${formatSet(saturated, result)}`,
  );
  const reducible = unwitnessed.map(
    ({ rule, using }) => `the antecedent of rule ${rule + 1} breaks rule ${using + 1}`,
  );
  return [
    finding('sound', result.sound, breaking),
    finding('complete', result.complete, lacking, 'the rules say more than is true in the table'),
    finding('non-redundant', result.nonRedundant, needless),
    finding('saturated', result.saturated, weak),
    finding('witnessed', result.witnessed, reducible, 'a redundant rule has no witness'),
  ];
}

async function check(tablePath: string, rulesPath: string, flags: Flags): Promise<void> {
  const given = semanticsOf(flags);
  const [tableFile, rulesFile] = [readInput(tablePath), readInput(rulesPath)];
  const table = tableOf(tableFile, flags, given);
  const rules = rulesOf(rulesFile, flags, table.semantics, table.table.attributes, table.scaling);
  const saved = table.degrees ?? rules.degrees;
  const semantics = withSavedDegrees(rules.semantics, saved, table.table, rules.theory);
  const gradus = await load();
  const result = await compute({ table, rules }, flags, (limits) =>
    gradus.check(table.table, rules.theory.rules, { ...semantics, ...limits }),
  );
  const { sound, complete, nonRedundant, saturated, witnessed, evidence } = result;
  const isBase = sound && complete && nonRedundant;
  const findings = findingsOf(result, table.table);
  const verdict = isBase
    ? `a ${witnessed ? 'witnessed' : 'non-redundant'} base`
    : 'not a non-redundant base';
  if (!isBase) process.exitCode = Status.notABase;
  printAnswer(
    result,
    {
      text: () => [
        ...findings.flatMap(([property, answer, reasons]) => [
          `${property}: ${answer}`,
          ...reasons.map((reason) => `  ${reason}`),
        ]),
        `The rules are ${verdict} of the table.`,
      ],
      json: () => Object.entries({ sound, complete, nonRedundant, saturated, witnessed, evidence }),
      table: () => ({
        objects: findings.map(([property]) => property),
        attributes: ['holds', 'evidence'],
        rows: findings.map(([, answer, [reason = '']]) => [answer, reason]),
      }),
    },
    flags,
  );
}

export const checkCommand = computingCommand(
  'check',
  [],
  tableOptions,
  rulesOptions,
  scalingOptions,
)
  .summary('whether rules are a base of a table, and if not, why')
  .description(
    'Says whether the rules are sound, complete, non-redundant, saturated and witnessed, with evidence for each "no". The exit status is 1 unless they are the first three.',
  )
  .argument('<table>', 'a table in any format, or - for standard input')
  .argument('<rules>', 'rules in any format, or - for standard input')
  .addHelpText('after', examples('check table.csv answer.txt --logic godel'))
  .action(check);
