// How the cost of reading grows with ten times the rows, in each kind of file.
import { CROSS_WRITERS, GRADED_WRITERS } from '../package/formats/written-as.ts';
import { uniform } from './matrix.ts';
import { probe, withFile } from './measure.ts';
import type { Measurement } from './probe.ts';
import { each, memory, printHead, printRow, type Reading, type Section, time } from './report.ts';

/** One kind for each reader, with the rows of its smaller file. The larger stays under 64 MB. */
const KINDS: Readonly<Record<string, number>> = {
  CSV: 20_000,
  'a long table': 2_000,
  'pairs under a header': 4_000,
  'ragged baskets': 5_000,
  ARFF: 5_000,
  ODS: 1_000,
  "pandas' columns": 2_000,
  "conexp-clj's own": 3_000,
  'a printed context': 5_000,
  Colibri: 5_000,
  'an object-attribute list': 5_000,
  Galicia: 2_000,
  SLF: 10_000,
  RCFT: 5_000,
};

function measure(kind: string, size: number): Measurement {
  const write = GRADED_WRITERS[kind] ?? CROSS_WRITERS[kind];
  const { rows, degrees } = uniform(size, 20, kind in GRADED_WRITERS ? 5 : 2);
  const objects = rows.map((_, i) => `x${i}`);
  const attributes = Array.from({ length: 20 }, (_, i) => `y${i}`);
  const cells = rows.map((row) => row.map((index) => String(index / (degrees - 1))));
  return withFile(write?.({ objects, attributes, rows: cells }) ?? '', (path) =>
    probe({ work: 'read', path }),
  );
}

export const reading: Section = (run) => {
  printHead('Ten times the rows', 'Reading a file of 20 attributes, and the memory it adds.', [
    ...['File', 'Rows', 'Time', 'Memory', 'Time for ten times as many', 'Memory'],
  ]);
  const [times, memories]: [Reading[], Reading[]] = [[], []];
  for (const [kind, size] of Object.entries(KINDS).filter(([kind]) => run.wants(kind))) {
    const [small, large] = [measure(kind, size), measure(kind, 10 * size)];
    printRow(
      kind,
      size.toLocaleString('en'),
      time(small),
      memory(small),
      time(large),
      memory(large),
    );
    times.push([large.seconds / small.seconds, kind]);
    memories.push([(large.peakBytes ?? Infinity) / (small.peakBytes ?? 0), kind]);
  }
  const aboutTen = { atMost: 13 };
  return [
    each('Time to read ten times the rows', aboutTen, times),
    each('Memory to read ten times the rows', aboutTen, memories),
  ];
};
