import { Option } from 'commander';
import { load } from '../../api/gradus.ts';
import { explanationChunks } from '../../formats/explanations.ts';
import type { ExplainOptions } from '../../model/explain.ts';
import { readProject } from '../../project/index.ts';
import { readColumnScale } from '../../scaling/index.ts';
import { repeated, wholeNumber } from '../arguments.ts';
import { examples } from '../help.ts';
import { overruled, rawTableOf, semanticsOf } from '../inputs.ts';
import { readInput } from '../io/input.ts';
import { print } from '../io/output.ts';
import {
  commandWith,
  logicOptions,
  type OutputFlags,
  outputOptions,
  type TableFlags,
  tableOptions,
  type WorkFlags,
  workOptions,
} from '../options.ts';
import { tellCutShort } from '../results.ts';
import { compute } from '../work.ts';

type Question = Omit<ExplainOptions, 'logic'>;
type Flags = Question & TableFlags & WorkFlags & OutputFlags & { readonly witnesses?: boolean };

async function explain(path: string, flags: Flags): Promise<void> {
  const given = semanticsOf(flags);
  const file = readInput(path);
  const input = rawTableOf(file, flags, { logic: given.logic, raw: true });
  // Only a project brings settings, and with them the data that its table was scaled from.
  const saved = input.semantics && !flags.transpose ? readProject(file.bytes).scaling : undefined;
  const data = saved?.source ?? input.table;
  const asked = (flags.scale ?? []).filter((spec) => spec !== 'auto').map(readColumnScale);
  const scaling = { columns: [...asked, ...(saved?.columns ?? [])] };
  const { logic } = overruled(input.semantics, given);
  const gradus = await load();
  const result = await compute({ table: input }, flags, (limits) =>
    gradus.explain(data, { ...flags, ...limits, logic, scaling }),
  );
  const output = { ...flags, objects: data.objects, isOpened: () => flags.witnesses === true };
  print(explanationChunks(result, flags.format ?? 'text', output), flags.output);
  if (!result.complete) tellCutShort(result.stoppedBy, 'these are the best of the rules tried');
}

export const explainCommand = commandWith(
  'explain',
  [
    new Option(
      '-t, --target <column[=value]>',
      "a column, or one outcome: town=north, 'age>=30' or 'age<=29'",
    ).makeOptionMandatory(),
    new Option('--max-conditions <k>', 'the most conditions in an if-part (default: 3)').argParser(
      wholeNumber(1),
    ),
    new Option('--top <n>', 'the most rules to list (default: 20)').argParser(wholeNumber(1)),
    new Option('--min-support <n|n%>', 'the fewest objects that must meet an if-part'),
    new Option(
      '--min-confidence <share>',
      'such as 0.8 or 80%; with 1, only rules without exceptions',
    ),
    new Option('--ignore <column>', 'keep a column out of the rules; repeat it for more').argParser(
      repeated,
    ),
    new Option(
      '--witnesses',
      "in text, add each rule's counts without each condition, and its exceptions",
    ),
    new Option(
      '--scale <column=kind[:values]>',
      'not needed; size=ordinal:S,M,L orders words, and code=nominal takes the order from numbers',
    ).argParser(repeated),
  ],
  logicOptions.filter(({ long }) => long === '--logic'),
  workOptions,
  outputOptions(),
  tableOptions,
)
  .summary('what leads to an outcome, in data with exceptions')
  .description(
    'Lists the rules that best predict a target. Each condition is shown to be needed, and rules that may be chance are marked.',
  )
  .argument('<data>', 'a table of any numbers and words, or - for standard input')
  .addHelpText(
    'after',
    examples(
      'explain penguins.csv --target species',
      'explain penguins.csv --target sex=male --top 5 --witnesses',
      "explain survey.xlsx --target 'score>=4' --min-confidence 80% --ignore id",
    ),
  )
  .action(explain);
