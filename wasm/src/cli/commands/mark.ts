import { existsSync } from 'node:fs';
import { Option } from 'commander';
import { load } from '../../api/gradus.ts';
import { jsonText } from '../../input/json.ts';
import {
  assignmentOf,
  commonestMistakes,
  faultText,
  GOAL_NAMES,
  gradeBook,
  gradeBookCsv,
  type Mark,
  markHandIn,
  OWN_WORD,
  readProjectOrLink,
  remarksOn,
  tallyText,
  unmarked,
} from '../../marking/index.ts';
import { GradusError } from '../../model/errors.ts';
import { counted, quoted } from '../../model/wording.ts';
import { isShareLink } from '../../project/index.ts';
import { seconds } from '../arguments.ts';
import { reading } from '../faults.ts';
import { examples } from '../help.ts';
import { readInput } from '../io/input.ts';
import { commandWith, type OutputFlags, outputOptions, type WorkFlags } from '../options.ts';
import { printAnswer } from '../results.ts';

function* textLines(marks: readonly Mark[]): Generator<string> {
  const remarks = remarksOn(marks);
  for (const [at, mark] of marks.entries()) {
    const { file, student, solved, error, hints = 0, reveals = 0 } = mark;
    const verdict = error ? 'not marked' : solved ? 'solved' : 'not solved';
    const help = error ? '' : `, ${counted(hints, 'hint')}, ${counted(reveals, 'reveal')}`;
    yield `${verdict.padEnd(10)}  ${student ? `${student} (${file})` : file}${help}`;
    const details = [...(remarks[at] ?? []), ...mark.faults.map(faultText)];
    yield* details.map((detail) => `${' '.repeat(14)}${detail}`);
  }
  yield* ['', tallyText(marks), OWN_WORD];
  const mistakes = commonestMistakes(marks);
  if (mistakes.length > 0) yield* ['', 'The commonest mistakes:'];
  yield* mistakes.map(({ count, mistake }) => `${String(count).padStart(5)}  ${mistake}`);
}

async function mark(
  exercise: string,
  paths: readonly string[],
  flags: OutputFlags & WorkFlags,
): Promise<void> {
  const isLink = isShareLink(exercise) && !existsSync(exercise);
  const { name, bytes } = isLink ? { name: 'the link', bytes: exercise } : readInput(exercise);
  const gradus = await load();
  const assignment = reading(name, () => assignmentOf(gradus, readProjectOrLink(bytes)));
  const marks = paths.map((path) => {
    try {
      const content = readInput(path).bytes;
      return markHandIn(gradus, assignment, path, content, { timeLimit: flags.timeLimit });
    } catch (error) {
      if (!(error instanceof GradusError)) throw error;
      return unmarked(path, error.message.replace(`${path}: `, ''));
    }
  });
  const { goal, project, vocabulary } = assignment;
  printAnswer(
    vocabulary,
    {
      text: () => [`${quoted(project.title)}: find ${GOAL_NAMES[goal]}`, '', ...textLines(marks)],
      json: () => [
        ['goal', goal],
        ['marks', 'lines', marks.map(jsonText)],
        ['mistakes', 'lines', commonestMistakes(marks).map(jsonText)],
      ],
      table: () => gradeBook(marks),
      csv: () => gradeBookCsv(marks),
    },
    flags,
  );
}

const timeLimit = new Option(
  '--time-limit <seconds>',
  'give up on a hand-in after this long (default: none)',
).argParser(seconds);

export const markCommand = commandWith('mark', [timeLimit], outputOptions())
  .summary('who solved an exercise, with each fault and the commonest mistakes')
  .description(
    'Marks each hand-in against the table, logic and task of the exercise. A file that cannot be read gets a row with its error, and the exit status is still 0.',
  )
  .argument('<exercise>', 'the file or the link that was handed out')
  .argument('<hand-in...>', 'the files that students handed in')
  .addHelpText(
    'after',
    examples(
      'mark exercise.gradus.json hand-ins/*.json',
      'mark exercise.gradus.json hand-ins/*.json --format csv --output marks.csv',
    ),
  )
  .action(mark);
