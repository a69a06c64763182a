import { Option } from 'commander';
import { load } from '../../api/gradus.ts';
import type { RuleOutput } from '../../formats/index.ts';
import { associationChunks } from '../../formats/write-associations.ts';
import type { AssociationOptions } from '../../model/associations.ts';
import { counted } from '../../model/wording.ts';
import { wholeNumber } from '../arguments.ts';
import { examples } from '../help.ts';
import { loadTable } from '../inputs.ts';
import { print } from '../io/output.ts';
import {
  type OutputFlags,
  rulesCommand,
  scalingOptions,
  type TableFlags,
  tableOptions,
  type WorkFlags,
} from '../options.ts';
import { tellCutShort } from '../results.ts';
import { compute } from '../work.ts';

type Bounds = Pick<AssociationOptions, 'minSupport' | 'minConfidence' | 'ruleLimit'>;
type Flags = TableFlags & WorkFlags & OutputFlags<RuleOutput> & Bounds;

async function associations(path: string, flags: Flags): Promise<void> {
  const input = loadTable(path, flags);
  const { minSupport, minConfidence, ruleLimit } = flags;
  const options = { ...input.semantics, minSupport, minConfidence, ruleLimit };
  const gradus = await load();
  const result = await compute({ table: input }, flags, (limits) =>
    gradus.associations(input.table, { ...options, ...limits }),
  );
  print(associationChunks(result, flags.format, flags.fragment, input.scaling), flags.output);
  if (result.complete) return;
  const found = counted(result.rules.length, 'rule');
  tellCutShort(result.stoppedBy, `the result is incomplete, with ${found}; raise --min-support`);
}

export const associationsCommand = rulesCommand(
  'associations',
  [
    new Option('--min-support <n|n%>', 'the fewest objects that have both parts (default: 1)'),
    new Option('--min-confidence <share>', 'such as 0.8 or 80% (default: 0)'),
    new Option('--rule-limit <n>', 'stop after finding this many rules').argParser(wholeNumber(0)),
  ],
  tableOptions,
  scalingOptions,
)
  .summary('rules with exceptions, between neighbouring concepts')
  .description(
    "Lists Luxenburger's base of association rules, the most confident first. An object counts if it has a part in full, whatever the hedge. For the rules without exceptions, use base --hedge globalization.",
  )
  .argument('<table>', 'a table in any format, or - for standard input')
  .addHelpText('after', examples('associations table.csv --min-support 10% --min-confidence 0.8'))
  .action(associations);
