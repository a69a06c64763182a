// The flags that make a base bounded, relative or short, and the notice that points to them.
import { Option } from 'commander';
import type { BackgroundOptions } from '../api/background.ts';
import { optionError } from '../degrees/option-error.ts';
import type { Base, BaseOptions } from '../model/results.ts';
import { counted } from '../model/wording.ts';
import { repeated, wholeNumber } from './arguments.ts';
import { type RulesInput, rulesOf, type TableInput } from './inputs.ts';
import { readInput } from './io/input.ts';
import { tellNotices } from './io/terminal.ts';
import { group, type ReadingFlags } from './options.ts';

export interface FocusFlags
  extends Pick<BaseOptions, 'minSupport' | 'maxConditions' | 'short' | 'sort'> {
  readonly background?: readonly string[];
}

export const focusOptions = group(
  'Focus',
  new Option('--min-support <n|n%>', 'only rules whose if-part this many objects meet in full'),
  new Option(
    '--max-conditions <k>',
    'only rules whose if-part names at most this many attributes',
  ).argParser(wholeNumber(0)),
  new Option(
    '--background <rules|scales>',
    'leave out what follows from a file of rules, or from the scales; give it twice for both',
  ).argParser(repeated),
  new Option('--short', 'nothing to spare on either side of a rule, and a witness for each'),
  new Option('--sort <order>', 'the best-supported rules first, each with its support').choices([
    'support',
  ]),
);

const SCALES = 'scales';

/** What `--background` names: the options for the API, and the file that its rules came from. */
export function backgroundFor(
  input: TableInput,
  flags: FocusFlags & ReadingFlags,
): { options: BackgroundOptions; file?: RulesInput } {
  const asked = flags.background ?? [];
  const [path, ...more] = asked.filter((name) => name !== SCALES);
  if (more.length > 0) throw optionError('background', 'background: expected one file of rules');
  const scales = asked.includes(SCALES) ? input.scaling : undefined;
  if (asked.includes(SCALES) && !scales) {
    tellNotices(['The table was not scaled, so the scales add nothing to the background.']);
  }
  if (path === undefined) return { options: { scales } };
  const file = rulesOf(
    readInput(path),
    flags,
    input.semantics,
    input.table.attributes,
    input.scaling,
  );
  return { options: { scales, background: file.theory.rules }, file };
}

/** More than anybody reads. */
const HUGE = 10_000;

export const HOW_TO_BOUND =
  'bound it with --min-support (such as 10%) or --max-conditions (such as 2)';

/** Before the rules are written, as that may be a long file. */
export function tellIfHuge({ rules }: Base): void {
  if (rules.length < HUGE) return;
  const size = `Writing ${counted(rules.length, 'rule')}`;
  tellNotices([`${size}. For a smaller base, ${HOW_TO_BOUND}; --short makes each rule shorter.`]);
}
