import { Option } from 'commander';
import { load } from '../../api/gradus.ts';
import { formatRule, formatSet, type RuleOutput, withSavedDegrees } from '../../formats/index.ts';
import type { Reduction } from '../../model/results.ts';
import { examples } from '../help.ts';
import { rulesOf, semanticsOf } from '../inputs.ts';
import { readInput } from '../io/input.ts';
import {
  minimalOption,
  type OutputFlags,
  type RulesFlags,
  rulesCommand,
  rulesOptions,
  type WorkFlags,
} from '../options.ts';
import { printRules } from '../results.ts';
import { compute } from '../work.ts';

type Flags = RulesFlags &
  WorkFlags &
  OutputFlags<RuleOutput> & { minimal?: boolean; trace?: boolean };

function* traceLines(result: Reduction): Generator<string> {
  const { saturated = [], removals = [], steps = [] } = result;
  for (const [index, rule] of saturated.entries()) {
    yield `given rule ${index + 1}, saturated: ${formatRule(rule, result)}`;
  }
  for (const { rule, because } of removals) {
    const others = because.map((other) => other + 1).join(', ');
    yield `given rule ${rule + 1} is dropped: it ${others ? `follows from ${others}` : 'always holds'}`;
  }
  for (const [index, { rule, using, firing, absorbed, before, after }] of steps.entries()) {
    const [gain, from, to] = [absorbed, before, after].map((set) => formatSet(set, result));
    yield `step ${index + 1}: rule ${using + 1} fires to degree ${firing} and gives ${gain}, so the antecedent of rule ${rule + 1} grows from ${from} to ${to}`;
  }
}

async function reduce(path: string, flags: Flags): Promise<void> {
  const given = semanticsOf(flags);
  const input = rulesOf(readInput(path), flags, given);
  const semantics = withSavedDegrees(input.semantics, input.degrees, input.theory);
  const { minimal, trace } = flags;
  const gradus = await load();
  const result = await compute({ rules: input }, flags, (limits) =>
    gradus.reduce(input.theory, { ...semantics, ...limits, minimal, trace }),
  );
  const { saturated, removals, steps } = result;
  const fields = { saturated, removals, steps };
  const remarks = [...traceLines(result)];
  printRules(result, flags, { fields, remarks, semantics, scaling: input.scaling });
}

const traceOption = new Option('--trace', 'show the saturation, the removals and each step');

export const reduceCommand = rulesCommand('reduce', [traceOption, minimalOption], rulesOptions)
  .summary('turn rules into an equivalent witnessed base')
  .description(
    'Saturates the consequents, drops redundant rules, and reduces the rest until each has its witness. Rules are taken in the order given.',
  )
  .argument('<rules>', 'rules in any format, or - for standard input')
  .addHelpText(
    'after',
    examples('reduce rules.txt --logic godel --trace', 'reduce rules.json --minimal'),
  )
  .action(reduce);
