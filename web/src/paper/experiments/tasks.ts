import type { Gradus } from '../../../../wasm/src/api/gradus.ts';
import {
  isOutcome,
  type Outcome,
  outcomeCsv,
  outcomeFields,
  sumsOf,
} from '../../../../wasm/src/formats/experiment.ts';
import { jsonDocument, looksLikeJson, parseJson } from '../../../../wasm/src/input/json.ts';
import { decode } from '../../../../wasm/src/input/text.ts';
import { GradusError } from '../../../../wasm/src/model/errors.ts';
import { bytesOf } from '../shared/tasks.ts';

async function readOutcomeFile(_gradus: Gradus, file: Blob): Promise<Outcome> {
  const { text } = decode(await bytesOf(file));
  const json = looksLikeJson(text) && parseJson(text);
  if (!isOutcome(json)) {
    throw new GradusError(
      'input',
      'expected the JSON that this view or `gradus experiment --format json` writes',
    );
  }
  const { experiment, bins } = json;
  return { experiment, bins };
}

function outcomeText(gradus: Gradus, outcome: Outcome, format: 'csv' | 'json'): string {
  if (format === 'csv') return outcomeCsv(outcome).join('');
  const { degrees, attributes } = gradus.experiment(outcome.experiment, { from: 0, to: 0 });
  const complete = sumsOf(outcome).tables === outcome.experiment.tables;
  const shards = { indexes: [1], count: 1 };
  const chunks = jsonDocument([
    ...Object.entries({ format: 'gradus/1', degrees, attributes }),
    ...outcomeFields(outcome, { shards, complete, stoppedBy: complete ? undefined : 'cancelled' }),
  ]);
  return [...chunks].join('');
}

export const tasks = { readOutcomeFile, outcomeText };
