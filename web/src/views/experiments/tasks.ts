import {
  decode,
  type Gradus,
  GradusError,
  isOutcome,
  jsonDocument,
  looksLikeJson,
  type Outcome,
  outcomeCsv,
  outcomeFields,
  parseJson,
  sumsOf,
} from '../../../../wasm/src/internal.ts';
import { bytesOf } from '../../components/document/tasks.ts';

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
