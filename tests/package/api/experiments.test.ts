import { describe, expect, test } from 'vitest';
import { curvesOf, FIGURES, load, mergeSums } from '../../../wasm/src/index.ts';
import { faultOf } from '../formats/samples.ts';

const gradus = await load();
const small = {
  objects: 3,
  attributes: 4,
  degrees: 5,
  seed: 9,
  tables: 40,
  density: [10, 90],
  bins: 5,
};

describe('experiments', () => {
  test('add up to the same however they are split', () => {
    const whole = gradus.experiment(small);
    const shard = (index, range) =>
      gradus.experiment(small, { shard: { index, count: 3 }, ...range });
    expect(whole.tables).toBe(40);
    expect(mergeSums([shard(3), shard(1), shard(2, { to: 17 }), shard(2, { from: 17 })])).toEqual(
      whole,
    );
  });

  test('measure the bases of the tables that randomTable gives', () => {
    const table = gradus.randomTable({ ...small, index: 7 });
    const size = (options) => gradus.base(table, { degrees: 5, ...options }).rules.length;
    const settings = { ...small, minimal: true };
    const curves = curvesOf(settings, gradus.experiment(settings, { from: 7, to: 8 }));
    expect(Object.fromEntries(curves.map(({ curve, points }) => [curve, points[0].size]))).toEqual({
      globalization: size({ hedge: 'globalization' }),
      'godel-unlowered': size({ logic: 'godel', lower: false }),
      godel: size({ logic: 'godel' }),
      lukasiewicz: size({}),
      'godel-minimal': size({ logic: 'godel', minimal: true }),
      'lukasiewicz-minimal': size({ minimal: true }),
    });
    const total = table.rows.flat().reduce((sum, degree) => sum + Number(degree), 0);
    expect(curves[5].points).toMatchObject([{ density: expect.closeTo(total / 0.12), proved: 1 }]);
  });

  test("come within 8% of the paper's Figure 1 at half density", () => {
    const { experiment, published } = FIGURES[1];
    const settings = { ...experiment, density: 50, tables: 300, bins: 1 };
    const curves = curvesOf(settings, gradus.experiment(settings));
    expect(published).toHaveLength(3);
    for (const { curve, points } of published) {
      const theirs = points.find(({ density }) => density === 50.4).size;
      const ours = curves.find((each) => each.curve === curve).points[0].size;
      expect(Math.abs(ours / theirs - 1)).toBeLessThan(0.08);
    }
  });

  test('keep the finished tables when they are stopped', () => {
    const endless = { ...small, tables: 1e9 };
    const cancelled = gradus.experiment(endless, { onProgress: () => 'stop' });
    expect(cancelled.stoppedBy).toBe('cancelled');
    expect(cancelled.bins).toEqual(gradus.experiment(endless, { to: cancelled.tables }).bins);
    const hard = { ...endless, objects: 200, attributes: 60, density: 50 };
    expect(gradus.experiment(hard, { timeLimit: 0.05 })).toMatchObject({
      tables: 0,
      stoppedBy: 'time-limit',
    });
  });

  test.each([
    ['objects', 0],
    ['degrees', 257],
    ['seed', 1.5],
    ['tables', undefined],
    ['density', [60, 40]],
    ['generator', 'normal'],
    ['bins', '5'],
  ])('name a wrong %s', (option, value) => {
    expect(faultOf(() => gradus.experiment({ ...small, [option]: value })).place).toEqual({
      option,
    });
  });

  test('refuse a shard that is not one of the count', () => {
    expect(faultOf(() => gradus.experiment(small, { shard: { index: 0, count: 2 } })).code).toBe(
      'option',
    );
  });
});
