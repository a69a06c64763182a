// Reads the JSON results of an experiment's shards, and adds them up.
import { isDeepStrictEqual } from 'node:util';
import { mergeSums } from '../../figures/curves.ts';
import { isOutcome, isShards, type Shards, sumsOf } from '../../formats/experiment.ts';
import { isObject, parseJson } from '../../input/json.ts';
import { decode } from '../../input/text.ts';
import { GradusError } from '../../model/errors.ts';
import type { Experiment, ExperimentSums } from '../../model/experiments.ts';
import { listed } from '../../model/wording.ts';
import { reading } from '../faults.ts';
import { readInput } from '../io/input.ts';

export interface Run extends ExperimentSums {
  readonly experiment: Experiment;
  readonly shards: Shards;
}

function isRun(json: unknown): json is Run {
  if (!isObject(json) || json.format !== 'gradus/1' || !isShards(json.shards)) return false;
  const { tables } = json;
  return isOutcome(json) && tables === sumsOf(json).tables;
}

function readRun(bytes: Uint8Array, earlier: readonly Run[]): Run {
  const refusal = (problem: string): GradusError => new GradusError('input', problem);
  const outcome = parseJson(decode(bytes).text);
  if (!isRun(outcome)) throw refusal('expected a result of `gradus experiment --format json`');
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

export function mergeShards(paths: readonly string[]): Run {
  const parts: Run[] = [];
  for (const { name, bytes } of paths.map(readInput)) {
    parts.push(reading(name, () => readRun(bytes, parts)));
  }
  const { experiment, shards } = parts[0] as Run;
  const indexes = parts.flatMap((part) => part.shards.indexes).sort((a, b) => a - b);
  return { ...mergeSums(parts), experiment, shards: { indexes, count: shards.count } };
}
