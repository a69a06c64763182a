import { Option } from 'commander';
import { load } from '../../api/gradus.ts';
import { optionError } from '../../degrees/option-error.ts';
import type { RuleOutput } from '../../formats/index.ts';
import { readTable } from '../../formats/index.ts';
import { membersOf } from '../../formats/rules/format.ts';
import type { Similarity } from '../../model/dependencies.ts';
import { GradusError } from '../../model/errors.ts';
import { degreeIn } from '../../model/graded-set.ts';
import type { Rule, Vocabulary } from '../../model/values.ts';
import { quoted } from '../../model/wording.ts';
import { repeated } from '../arguments.ts';
import { reading } from '../faults.ts';
import { examples } from '../help.ts';
import { rawTableOf, semanticsOf } from '../inputs.ts';
import { readInput } from '../io/input.ts';
import {
  type OutputFlags,
  rulesCommand,
  type SearchFlags,
  searchOptions,
  type TableFlags,
  tableOptions,
  type WorkFlags,
} from '../options.ts';
import { printRules } from '../results.ts';
import { compute } from '../work.ts';

interface Flags extends TableFlags, SearchFlags, WorkFlags, OutputFlags<RuleOutput> {
  readonly similarity?: readonly string[];
  readonly rank?: string;
}

const KINDS = 'equality, closeness:RANGE, matrix:FILE or ignore';

function matrixIn(path: string): Similarity {
  const { name, bytes } = readInput(path);
  return reading(name, () => {
    const { objects, attributes, rows } = readTable(bytes, { raw: true, objectColumn: 1 }).table;
    const matrix = attributes.flatMap((value) => rows.filter((_, row) => objects[row] === value));
    if (
      objects.length === attributes.length &&
      attributes.every((value) => objects.includes(value))
    ) {
      return { kind: 'matrix', values: attributes, matrix };
    }
    throw new GradusError('input', 'expected the same values as names of rows and of columns');
  });
}

function similarityOf(text: string): [string, Similarity] {
  const [, column, plain, range, path] =
    /^(.+?)=(?:(equality|ignore)|closeness:(.+)|matrix:(.+))$/s.exec(text) ?? [];
  if (column === undefined) {
    const problem = `expected COLUMN= and then ${KINDS}, found ${quoted(text)}`;
    throw optionError('similarities', `similarities: ${problem}`);
  }
  if (range !== undefined) return [column, { kind: 'closeness', range }];
  return [column, path === undefined ? { kind: plain as 'equality' | 'ignore' } : matrixIn(path)];
}

/** Of the consequent, only what it adds. */
function inWords({ antecedent, consequent }: Rule, { attributes, degrees }: Vocabulary): string {
  const words = (members: readonly [string, string][]): string =>
    members
      .map(([name, degree]) => `similar ${name}${degree === degrees.at(-1) ? '' : ` (${degree})`}`)
      .join(' and ');
  const added = membersOf(consequent, attributes).filter(
    ([name, degree]) => degreeIn(antecedent, name) !== degree,
  );
  return `${words(membersOf(antecedent, attributes)) || 'any two rows'} ⇒ ${words(added)}`;
}

async function dependencies(path: string, flags: Flags): Promise<void> {
  const semantics = semanticsOf(flags);
  const input = rawTableOf(readInput(path), flags, { raw: true });
  const similarities = Object.fromEntries(flags.similarity?.map(similarityOf) ?? []);
  const { rank, minimal, lower, ruleLimit } = flags;
  const options = { ...semantics, similarities, rank, minimal, lower, ruleLimit };
  const gradus = await load();
  const result = await compute({ table: input }, flags, (limits) =>
    gradus.dependencies(input.table, { ...options, ...limits }),
  );
  printRules(result, flags, {
    semantics,
    fields: { support: result.support, pairCount: result.pairCount },
    captions: result.rules.map((rule) => inWords(rule, result)),
  });
}

export const dependenciesCommand = rulesCommand(
  'dependencies',
  [
    new Option(
      '-s, --similarity <column=kind>',
      `${KINDS}; repeat it for more columns (default: equality)`,
    ).argParser(repeated),
    new Option('--rank <column>', "the column that holds each row's rank, a degree"),
    ...searchOptions,
  ],
  tableOptions,
)
  .summary('similarity-based functional dependencies in ordinary data')
  .description(
    'Finds the witnessed base of rules such as "similar area and similar age ⇒ similar price", which hold for every two rows.',
  )
  .argument('<data>', 'a table of any numbers and words, or - for standard input')
  .addHelpText(
    'after',
    examples(
      'dependencies orders.csv --object-column 0',
      'dependencies docs/examples/flats.csv -s area=closeness:40 -s age=closeness:40 -s price=closeness:200',
    ),
  )
  .action(dependencies);
