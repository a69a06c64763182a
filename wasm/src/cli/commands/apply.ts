import { Option } from 'commander';
import { load } from '../../api/gradus.ts';
import { caseChunks } from '../../formats/cases.ts';
import { readCases } from '../../formats/read-cases.ts';
import { ownWordsOf } from '../../formats/sentences/own-words.ts';
import { counted } from '../../model/wording.ts';
import { wholeNumber } from '../arguments.ts';
import { reading } from '../faults.ts';
import { examples } from '../help.ts';
import { loadTable } from '../inputs.ts';
import { readInput } from '../io/input.ts';
import { print } from '../io/output.ts';
import { tellNotices } from '../io/terminal.ts';
import {
  computingCommand,
  type OutputFlags,
  scalingOptions,
  type TableFlags,
  tableOptions,
  type WorkFlags,
} from '../options.ts';
import { tellCutShort } from '../results.ts';
import { compute } from '../work.ts';

type Flags = TableFlags & WorkFlags & OutputFlags & { readonly matches?: number };

async function apply(tablePath: string, casesPath: string, flags: Flags): Promise<void> {
  const input = loadTable(tablePath, flags);
  const { table, semantics, scaling } = input;
  const { name, bytes } = readInput(casesPath);
  const columns = [...(scaling?.source.attributes ?? []), ...table.attributes];
  const cases = reading(name, () => readCases(bytes, columns, semantics.logic));
  tellNotices(cases.notices);
  const gradus = await load();
  const result = await compute({ table: input, cases: { ...cases, name } }, flags, (limits) =>
    gradus.apply(table, cases.table, { ...semantics, ...limits, scaling, matches: flags.matches }),
  );
  const ownWords = ownWordsOf(scaling, table.attributes);
  const output = { ...flags, objects: table.objects, hedge: semantics.hedge, ownWords };
  print(caseChunks(result, flags.format ?? 'text', output), flags.output);
  if (result.complete) return;
  tellCutShort(
    result.stoppedBy,
    `the result is incomplete, with ${counted(result.cases.length, 'case')}`,
  );
}

export const applyCommand = computingCommand(
  'apply',
  [
    new Option('--matches <n>', 'the most objects to name for each case (default: 10)').argParser(
      wholeNumber(0),
    ),
  ],
  tableOptions,
  scalingOptions,
)
  .summary('what a table says about new cases')
  .description(
    'Gives what follows from what is known of each case, and the objects behind it. It needs no base.',
  )
  .argument('<table>', 'a table in any format, or - for standard input')
  .argument(
    '<cases>',
    "a row for each case, with some of the table's columns; an empty cell claims nothing",
  )
  .addHelpText(
    'after',
    examples(
      'apply table.csv cases.csv --logic godel',
      'apply penguins.csv new-birds.csv --scale auto --hedge globalization',
    ),
  )
  .action(apply);
