// The benchmark: runs the sections asked for and prints a Markdown report.
import { cpus, totalmem } from 'node:os';
import { Argument, Command, Option } from 'commander';
import { bases, frontier } from './bases.ts';
import { explain } from './explain.ts';
import { focus } from './focus.ts';
import { objects, reduce } from './growth.ts';
import { bounds, minimal } from './minimal.ts';
import { page } from './page.ts';
import { reading } from './reading.ts';
import { realData } from './real-data.ts';
import { cold, large, today } from './released.ts';
import { printHead, printRow, type Run, type Section, type Verdict } from './report.ts';
import { samplesIn } from './tables.ts';

const USUAL = {
  bases,
  cold,
  objects,
  reduce,
  reading,
  minimal,
  bounds,
  focus,
  explain,
  page,
  'real-data': realData,
};
const SECTIONS: Record<string, Section> = { ...USUAL, large, today, frontier };

const command = new Command('npm run bench --')
  .addArgument(
    new Argument('[section...]', 'default: all but large, today and frontier').choices(
      Object.keys(SECTIONS),
    ),
  )
  .option('--tables <folder>', 'tables listed in an INDEX.tsv', '../shared/bench')
  .option('--released <folder>', 'the dist folder of a released build, to compare with')
  .option('--minutes <number>', 'how long the frontier may take', Number.parseFloat, 10)
  .option('--only <pattern>', 'measure only the tables whose names match')
  .addOption(new Option('--fcar <command>', 'a command that times fcaR').env('GRADUS_FCAR'))
  .addOption(new Option('--lincbo <command>', 'a command that times LinCbO').env('GRADUS_LINCBO'))
  .addOption(new Option('--arules <command>', 'a command that times arules').env('GRADUS_ARULES'))
  .option('--thorough', 'also start fcaR where the index says that it does not finish', false)
  .parse();

const { tables, only, ...peers } = command.opts<
  { tables: string; only?: string } & Pick<
    Run,
    'released' | 'minutes' | 'fcar' | 'lincbo' | 'arules' | 'thorough'
  >
>();
const run: Run = {
  ...peers,
  tables,
  samples: samplesIn(tables),
  wants: (name) => new RegExp(only ?? '').test(name),
};

const machine = `${cpus()[0]?.model}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`;
console.log(`# Benchmark\n\n${machine}; Node ${process.versions.node}.`);
if (run.samples.length === 0) console.log(`${tables} is absent: only generated tables are used.`);

const verdicts: Verdict[] = [];
for (const name of command.args.length > 0 ? command.args : Object.keys(USUAL)) {
  verdicts.push(...((await SECTIONS[name]?.(run)) ?? []));
}

const note = `Each ratio is of two measurements of this run, which took ${Math.round(process.uptime())} s.`;
printHead('Targets', note, ['Target', 'Measured', 'Verdict']);
for (const { target, figure, holds } of verdicts) {
  printRow(target, figure, holds === undefined ? 'not measured' : holds ? 'holds' : '**missed**');
}
