// The options that commands share, in the groups that `--help` shows.
import { Command, Option } from 'commander';
import {
  ANSWER_OUTPUTS,
  type AnswerOutput,
  RULE_OUTPUTS,
  TABLE_FORMATS,
  type TableFormat,
  type TableOptions,
  THEORY_FORMATS,
  type TheoryFormat,
} from '../formats/index.ts';
import type { Semantics } from '../model/values.ts';
import { SCALE_KINDS } from '../scaling/index.ts';
import { degrees, hedge, repeated, seconds, wholeNumber } from './arguments.ts';

export function group(heading: string, ...options: Option[]): Option[] {
  return options.map((option) => option.helpGroup(`${heading}:`));
}

export interface LogicFlags extends Omit<Semantics, 'logic'> {
  /** A name, or the path of a logic file. */
  readonly logic?: string;
}

export const logicOptions = group(
  'Logic',
  new Option(
    '-l, --logic <name|file>',
    'lukasiewicz (default), godel, nilpotent-minimum, or a logic file',
  ),
  new Option(
    '-d, --degrees <n|list>',
    '5 for an equidistant chain, or a list such as 0,1/3,2/3,1 (default: from the input)',
  ).argParser(degrees),
  new Option(
    '--hedge <name|list>',
    'identity (default), globalization, or the degrees kept, such as 0,0.5,1',
  ).argParser(hedge),
);

export interface WorkFlags {
  readonly timeLimit?: number;
  readonly timing?: boolean;
}

export const workOptions = group(
  'Work',
  new Option('--time-limit <seconds>', 'stop after this long (default: none)').argParser(seconds),
  new Option('--timing', 'print the time of the computation to standard error'),
);

export interface SearchFlags {
  readonly minimal?: boolean;
  readonly lower?: boolean;
  readonly ruleLimit?: number;
}

export const minimalOption = new Option(
  '--minimal',
  'search for the fewest rules, and prove a lower bound',
);

export const searchOptions = [
  minimalOption,
  new Option('--no-lower', 'keep antecedents as they are found, which makes Gödel bases larger'),
  new Option('--rule-limit <n>', 'stop after finding this many rules').argParser(wholeNumber(0)),
];

export interface OutputFlags<Format extends string = AnswerOutput> {
  readonly format?: Format;
  readonly output?: string;
  readonly fragment?: boolean;
}

export function outputOptions(
  formats: readonly string[] = ANSWER_OUTPUTS,
  usual = 'text',
): Option[] {
  return group(
    'Output',
    new Option('-f, --format <format>', `default: ${usual}`).choices(formats),
    new Option('-o, --output <file>', 'write to a file, not to standard output'),
    new Option('--fragment', 'LaTeX without a preamble, to paste into a document'),
  );
}

export interface ReadingFlags extends Omit<TableOptions, 'format' | 'logic' | 'raw'> {
  readonly tableFormat?: TableFormat;
  readonly rulesFormat?: TheoryFormat;
  readonly verbose?: boolean;
}

const READING = 'Reading (what is not given is guessed)';

const fileOptions = group(
  READING,
  new Option('-v, --verbose', 'say how the input was understood'),
  new Option('--encoding <name>', 'such as utf-8, utf-16le or windows-1252'),
);

export const rulesOptions = [
  ...fileOptions,
  ...group(READING, new Option('--rules-format <format>').choices(THEORY_FORMATS)),
];

export const tableOptions = [
  ...fileOptions,
  ...group(
    READING,
    new Option('--table-format <format>').choices(TABLE_FORMATS),
    new Option('--delimiter <mark>', 'one character, or tab, comma, semicolon or space'),
    new Option('--decimal <mark>', 'the decimal mark').choices(['.', ',']),
    new Option('--header-row <n>', 'the line that names the attributes; 0 for none').argParser(
      wholeNumber(0),
    ),
    new Option('--data-row <n>', 'the line of the first object, below further headings').argParser(
      wholeNumber(1),
    ),
    new Option('--object-column <n>', 'the column that names the objects; 0 for none').argParser(
      wholeNumber(0),
    ),
    new Option(
      '--attribute-column <n>',
      'in pairs or a long table, the column of the attributes',
    ).argParser(wholeNumber(1)),
    new Option('--value-column <n>', 'in a long table, the column of the values').argParser(
      wholeNumber(1),
    ),
    new Option('--sheet <name|n>', "a workbook's sheet, or one of a file's contexts"),
    new Option('--transpose', 'the objects are in columns'),
    new Option('--missing <how>', 'cells such as NA').choices(['refuse', 'zero', 'skip']),
    new Option('--ragged <how>', 'rows with too few cells').choices(['refuse', 'pad']),
    new Option('--duplicates <how>', 'attributes of one name').choices(['refuse', 'number']),
  ),
];

export interface ScalingFlags {
  readonly scale?: readonly string[];
  readonly round?: number;
}

export const scalingOptions = group(
  'Scaling',
  new Option(
    '--scale <auto|column=kind[:values]>',
    `turn numbers and words into degrees; repeat it for more columns, and the rest get a proposal. Kinds: ${SCALE_KINDS.join(', ')}`,
  ).argParser(repeated),
  new Option('--round <n>', 'round every cell to n equidistant degrees').argParser(
    wholeNumber(2, 256),
  ),
);

export type TableFlags = LogicFlags & ReadingFlags & ScalingFlags;
export type RulesFlags = LogicFlags & ReadingFlags;

/** A command with these options; one that stands in two groups is added once. */
export function commandWith(name: string, ...groups: readonly (readonly Option[])[]): Command {
  const command = new Command(name);
  for (const option of new Set(groups.flat())) command.addOption(option);
  return command;
}

/** A command that computes: its own options, then the shared ones, then those of its inputs. */
export function computingCommand(
  name: string,
  own: readonly Option[],
  ...inputs: readonly (readonly Option[])[]
): Command {
  return commandWith(name, own, logicOptions, workOptions, outputOptions(), ...inputs);
}

/** The same for a command whose result is rules, which can be written in words too. */
export function rulesCommand(
  ...[name, own, ...inputs]: Parameters<typeof computingCommand>
): Command {
  return commandWith(name, own, logicOptions, workOptions, outputOptions(RULE_OUTPUTS), ...inputs);
}
