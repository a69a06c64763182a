import { load } from '../../api/gradus.ts';
import { examples } from '../help.ts';
import { loadTable } from '../inputs.ts';
import {
  computingCommand,
  type OutputFlags,
  type SearchFlags,
  scalingOptions,
  searchOptions,
  type TableFlags,
  tableOptions,
  type WorkFlags,
} from '../options.ts';
import { printRules } from '../results.ts';
import { compute } from '../work.ts';

type Flags = TableFlags & SearchFlags & WorkFlags & OutputFlags;

async function base(path: string, flags: Flags): Promise<void> {
  const input = loadTable(path, flags);
  const { minimal, lower, ruleLimit } = flags;
  const gradus = await load();
  const result = await compute({ table: input }, flags, (limits) =>
    gradus.base(input.table, { ...input.semantics, ...limits, minimal, lower, ruleLimit }),
  );
  printRules(result, flags);
}

export const baseCommand = computingCommand('base', searchOptions, tableOptions, scalingOptions)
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
    ),
  )
  .action(base);
