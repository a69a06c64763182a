import { extname, parse } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { Option } from 'commander';
import { optionError } from '../../degrees/option-error.ts';
import { degreesOf } from '../../degrees/saved.ts';
import { resolveHedge, resolveScale } from '../../degrees/scale.ts';
import {
  identify,
  ruleChunks,
  tableChunks,
  withSavedDegrees,
  writeRules,
} from '../../formats/index.ts';
import { INCOMPLETE_NOTICE } from '../../formats/rules/notation.ts';
import { GradusError } from '../../model/errors.ts';
import type { Semantics } from '../../model/values.ts';
import { type Project, readProject, writeProject } from '../../project/index.ts';
import { locating, reading } from '../faults.ts';
import { examples } from '../help.ts';
import { overruled, rulesOf, semanticsOf, tableOf } from '../inputs.ts';
import { type Input, readInput } from '../io/input.ts';
import { print } from '../io/output.ts';
import { tellNotices } from '../io/terminal.ts';
import {
  commandWith,
  logicOptions,
  type OutputFlags,
  outputOptions,
  rulesOptions,
  scalingOptions,
  type TableFlags,
  tableOptions,
} from '../options.ts';
import { madeSmaller, type ReducingFlags, reducingOptions } from '../reducing.ts';

const FORMATS = ['text', 'words', 'csv', 'tsv', 'json', 'cxt', 'latex', 'project'] as const;
type Format = (typeof FORMATS)[number];
type Part = 'table' | 'rules';
type Flags = TableFlags & ReducingFlags & OutputFlags<Format> & { readonly part?: Part };

const CHANGING_TABLES = ['scale', 'round', 'clarify', 'reduce'] as const;

const ENDINGS = new Map<string, Format>([
  ['.txt', 'text'],
  ['.csv', 'csv'],
  ['.tsv', 'tsv'],
  ['.json', 'json'],
  ['.cxt', 'cxt'],
  ['.tex', 'latex'],
]);

function formatOf({ format, output = '-' }: Flags): Format | undefined {
  if (format || extname(output) === '') return format;
  const named = /\.gradus\.json$/i.test(output)
    ? 'project'
    : ENDINGS.get(extname(output).toLowerCase());
  if (named) return named;
  const known = [...ENDINGS.keys(), '.gradus.json'].join(' ');
  throw new GradusError('option', `${output}: expected a name ending in ${known}, or a --format`);
}

/** What is being converted, as far as it is known before the input is read as a table or rules. */
interface Job {
  readonly input: Input;
  readonly flags: Flags;
  readonly given: Semantics;
  readonly format?: Format;
  /** The input, if it is a project. */
  readonly project?: Project;
}

/** A base belongs to the settings and cells that it was computed from, so it is not carried over. */
function projectWith({ input, project }: Job, parts: Omit<Project, 'title' | 'views'>): string[] {
  const kept = project ?? { title: parse(input.name).name, views: {} };
  if (project?.base)
    tellNotices(['The saved base was left out: the table or the settings changed.']);
  return [writeProject({ ...kept, ...parts, base: undefined })];
}

function checkSettings(semantics: Semantics, values: Iterable<string>): void {
  resolveHedge(resolveScale(semantics, values), semantics.hedge);
}

async function convertTable(job: Job): Promise<Iterable<string>> {
  const { input, flags, given, format = 'csv' } = job;
  const read = tableOf(input, { ...flags, verbatim: true }, given);
  const whole = { ...read, semantics: withSavedDegrees(read.semantics, read.degrees, read.table) };
  checkSettings(whole.semantics, degreesOf(read.table));
  const { table, semantics, scaling } = await madeSmaller(whole, flags);
  if (format === 'project') {
    // A project's saved scales would bring back what was left out.
    const scales = (scaling || table !== read.table) && { scaling };
    return projectWith(job, { active: 'table', table, semantics, ...scales });
  }
  if (format === 'words') {
    throw new GradusError('option', `${input.name}: words is for rules, but this is a table`);
  }
  const options = { semantics, fragment: flags.fragment };
  return locating({ table: read }, () =>
    tableChunks(table, format === 'text' ? 'tsv' : format, options),
  );
}

function convertRules(job: Job): Iterable<string> {
  const { input, flags, given, format = 'text' } = job;
  const flag = CHANGING_TABLES.find((name) => flags[name]);
  if (format === 'tsv' || format === 'cxt' || flag) {
    const asked = flag ? `--${flag}` : format;
    throw new GradusError('option', `${input.name}: ${asked} is for tables, but these are rules`);
  }
  const read = rulesOf(input, flags, given);
  const semantics = withSavedDegrees(read.semantics, read.degrees, read.theory);
  checkSettings(semantics, degreesOf(read.theory));
  const isCutShort = read.notices.includes(INCOMPLETE_NOTICE);
  const theory = { ...read.theory, ...(isCutShort && { complete: false }) };
  const options = { semantics, fragment: flags.fragment, scaling: read.scaling };
  return locating({ rules: read }, () =>
    format === 'project'
      ? projectWith(job, {
          active: 'theory',
          theory: writeRules(theory, 'text', options),
          semantics,
        })
      : ruleChunks(theory, format, options),
  );
}

function leavesAlone({ semantics }: Project, flags: Flags, given: Semantics): boolean {
  const changesTable = CHANGING_TABLES.some((name) => flags[name]) || flags.transpose;
  return !changesTable && isDeepStrictEqual(overruled(semantics, given), semantics);
}

async function converted(input: Input, flags: Flags, given: Semantics): Promise<Iterable<string>> {
  const format = formatOf(flags);
  const kind = flags.tableFormat && flags.tableFormat !== 'json' ? 'table' : kindOf(input, flags);
  const project =
    kind === 'project' ? reading(input.name, () => readProject(input.bytes)) : undefined;
  if (project && format === 'project' && leavesAlone(project, flags, given))
    return [writeProject(project)];
  const holdsRules = flags.rulesFormat || kind === 'rules' || project?.active === 'theory';
  const part = flags.part ?? (holdsRules ? 'rules' : 'table');
  return (part === 'rules' ? convertRules : convertTable)({ input, flags, given, format, project });
}

function kindOf({ name, bytes }: Input, { encoding }: Flags): ReturnType<typeof identify> {
  return reading(name, () => identify(bytes, { encoding }));
}

async function convert(path: string, output: string | undefined, flags: Flags): Promise<void> {
  if (output !== undefined && flags.output !== undefined) {
    throw optionError('output', '--output: the output is already named by the second argument');
  }
  const all = { ...flags, output: output ?? flags.output };
  const given = semanticsOf(flags);
  print(await converted(readInput(path), all, given), all.output);
}

export const convertCommand = commandWith(
  'convert',
  [
    new Option('--part <part>', 'what to take from a project, or what the input is').choices([
      'table',
      'rules',
    ]),
  ],
  outputOptions(FORMATS, "by the output's ending, else csv for a table and text for rules"),
  logicOptions,
  tableOptions,
  rulesOptions,
  scalingOptions,
  reducingOptions,
)
  .summary('write a table, rules or a project in another format')
  .description('Reads a table, rules or a project, scales or rounds if asked to, and writes it.')
  .argument('<input>', 'a file in any format, or - for standard input')
  .argument('[output]', 'the file to write')
  .addHelpText(
    'after',
    examples(
      'convert context.cex context.csv',
      'convert survey.xlsx --scale auto --degrees 5',
      'convert context.cxt reduced.cxt --reduce',
      'convert rules.txt --format latex --fragment',
      'convert table.csv lecture.gradus.json --logic godel',
      'convert lecture.gradus.json --part rules',
    ),
  )
  .action(convert);
