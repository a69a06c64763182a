import {
  type Gradus,
  jsonDocument,
  type Outcome,
  outcomeCsv,
  outcomeFields,
  sumsOf,
} from '../../../../wasm/src/internal.ts';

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

export const tasks = { outcomeText };
