import { describe, expect, test } from 'vitest';
import { load } from '../../../wasm/src/api/gradus.ts';
import cases from '../fixtures/small-tables.json' with { type: 'json' };

const gradus = await load();

function tableOf(rows) {
  const objects = rows.map((_, x) => `x${x + 1}`);
  return { objects, attributes: rows[0].map((_, y) => `y${y + 1}`), rows };
}

describe('the smallest base', () => {
  test.each(cases.map((known, index) => [index + 1, known]))(
    'of small table %i has the known size, proved',
    (_, { rows, logic, degrees, hedge, minimalSize }) => {
      const base = gradus.base(tableOf(rows), { logic, degrees, hedge, minimal: true });
      expect(base).toMatchObject({ complete: true, minimal: true, lowerBound: minimalSize });
      expect(base.rules).toHaveLength(minimalSize);
    },
  );
});
