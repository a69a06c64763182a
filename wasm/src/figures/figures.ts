// The paper's two experiments as presets, with the points that it published.
import type { Figure } from '../model/experiments.ts';

const credit =
  'V. Vychodil, Computing sets of graded attribute implications with witnessed non-redundancy, Information Sciences 351 (2016)';

type Columns = Record<'densities' | 'globalization' | 'godel' | 'lukasiewicz', readonly number[]>;

function published({ densities, globalization, godel, lukasiewicz }: Columns): Figure['published'] {
  const curves = [
    ['globalization', 'Globalization', globalization],
    ['godel-unlowered', 'Gödel', godel],
    ['lukasiewicz', 'Łukasiewicz', lukasiewicz],
  ] as const;
  return curves.map(([curve, label, sizes]) => ({
    curve,
    label: `${label} (paper)`,
    points: sizes.map((size, i) => ({ density: densities[i] as number, size })),
  }));
}

export const FIGURES: Readonly<Record<1 | 2, Figure>> = {
  1: {
    title: 'Figure 1: 5 objects, 10 attributes, 11 degrees',
    experiment: {
      objects: 5,
      attributes: 10,
      degrees: 11,
      tables: 58_300,
      seed: 1,
      generator: 'uniform',
      density: [4, 58],
      bins: 50,
    },
    published: published({
      densities: [
        4.4, 6.4, 8.4, 10.4, 12.4, 14.4, 16.4, 18.4, 20.4, 22.4, 24.4, 26.4, 28.4, 30.4, 32.4, 34.4,
        36.4, 38.4, 40.4, 42.4, 44.4, 46.4, 48.4, 50.4, 52.4, 54.4, 56.4, 58.4,
      ],
      globalization: [
        27.08333, 27.36377, 27.19948, 26.95884, 26.95452, 29.89208, 36.13858, 38.48821, 39.72961,
        40.85608, 42.12439, 43.53862, 45.08374, 46.9605, 48.60913, 50.02156, 51.18034, 52.11296,
        52.84335, 53.44925, 53.96968, 54.25108, 54.13446, 53.97172, 53.91469, 53.80597, 52.46154,
        51.125,
      ],
      godel: [
        26.97222, 27.0428, 26.65366, 26.21883, 26.27337, 31.71878, 42.56228, 46.21883, 48.429,
        51.58438, 56.18126, 60.71172, 64.98307, 69.7375, 74.03585, 77.82301, 80.88539, 83.41415,
        85.58308, 87.18458, 88.46551, 89.49138, 89.57669, 89.53737, 89.11848, 87.8806, 88.03846,
        85.5,
      ],
      lukasiewicz: [
        21.86111, 22.13124, 22.0954, 21.90983, 21.82262, 23.35893, 26.87926, 28.31129, 29.24769,
        30.34321, 31.57411, 32.83738, 33.9734, 35.33632, 36.4141, 37.17894, 37.59591, 37.63145,
        37.58626, 37.48308, 37.24825, 36.78017, 36.45319, 35.64848, 34.58768, 34.59701, 33.26923,
        31.75,
      ],
    }),
    credit,
  },
  2: {
    title: 'Figure 2: 20 objects, 50 attributes, 5 degrees, sparse',
    experiment: {
      objects: 20,
      attributes: 50,
      degrees: 5,
      tables: 300,
      seed: 1,
      generator: 'binomial',
      density: 6,
      bins: 2000,
    },
    published: published({
      densities: [
        5.325, 5.375, 5.425, 5.475, 5.525, 5.575, 5.625, 5.675, 5.725, 5.775, 5.825, 5.875, 5.925,
        5.975, 6.025, 6.075, 6.125, 6.175, 6.225, 6.275, 6.325, 6.375, 6.425, 6.475, 6.525, 6.575,
        6.625, 6.675, 6.725, 6.775, 6.825,
      ],
      globalization: [
        843, 903.1667, 889.4286, 843.75, 900.8333, 946.1429, 969.6364, 940.9444, 942.5, 946,
        943.2381, 942.3333, 939.5581, 942.3, 962.5106, 976.8444, 963.7059, 949.6182, 958.9048,
        977.0952, 972.0357, 980.0455, 1013.2632, 1002.6364, 967.3077, 981.6667, 1011.3846, 990.6667,
        979.6667, 1048, 1043,
      ],
      godel: [
        874.5, 935.3333, 920.4286, 873, 932, 978.0714, 1001.8182, 972.8889, 974, 978.0952, 974.4762,
        972.5333, 969.4419, 972.075, 991.9362, 1006.4889, 993.3137, 978.3273, 986.7381, 1004.6429,
        1000.3214, 1007.3636, 1040, 1030, 992.5385, 1006, 1036.6923, 1016.8333, 1003, 1073, 1062,
      ],
      lukasiewicz: [
        806.5, 870.3333, 859.7143, 815, 870.5, 914.5, 937.8182, 909.8889, 912, 916.2381, 912.0476,
        912.2, 909.3721, 911.825, 931.6809, 946.8, 933.3137, 919.0727, 927.6905, 947.3095, 944.3571,
        951.0909, 984.3158, 974.9091, 938.5385, 951.0667, 981.6923, 958.8333, 943.6667, 1011, 1016,
      ],
    }),
    credit,
  },
};
