// Figures and verdicts as Markdown.
import type { Measurement } from './probe.ts';
import type { Sample } from './tables.ts';

/** What a section is given. */
export interface Run {
  /** The folder of tables, and its tables if it exists. */
  readonly tables: string;
  readonly samples: readonly Sample[];
  /** Whether the table of this name is to be measured. */
  readonly wants: (name: string) => boolean;
  /** The dist folder of a released build. */
  readonly released?: string;
  /** How long the frontier may take. */
  readonly minutes: number;
  readonly fcar?: string;
  readonly lincbo?: string;
  readonly arules?: string;
  /** Also start fcaR on tables that it is known not to finish. */
  readonly thorough: boolean;
}

export interface Verdict {
  readonly target: string;
  readonly figure: string;
  /** Undefined when there was nothing to judge by. */
  readonly holds?: boolean;
}

export type Section = (run: Run) => Verdict[] | Promise<Verdict[]>;

export function figure(value: number): string {
  return value >= 100 ? Math.round(value).toLocaleString('en') : value.toPrecision(3);
}

export function time({ seconds, complete }: Pick<Measurement, 'seconds' | 'complete'>): string {
  const text = seconds < 1 ? `${figure(seconds * 1000)} ms` : `${figure(seconds)} s`;
  return complete ? text : `> ${text}`;
}

export function memory({ peakBytes }: Measurement): string {
  return peakBytes === undefined ? '' : `${figure(peakBytes / 1e6)} MB`;
}

/** How many times as long the first took. Where one was stopped, that is only a bound. */
export function ratio(first: Measurement | undefined, second: Measurement | undefined): string {
  if (!first || !second || !(first.complete || second.complete)) return '';
  const bound = first.complete ? (second.complete ? '' : '< ') : '> ';
  return `${bound}${figure(first.seconds / second.seconds)}×`;
}

export function printRow(...cells: readonly (string | number)[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

export function printHead(title: string, note: string, columns: readonly string[]): void {
  console.log(`\n## ${title}\n\n${note}\n`);
  printRow(...columns);
  printRow(...columns.map(() => '---'));
}

/** A figure, and the case that gave it. */
export type Reading = readonly [value: number, name: string];

type Bound = { readonly atMost: number } | { readonly atLeast: number };

function judge(target: string, bound: Bound, unit: string, reading?: Reading): Verdict {
  const isCeiling = 'atMost' in bound;
  const limit = isCeiling ? bound.atMost : bound.atLeast;
  const full = `${target}: at ${isCeiling ? 'most' : 'least'} ${limit}${unit}`;
  if (!reading) return { target: full, figure: '' };
  const [value, name] = reading;
  const holds = isCeiling ? value <= limit : value >= limit;
  return { target: full, figure: `${figure(value)}${unit} (${name})`, holds };
}

/** A target that every case must meet. The worst is shown, and the other misses are counted. */
export function each(target: string, bound: Bound, all: readonly Reading[], unit = '×'): Verdict {
  const sign = 'atMost' in bound ? -1 : 1;
  const [worst] = all.toSorted(([a], [b]) => sign * (a - b));
  const verdict = judge(target, bound, unit, worst);
  if (all.length < 2) return verdict;
  const misses = all.filter((reading) => !judge(target, bound, unit, reading).holds).length;
  const tally = misses > 0 ? `${misses} of ${all.length} miss` : `the worst of ${all.length}`;
  return { ...verdict, figure: `${verdict.figure}; ${tally}` };
}

/** A target for the geometric mean. */
export function mean(target: string, bound: Bound, all: readonly Reading[]): Verdict {
  const value = Math.exp(all.reduce((sum, [ratio]) => sum + Math.log(ratio), 0) / all.length);
  const name = `geometric mean of ${all.length}`;
  return judge(target, bound, '×', all.length > 0 ? [value, name] : undefined);
}
