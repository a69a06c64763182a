import { availableParallelism } from 'node:os';
import { InvalidArgumentError, Option } from 'commander';
import { FIGURES } from '../../figures/figures.ts';
import type { Experiment } from '../../model/experiments.ts';
import { wholeNumber } from '../arguments.ts';
import { experimentAnswer } from '../experiment/answer.ts';
import { runExperiment, type Shard } from '../experiment/pool.ts';
import { mergeShards, type Run } from '../experiment/shards.ts';
import { examples } from '../help.ts';
import {
  commandWith,
  group,
  type OutputFlags,
  outputOptions,
  type WorkFlags,
  workOptions,
} from '../options.ts';
import { printAnswer, tellCutShort } from '../results.ts';
import { tellTiming } from '../work.ts';

interface Flags extends Partial<Experiment>, WorkFlags, OutputFlags {
  readonly figure?: '1' | '2';
  readonly workers?: number;
  readonly shard?: Shard;
  readonly merge?: readonly string[];
}

const USUAL: Experiment = { ...FIGURES[1].experiment, tables: 1000 };

function density(text: string): Experiment['density'] {
  const [, from, to] = /^(\d+(?:\.\d+)?)%?(?:(?:\.\.|-)(\d+(?:\.\d+)?)%?)?$/.exec(text) ?? [];
  if (from) return to ? [Number(from), Number(to)] : Number(from);
  throw new InvalidArgumentError('Expected a percentage such as 50, or a range such as 10..60.');
}

function shard(text: string): Shard {
  const [index = 0, count = 0] = /^(\d{1,9})\/(\d{1,9})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('Expected i/n with i from 1 to n, such as 3/8.');
}

const whole = (flags: string, meaning: string, least: number, most?: number): Option =>
  new Option(flags, meaning).argParser(wholeNumber(least, most));

const settings = group(
  "Tables (what is not given is as in the figure, or as in the paper's first)",
  whole('--objects <n>', 'rows of each table', 1),
  whole('--attributes <n>', 'columns of each table', 1),
  whole('-d, --degrees <n>', 'the size of the equidistant chain', 2, 256),
  whole('--tables <n>', `how many (default without a figure: ${USUAL.tables})`, 1),
  whole('--seed <n>', 'the same seed gives the same tables', 0),
  new Option('--generator <name>', 'how cells are drawn').choices(['uniform', 'binomial']),
  new Option('--density <percent>', 'such as 50, or 10..60 for a range').argParser(density),
  whole('--bins <n>', 'how many parts the densities from 0 to 100% are cut into', 1),
  new Option('--minimal', 'add the curves of minimal sizes'),
);
const settingNames = settings.map((option) => option.attributeName() as keyof Experiment);

async function run(flags: Flags): Promise<Run> {
  const given = settingNames.filter((name) => name in flags).map((name) => [name, flags[name]]);
  const preset = flags.figure ? FIGURES[flags.figure].experiment : USUAL;
  const experiment: Experiment = { ...preset, ...Object.fromEntries(given) };
  const { shard = { index: 1, count: 1 }, workers = availableParallelism(), timeLimit } = flags;
  const start = performance.now();
  const sums = await runExperiment(experiment, { shard, workers, timeLimit });
  tellTiming(flags, (performance.now() - start) / 1000);
  return { ...sums, experiment, shards: { indexes: [shard.index], count: shard.count } };
}

async function experiment(flags: Flags): Promise<void> {
  const outcome = flags.merge ? mergeShards(flags.merge) : await run(flags);
  const { tables, stoppedBy, shards } = outcome;
  const lacksShards = flags.merge !== undefined && shards.indexes.length < shards.count;
  const complete = !stoppedBy && !lacksShards;
  printAnswer(outcome, experimentAnswer(outcome, complete), flags);
  const extent = `the result holds ${tables} of ${outcome.experiment.tables} tables`;
  if (lacksShards) tellCutShort('missing-shards', extent);
  else if (stoppedBy) tellCutShort(stoppedBy, extent);
}

export const experimentCommand = commandWith(
  'experiment',
  [new Option('--figure <n>', "one of the paper's figures, at its full size").choices(['1', '2'])],
  settings,
  group(
    'Work',
    whole('-j, --workers <n>', 'threads (default: one for each core)', 1, 1024),
    new Option('--shard <i/n>', 'run only every n-th table, from the i-th').argParser(shard),
    new Option('--merge <files...>', "add up shards' JSON results, and run nothing").conflicts([
      ...['figure', 'shard', ...settingNames],
    ]),
  ),
  workOptions,
  outputOptions(),
)
  .summary('the mean size of bases against the density of random tables')
  .description(
    'Computes the bases of seeded random tables under globalization, Gödel logic with and without lowered antecedents, and Łukasiewicz logic. The numbers do not depend on the workers or shards.',
  )
  .addHelpText(
    'after',
    examples(
      'experiment --figure 1 --format csv --output figure-1.csv',
      'experiment --objects 8 --degrees 5 --density 10..90 --tables 500 --minimal',
      'experiment --figure 2 --shard 3/8 --format json --output part-3.json',
      'experiment --merge part-*.json',
    ),
  )
  .action(experiment);
