// Bounded bases of real tables, and what writing a large base adds to computing it.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { wasm, withFile } from './measure.ts';
import {
  each,
  memory,
  printHead,
  printRow,
  type Reading,
  type Run,
  type Section,
  time,
  type Verdict,
} from './report.ts';
import { GLOBALIZATION, GODEL, LUKASIEWICZ } from './tables.ts';

const TIME_LIMIT = 15;
const WIDE_TABLE = '../shared/field/wide-sparse.dat';

const CASES = [
  [LUKASIEWICZ, { maxConditions: 3 }],
  [LUKASIEWICZ, { maxConditions: 2, short: true }],
  [GODEL, { maxConditions: 3 }],
  [GLOBALIZATION, { maxConditions: 3, short: true }],
  [GLOBALIZATION, {}],
] as const;

function bounded(run: Run): Verdict {
  printHead(
    'Bounded bases',
    `cobre61 with a least support of 11, for at most ${TIME_LIMIT} s each.`,
    [...['Logic', 'Most conditions', 'Form', 'Rules', 'Time', 'Memory']],
  );
  const sample = run.samples.find(({ name }) => name === 'cobre61.csv' && run.wants(name));
  const target = 'cobre61 finishes under Łukasiewicz logic with support 11 and three conditions';
  if (!sample) return { target, figure: '' };
  const [first] = CASES.map(([setting, options]) => {
    const found = wasm(sample.matrix, setting, {
      ...options,
      minSupport: 11,
      timeLimit: TIME_LIMIT,
    });
    const conditions = 'maxConditions' in options ? options.maxConditions : 'any';
    const form = 'short' in options ? 'short' : 'witnessed';
    printRow(setting.name, conditions, form, found.rules, time(found), memory(found));
    return found;
  });
  return { target, figure: first ? time(first) : '', holds: first?.complete };
}

/** The whole command, from starting Node to the last byte in a file. */
function command(format: string): { whole: number; computing: number } {
  return withFile('', (output) => {
    const args = ['dist/cli/gradus.js', 'base', WIDE_TABLE, '--timing', '-f', format, '-o', output];
    const start = performance.now();
    const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    const whole = (performance.now() - start) / 1000;
    if (status !== 0) throw new Error(stderr);
    return { whole, computing: Number(/computed in (\S+) s/.exec(stderr)?.[1]) };
  });
}

function writing(run: Run): Verdict {
  printHead('Writing a large base', '`gradus base wide-sparse.dat`, once for each format.', [
    ...['Format', 'Computing', 'Whole command'],
  ]);
  const formats = existsSync(WIDE_TABLE) && run.wants(WIDE_TABLE) ? ['text', 'json', 'csv'] : [];
  const readings = formats.map((format): Reading => {
    const { whole, computing } = command(format);
    printRow(format, ...[computing, whole].map((seconds) => time({ seconds, complete: true })));
    return [whole / (1 + 3 * computing), format];
  });
  const target =
    'The whole command on wide-sparse.dat, against a second plus three times its computing';
  return each(target, { atMost: 1 }, readings);
}

export const focus: Section = (run) => [bounded(run), writing(run)];
