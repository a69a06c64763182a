import type { Gradus } from '../../../../wasm/src/api/gradus.ts';
import { looksLikeJson, parseJson } from '../../../../wasm/src/formats/json.ts';
import { decode } from '../../../../wasm/src/formats/text.ts';
import { GradusError } from '../../../../wasm/src/model/errors.ts';
import { bytesOf } from '../shared/tasks.ts';
import { isOutcome, type Outcome, outcomeCsv, outcomeJson } from './outcome.ts';

async function readOutcomeFile(_gradus: Gradus, file: Blob): Promise<Outcome> {
  const { text } = decode(await bytesOf(file));
  const json = looksLikeJson(text) && parseJson(text);
  if (!isOutcome(json)) {
    throw new GradusError(
      'input',
      'expected the JSON that this view or `gradus experiment --format json` writes',
    );
  }
  const { experiment, bins } = json as Outcome;
  return { experiment, bins };
}

function outcomeText(gradus: Gradus, outcome: Outcome, format: 'csv' | 'json'): string {
  if (format === 'csv') return outcomeCsv(outcome);
  return outcomeJson(outcome, gradus.experiment(outcome.experiment, { from: 0, to: 0 }));
}

export const tasks = { readOutcomeFile, outcomeText };
