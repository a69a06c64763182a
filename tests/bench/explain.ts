// Rules with exceptions: one item of a real questionnaire against arules, and ten times the rows.
import { existsSync, readFileSync } from 'node:fs';
import { readTable, type Table, writeTable } from '../../wasm/src/index.ts';
import { seeded } from './matrix.ts';
import { probe, start, withFile } from './measure.ts';
import type { Measurement } from './probe.ts';
import {
  each,
  memory,
  printHead,
  printRow,
  type Reading,
  ratio,
  type Section,
  time,
} from './report.ts';

const BFI = '../shared/data/bfi.csv';
const ITEMS = 25;
const [ITEM, LEAST] = ['N1', '4'];

/** Invented: six-point items, of which each five lean on one hidden trait. */
function questionnaire(objects: number): Table {
  const draw = seeded(1);
  const attributes = [...'ACENO'].flatMap((trait) => [1, 2, 3, 4, 5].map((item) => trait + item));
  const rows = Array.from({ length: objects }, () => {
    const traits = Array.from({ length: 5 }, () => draw(3));
    return attributes.map((_, item) => String(1 + (traits[Math.floor(item / 5)] ?? 0) + draw(4)));
  });
  return { objects: rows.map((_, index) => String(index + 1)), attributes, rows };
}

function tenTimes({ objects, attributes, rows }: Table): Table {
  const copies = <T>(items: readonly T[]): T[] => Array.from({ length: 10 }, () => items).flat();
  return { objects: copies(objects), attributes, rows: copies(rows) };
}

function measure(table: Table, target: string): Measurement {
  return withFile(writeTable(table), (path) => probe({ work: 'explain', path, target }));
}

export const explain: Section = (run) => {
  printHead(
    'Rules with exceptions',
    'Three conditions. The time includes working out what each column holds.',
    [...['Data', 'Target', 'Time', 'Memory', 'Ten times the rows', 'arules', 'Lead']],
  );
  const growth: Reading[] = [];
  const leads: Reading[] = [];
  const peaks: Reading[] = [];
  const compare = (
    name: string,
    table: Table,
    grown: Table,
    target: string,
    peer?: Measurement,
  ): void => {
    const [small, large] = [measure(table, target), measure(grown, target)];
    const label = `${name}, ${target}`;
    growth.push([large.seconds / small.seconds, label]);
    peaks.push([(small.peakBytes ?? Infinity) / 1e6, label]);
    if (peer) leads.push([peer.seconds / small.seconds, label]);
    const theirs = peer ? `${time(peer)}, ${peer.rules.toLocaleString('en')} rules` : '';
    printRow(
      name,
      target,
      time(small),
      memory(small),
      ratio(large, small),
      theirs,
      ratio(peer, small),
    );
  };
  const outcome = `${ITEM}>=${LEAST}`;
  compare('generated', questionnaire(2800), questionnaire(28_000), outcome);
  if (existsSync(BFI)) {
    const whole = readTable(readFileSync(BFI), { raw: true }).table;
    const items = {
      objects: whole.objects,
      attributes: whole.attributes.slice(0, ITEMS),
      rows: whole.rows.map((row) => row.slice(0, ITEMS)),
    };
    const { arules } = run;
    const peer = arules
      ? withFile(writeTable(items), (path) => start(arules, [path, ITEM, LEAST]))
      : undefined;
    compare('bfi, its 25 items', items, tenTimes(items), outcome, peer);
    // More than arules was asked for: ten outcomes, and three more columns.
    compare('bfi, all columns', whole, tenTimes(whole), ITEM, peer);
  }
  return [
    each('Speed of `explain` against arules', { atLeast: 100 }, leads),
    each('Peak memory of `explain`', { atMost: 256 }, peaks, ' MB'),
    each('Time of `explain` for ten times the rows', { atMost: 12 }, growth),
  ];
};
