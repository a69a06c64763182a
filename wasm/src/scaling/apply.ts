import { checkSize } from '../input/faults.ts';
import { tableAt } from '../input/values.ts';
import type { Degree, Table } from '../model/values.ts';
import { counted, listed, quoted } from '../model/wording.ts';
import { namesOf, scaledCell } from './cases.ts';
import { type Loss, lossesOf } from './losses.ts';
import { type Gaps, gapsOf, missingTexts, settle } from './missing.ts';
import { plan } from './plan.ts';
import { type Profile, profilesOf } from './profile.ts';
import { type ReadyScaler, scalersOf } from './scalers.ts';
import type { Scaled, Scaling } from './types.ts';

/** A result with what the dialog shows beside it. */
export interface ScaledInDetail extends Scaled {
  readonly losses: readonly Loss[];
  readonly gaps: Gaps;
  /** The source's rows that became objects. */
  readonly kept: readonly number[];
}

/** So many notices of loss are given in full. */
const MOST_LOSSES = 8;

function noticesOf(losses: readonly Loss[], scalers: readonly ReadyScaler[]): string[] {
  const more = losses.slice(MOST_LOSSES).map(({ column }) => quoted(column));
  const used = new Set(
    scalers.flatMap(({ attributes, scale }) =>
      attributes.length > 0 || scale.kind === 'names' ? scale.column : [],
    ),
  );
  const unused = new Set(
    scalers.flatMap(({ scale }) => (used.has(scale.column) ? [] : quoted(scale.column))),
  );
  return [
    ...losses.slice(0, MOST_LOSSES).map(({ notice }) => notice),
    ...(more.length > 0
      ? [`Scaling also loses something of ${counted(more.length, 'more column')}: ${listed(more)}.`]
      : []),
    ...(unused.size > 0 ? [`Left out: ${listed([...unused])}.`] : []),
  ];
}

export function scaleInDetail(
  table: Table,
  given: Partial<Scaling>,
  profiles: Profile[] = profilesOf(table),
): ScaledInDetail {
  const { planned, scaling } = plan(table, given, profiles);
  const scalers = scalersOf(scaling);
  const places = planned.map(([{ index }]) => index);
  const sources = scalers.flatMap(({ attributes }, i) => attributes.map(() => places[i] as number));
  checkSize(table.rows.length, sources.length);
  const missing = missingTexts(table, scalers, places);
  const gaps = gapsOf(table, missing, places);
  const { kept, notices } = settle(table, gaps, scaling);

  const rows = kept.map((): Degree[] => []);
  scalers.forEach((scaler, i) => {
    if (scaler.attributes.length === 0) return;
    const place = places[i] as number;
    const known = new Map<string, readonly Degree[]>();
    if (scaler.negates && scaler.isMissing('') && !missing[i]?.has(''))
      known.set(
        '',
        scaler.attributes.map(() => '1'),
      );
    kept.forEach((object, at) => {
      const cell = table.rows[object]?.[place] as string;
      const degrees = known.get(cell) ?? scaledCell(scaler, table, object, place);
      known.set(cell, degrees);
      rows[at]?.push(...degrees);
    });
  });

  const names = namesOf(table, scaling);
  const objects = kept.map((object) => names[object] as string);
  const attributes = scalers.flatMap((scaler) => scaler.attributes);
  const losses = lossesOf(planned, scalers, scaling.degrees);
  return {
    table: { objects, attributes, rows },
    scaling,
    sources,
    notices: [...noticesOf(losses, scalers), ...notices],
    losses,
    gaps,
    kept,
  };
}

/** Turns a many-valued table into degrees. What `given` leaves open is proposed. */
export function applyScaling(source: Table, given: Partial<Scaling> = {}): Scaled {
  const { table, scaling, sources, notices } = scaleInDetail(tableAt(source), given);
  return { table, scaling, sources, notices };
}
