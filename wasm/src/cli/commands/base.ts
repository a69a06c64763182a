import { load } from '../../api/gradus.ts';
import type { RuleOutput } from '../../formats/index.ts';
import {
  backgroundFor,
  type FocusFlags,
  focusOptions,
  HOW_TO_BOUND,
  tellIfHuge,
} from '../focus.ts';
import { examples } from '../help.ts';
import { loadTable } from '../inputs.ts';
import {
  type OutputFlags,
  rulesCommand,
  type SearchFlags,
  scalingOptions,
  searchOptions,
  type TableFlags,
  tableOptions,
  type WorkFlags,
} from '../options.ts';
import { printRules } from '../results.ts';
import { compute } from '../work.ts';

type Flags = TableFlags & SearchFlags & FocusFlags & WorkFlags & OutputFlags<RuleOutput>;

async function base(path: string, flags: Flags): Promise<void> {
  const input = loadTable(path, flags);
  const { table, semantics, scaling } = input;
  const background = backgroundFor(input, flags);
  const { minimal, lower, ruleLimit, minSupport, maxConditions, short, sort } = flags;
  const options = {
    ...semantics,
    ...background.options,
    ...{ minimal, lower, ruleLimit, minSupport, maxConditions, short, sort },
    // A rule that no object meets has a sentence of its own.
    withSupport: flags.format === 'words',
  };
  const gradus = await load();
  const result = await compute({ table: input, rules: background.file }, flags, (limits) =>
    gradus.base(table, { ...options, ...limits }),
  );
  tellIfHuge(result);
  printRules(result, flags, { semantics, scaling, advice: `to finish sooner, ${HOW_TO_BOUND}` });
}

export const baseCommand = rulesCommand(
  'base',
  [...searchOptions, ...focusOptions],
  tableOptions,
  scalingOptions,
)
  .summary('the witnessed base of a table')
  .description(
    'Finds rules from which everything true in the table follows. None can be left out, and its own antecedent is the witness of that.',
  )
  .argument('<table>', 'a table in any format, or - for standard input')
  .addHelpText(
    'after',
    examples(
      'base table.csv',
      'base table.csv --logic godel --hedge 0,0.5,1 --format json',
      'base table.cxt --time-limit 60 --output rules.txt',
      'base survey.xlsx --scale age=fuzzy:20,40,60 --scale id=skip',
      'base data.csv --scale auto --hedge globalization --background scales --min-support 10% --short --sort support -f words',
    ),
  )
  .action(base);
