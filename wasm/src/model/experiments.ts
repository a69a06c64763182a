// Random tables, and experiments on the sizes of their bases.
import type { Limits, StopReason } from './results.ts';
import type { Table, Vocabulary } from './values.ts';

/** An endless series of random tables. Table i depends on these settings and on i alone. */
export interface RandomTables {
  readonly objects: number;
  readonly attributes: number;
  /** The size of an equidistant chain. */
  readonly degrees: number;
  /** A whole number from 0 to 2^32 − 1. */
  readonly seed: number;
  /**
   * How each cell is drawn. `uniform`, the default, favours no table over another of the same
   * density; at 50% all degrees are equally likely. `binomial` counts successes in `degrees` − 1
   * trials, so cells gather around the density.
   */
  readonly generator?: 'uniform' | 'binomial';
  /** The expected density in percent, or a range from which each table draws it. Default: 50. */
  readonly density?: number | readonly [number, number];
}

export interface RandomTableOptions extends RandomTables {
  /** Which table of the series. Default: 0. */
  readonly index?: number;
}

export interface RandomTable extends Table, Vocabulary {}

/** All but `globalization` use the identity hedge. `unlowered` is `lower: false`. */
export type Curve =
  | 'globalization'
  | 'godel'
  | 'godel-unlowered'
  | 'lukasiewicz'
  | 'godel-minimal'
  | 'lukasiewicz-minimal';

export interface Experiment extends RandomTables {
  /** How many tables. */
  readonly tables: number;
  /** Into how many equal bins 0–100% is cut. Default: 50. */
  readonly bins?: number;
  /** Adds the two curves of minimal sizes. */
  readonly minimal?: boolean;
}

/** Which of an experiment's tables to run. Default: all. */
export interface ExperimentOptions extends Limits {
  /** Table indexes from `from` up to but without `to`. */
  readonly from?: number;
  readonly to?: number;
  /** Of those, every `count`-th: the ones whose index leaves `index` − 1. `index` is from 1. */
  readonly shard?: { readonly index: number; readonly count: number };
}

/** Whole numbers only, so that parts add up to the same in any order. */
export interface BinSums {
  /** It holds densities from bin / bins up to (bin + 1) / bins; the last also holds 100%. */
  readonly bin: number;
  readonly tables: number;
  /** The sum of the tables' cells, in steps of the chain. */
  readonly steps: number;
  /** The sum of the bases' sizes. */
  readonly rules: Readonly<Partial<Record<Curve, number>>>;
  /** For the minimal curves, how many of the sizes were proved minimal. */
  readonly proved: Readonly<Partial<Record<Curve, number>>>;
}

export interface ExperimentSums extends Vocabulary {
  /** How many tables were run. */
  readonly tables: number;
  /** Ascending; empty bins are left out. */
  readonly bins: readonly BinSums[];
  /** Set when the run was cut short. The sums then hold the tables that were finished. */
  readonly stoppedBy?: StopReason;
}

export interface CurvePoint {
  /** The mean density of a bin's tables, in percent. */
  readonly density: number;
  /** The mean size of their bases. */
  readonly size: number;
}

export interface MeasuredCurve {
  readonly curve: Curve;
  /** In words, for a legend. */
  readonly label: string;
  readonly points: readonly (CurvePoint & { readonly tables: number; readonly proved?: number })[];
}

/** One of the paper's figures. */
export interface Figure {
  readonly title: string;
  /** The paper's sizes and count, with our generator, as the paper does not give its own. */
  readonly experiment: Experiment;
  /** The paper's points, each curve under the name of ours that corresponds to it. */
  readonly published: readonly {
    readonly curve: Curve;
    readonly label: string;
    readonly points: readonly CurvePoint[];
  }[];
  readonly credit: string;
}
