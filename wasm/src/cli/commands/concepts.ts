import { Option } from 'commander';
import { load } from '../../api/gradus.ts';
import { csvLine } from '../../formats/csv.ts';
import { formatSet } from '../../formats/index.ts';
import { jsonText } from '../../input/json.ts';
import type { Concept, Concepts } from '../../model/concepts.ts';
import { counted } from '../../model/wording.ts';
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
import { type Answer, printAnswer, rowOf } from '../results.ts';
import { compute } from '../work.ts';

type Flags = TableFlags & WorkFlags & OutputFlags & { readonly count?: boolean };

function countAnswer(count: number): Answer {
  return {
    text: () => [String(count)],
    json: () => [['count', count]],
    table: () => ({ objects: ['concepts'], attributes: ['count'], rows: [[String(count)]] }),
  };
}

function listAnswer(result: Concepts): Answer {
  const { count, concepts, objects, attributes, degrees } = result;
  function* linesOf(head: string[], write: (concept: Concept) => string): Generator<string> {
    yield* head;
    for (const concept of concepts) yield write(concept);
  }
  const sides = ({ extent, intent }: Concept): string[] => [
    formatSet(extent, { attributes: objects, degrees }),
    formatSet(intent, result),
  ];
  const title = `# ${counted(count, 'concept')}, each as extent and intent`;
  return {
    text: () => linesOf([title], (concept) => sides(concept).join('  ')),
    csv: () => linesOf([csvLine(['extent', 'intent'])], (concept) => csvLine(sides(concept))),
    json: () => [
      ['objects', objects],
      ['count', count],
      ['concepts', 'lines', linesOf([], jsonText)],
    ],
    table: () => ({
      objects: concepts.map((_, index) => `C${index + 1}`),
      attributes: [...objects, ...attributes],
      rows: concepts.map(({ extent, intent }) => [
        ...rowOf(extent, objects, result),
        ...rowOf(intent, attributes, result),
      ]),
    }),
  };
}

async function concepts(path: string, flags: Flags): Promise<void> {
  const input = loadTable(path, flags);
  const gradus = await load();
  const result = await compute({ table: input }, flags, (limits) =>
    gradus[flags.count ? 'countConcepts' : 'concepts'](input.table, {
      ...input.semantics,
      ...limits,
    }),
  );
  const answer = flags.count ? countAnswer(result.count) : listAnswer(result as Concepts);
  printAnswer(result, answer, flags);
}

export const conceptsCommand = computingCommand(
  'concepts',
  [new Option('--count', 'only their number, which is found without holding them')],
  tableOptions,
  scalingOptions,
)
  .summary('the formal concepts of a table')
  .description('Lists the concepts, the best-supported first.')
  .argument('<table>', 'a table in any format, or - for standard input')
  .addHelpText(
    'after',
    examples('concepts table.csv --hedge globalization', 'concepts table.cxt --count'),
  )
  .action(concepts);
