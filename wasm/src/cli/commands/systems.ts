import { Option } from 'commander';
import { load } from '../../api/gradus.ts';
import { formatSet } from '../../formats/index.ts';
import { jsonText } from '../../input/json.ts';
import type { Systems } from '../../model/concepts.ts';
import { counted } from '../../model/wording.ts';
import { wholeNumber } from '../arguments.ts';
import { examples } from '../help.ts';
import { loadTable } from '../inputs.ts';
import {
  computingCommand,
  type OutputFlags,
  scalingOptions,
  type TableFlags,
  tableOptions,
  type WorkFlags,
} from '../options.ts';
import { printAnswer, rowOf, tellCutShort } from '../results.ts';
import { compute } from '../work.ts';

type Flags = TableFlags & WorkFlags & OutputFlags & { readonly limit?: number };

function* textOf(result: Systems): Generator<string> {
  const { systems, complete } = result;
  yield `# ${complete ? '' : 'incomplete: '}${counted(systems.length, 'system')} of pseudo-intents`;
  for (const [index, system] of systems.entries()) {
    yield* ['', `# system ${index + 1}: ${counted(system.length, 'set')}`];
    for (const set of system) yield formatSet(set, result);
  }
}

async function systems(path: string, flags: Flags): Promise<void> {
  const input = loadTable(path, flags);
  const gradus = await load();
  const result = await compute({ table: input }, flags, (limits) =>
    gradus.systems(input.table, { ...input.semantics, ...limits, limit: flags.limit }),
  );
  const { systems, attributes, complete, stoppedBy } = result;
  printAnswer(
    result,
    {
      text: () => textOf(result),
      json: () => [
        ['systems', 'lines', systems.map(jsonText)],
        ...Object.entries({ complete, stoppedBy }),
      ],
      table: () => ({
        objects: systems.flatMap((system, index) => system.map(() => `system ${index + 1}`)),
        attributes,
        rows: systems.flat().map((set) => rowOf(set, attributes, result)),
      }),
    },
    flags,
  );
  if (!complete) tellCutShort(stoppedBy, 'there may be more systems');
}

const limitOption = new Option('--limit <n>', 'stop after this many systems (default: 100000)');

export const systemsCommand = computingCommand(
  'systems',
  [limitOption.argParser(wholeNumber(1))],
  tableOptions,
  scalingOptions,
)
  .summary('every system of pseudo-intents of a small table')
  .description(
    'Lists every system of pseudo-intents, smaller ones first. Each is the set of antecedents of one witnessed base.',
  )
  .argument('<table>', 'a table in any format, or - for standard input')
  .addHelpText('after', examples('systems table.csv --logic godel'))
  .action(systems);
