// Reads the JSON results of an experiment's shards, and adds them up.
import { isDeepStrictEqual } from 'node:util';
import { mergeSums } from '../../api/curves.ts';
import { listed } from '../../degrees/wording.ts';
import { isObject, parseJson } from '../../formats/json.ts';
import { decode } from '../../formats/text.ts';
import { GradusError } from '../../model/errors.ts';
import type { Experiment, ExperimentSums } from '../../model/experiments.ts';
import { reading } from '../faults.ts';
import { readInput } from '../io/input.ts';

/** Which of `count` shards a result holds. */
export interface Shards {
  readonly indexes: readonly number[];
  readonly count: number;
}

export interface Outcome extends ExperimentSums {
  readonly experiment: Experiment;
  readonly shards: Shards;
}

const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0;
const isListOf = (value: unknown, is: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && value.every(is);
const hasCounts = (value: unknown, keys?: readonly string[]): boolean =>
  isObject(value) && (keys ?? Object.keys(value)).every((key) => isCount(value[key]));

function isBin(bin: unknown): boolean {
  if (!isObject(bin) || bin.tables === 0) return false;
  return (
    hasCounts(bin, ['bin', 'tables', 'steps']) && hasCounts(bin.rules) && hasCounts(bin.proved)
  );
}

function isOutcome(json: unknown): json is Outcome {
  return (
    isObject(json) &&
    json.format === 'gradus/1' &&
    isCount(json.tables) &&
    hasCounts(json.experiment, ['objects', 'attributes', 'degrees', 'tables', 'seed']) &&
    isObject(json.shards) &&
    isCount(json.shards.count) &&
    isListOf(json.shards.indexes, isCount) &&
    isListOf(json.bins, isBin)
  );
}

function readOutcome(bytes: Uint8Array, earlier: readonly Outcome[]): Outcome {
  const refusal = (problem: string): GradusError => new GradusError('input', problem);
  const outcome = parseJson(decode(bytes).text);
  if (!isOutcome(outcome)) throw refusal('expected a result of `gradus experiment --format json`');
  const [first = outcome] = earlier;
  if (!isDeepStrictEqual(first.experiment, outcome.experiment)) {
    throw refusal('its settings differ from those of the first file');
  }
  const { count, indexes } = outcome.shards;
  if (count !== first.shards.count) {
    throw refusal(
      `it is of a run cut in ${count}, but the first file of one cut in ${first.shards.count}`,
    );
  }
  const twice = earlier.flatMap(({ shards }) => shards.indexes).filter((i) => indexes.includes(i));
  if (twice.length > 0) throw refusal(`shard ${listed(twice.map(String))} is given twice`);
  return outcome;
}

export function mergeShards(paths: readonly string[]): Outcome {
  const parts: Outcome[] = [];
  for (const { name, bytes } of paths.map(readInput)) {
    parts.push(reading(name, () => readOutcome(bytes, parts)));
  }
  const { experiment, shards } = parts[0] as Outcome;
  const indexes = parts.flatMap((part) => part.shards.indexes).sort((a, b) => a - b);
  return { ...mergeSums(parts), experiment, shards: { indexes, count: shards.count } };
}
