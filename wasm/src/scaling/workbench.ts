// Scaling by trial and error, as in a dialog: the table is examined once, and tried many times.

import { GradusError } from '../model/errors.ts';
import type { Table } from '../model/values.ts';
import { type ScaledInDetail, scaleInDetail } from './apply.ts';
import { scaledCell } from './cases.ts';
import { distinctValues, valueKey } from './column.ts';
import { type Histogram, histogramOf } from './histogram.ts';
import { type Gaps, gapsOf, missingTexts } from './missing.ts';
import { plan, proposeColumn } from './plan.ts';
import { type Profile, profilesOf, ratingStep } from './profile.ts';
import { proposedDegrees } from './proposed-degrees.ts';
import { scalersOf } from './scalers.ts';
import type { ColumnScale, ScaleKind, Scaling } from './types.ts';

/** What one scale makes of its column. */
export interface Sample {
  readonly holds: Profile['holds'];
  /** How many different values the column has. */
  readonly values: number;
  readonly histogram?: Histogram;
  /** Some of the values, spread over their range, as objects with their degrees. */
  readonly table?: Table;
  readonly problem?: string;
  /** The other columns that this scale would fit, and that do not have it. */
  readonly alike: readonly string[];
}

export interface Draft {
  readonly scaling: Scaling;
  /** Absent if there is no missing cell, or if a scale is faulty. */
  readonly gaps?: Omit<Gaps, 'columnsOf'>;
}

const SAMPLES = 7;
/** Objects with missing cells are left out unless they are more than this share. */
const MOST_LEFT_OUT = 0.25;
const ORDERED: readonly ScaleKind[] = ['rating', 'ordinal', 'interordinal'];

function spread<Item>(items: readonly Item[]): readonly Item[] {
  if (items.length <= SAMPLES) return items;
  const step = (items.length - 1) / (SAMPLES - 1);
  return Array.from({ length: SAMPLES }, (_, i) => items[Math.round(i * step)] as Item);
}

export function problemOf(error: unknown): string {
  if (error instanceof GradusError) return error.message;
  throw error;
}

export class Workbench {
  private readonly profiles: Profile[];

  constructor(private readonly table: Table) {
    this.profiles = profilesOf(table);
  }

  /** Fills in all that `given` leaves open, the number of degrees and the fate of missing cells too. */
  draft(given: Partial<Scaling>): Draft {
    const { planned, scaling: filled } = plan(this.table, given, this.profiles);
    const scaling = { ...filled, degrees: given.degrees ?? proposedDegrees(planned) };
    const places = planned.map(([{ index }]) => index);
    try {
      const missing = missingTexts(this.table, scalersOf(scaling), places);
      const { columnsOf, ...gaps } = gapsOf(this.table, missing, places);
      if (gaps.cells === 0) return { scaling };
      const isFew = gaps.objects <= MOST_LEFT_OUT * columnsOf.length;
      return { scaling: { ...scaling, missing: given.missing ?? (isFew ? 'skip' : 'zero') }, gaps };
    } catch (error) {
      problemOf(error);
      return { scaling };
    }
  }

  apply(scaling: Scaling): ScaledInDetail {
    return scaleInDetail(this.table, scaling, this.profiles);
  }

  /** Words in no known order are listed as they come, with those of like columns, to be put in order. */
  propose(name: string, kind: ScaleKind): ColumnScale {
    const scale = proposeColumn(this.table, name, kind, this.profiles);
    const { holds, values } = this.profile(name);
    if (!ORDERED.includes(kind) || (scale.values && holds !== 'ladder')) return scale;
    const words = new Map(values.map((value) => [valueKey(value), value]));
    for (const other of holds === 'words' ? this.profiles : []) {
      const shared = other.values.filter((value) => words.has(valueKey(value)));
      if (other.holds !== 'words' || shared.length < Math.max(2, other.values.length / 2)) continue;
      for (const value of other.values)
        if (!words.has(valueKey(value))) words.set(valueKey(value), value);
    }
    return { column: name, kind, values: [...words.values()] };
  }

  /** `scale` is one of the scaling's. */
  sample(scale: ColumnScale, { degrees, columns }: Scaling): Sample {
    const profile = this.profile(scale.column);
    const { holds, index, answers } = profile;
    const seen = distinctValues(answers);
    const facts = { holds, values: seen.length, histogram: histogramOf(profile, scale), alike: [] };
    const opposite = columns.filter(
      (one) => one.kind === 'opposite' && one.column === scale.column,
    );
    try {
      const scalers = scalersOf({ degrees, columns: [scale, ...opposite] });
      const [scaler] = scalers;
      const stray = answers.texts.find((text) => !scaler?.rowOf(text));
      if (scaler && stray !== undefined)
        scaledCell(
          scaler,
          this.table,
          this.table.rows.findIndex((row) => row[index] === stray),
          index,
        );
      const objects = spread(ORDERED.includes(scale.kind) ? (scale.values ?? seen) : seen);
      const attributes = scalers.flatMap((one) => one.attributes);
      const rows = objects.map((value) => scalers.flatMap((one) => one.rowOf(value) ?? []));
      return { ...facts, table: { objects, attributes, rows }, alike: this.alike(scale, columns) };
    } catch (error) {
      return { ...facts, problem: problemOf(error) };
    }
  }

  private profile(name: string): Profile {
    return this.profiles[this.table.attributes.indexOf(name)] as Profile;
  }

  private alike(
    { column, kind, values = [] }: ColumnScale,
    scales: readonly ColumnScale[],
  ): string[] {
    const isRange = kind === 'range' && ratingStep(this.profile(column).answers);
    if (!ORDERED.includes(kind) && !isRange) return [];
    const levels = new Set(values.map(valueKey));
    const [from = 0, to = 0] = values.map(Number).sort((a, b) => a - b);
    const fits = ({ span, answers }: Profile): boolean =>
      answers.filled > 0 &&
      answers.texts.every((text) =>
        isRange ? span && +text >= from && +text <= to : levels.has(valueKey(text)),
      );
    const isSame = (scale: ColumnScale): boolean =>
      scale.kind === kind && scale.values?.join() === values.join();
    const settled = new Set(
      scales.flatMap((scale) => (isSame(scale) || scale.kind === 'skip' ? scale.column : [])),
    );
    return this.profiles
      .filter((one) => !settled.has(one.name) && fits(one))
      .map(({ name }) => name);
  }
}
