// What a table says about new cases.
import { call } from '../core/call.ts';
import { Codec } from '../core/codec.ts';
import type { Core } from '../core/module.ts';
import { checkAttributes, checkTable } from '../core/shapes.ts';
import { cellReader, markOf } from '../input/cell-kinds.ts';
import { inputError } from '../input/faults.ts';
import { tableAt } from '../input/values.ts';
import type { AppliedCases, ApplyOptions, CaseMatch } from '../model/cases.ts';
import { GradusError } from '../model/errors.ts';
import type { StopReason, Support } from '../model/results.ts';
import type { Semantics, Table } from '../model/values.ts';
import { listed, quoted } from '../model/wording.ts';
import { isMissingCell, type ScaledCases, scaleCases } from '../scaling/meaning.ts';
import type { Scaling } from '../scaling/types.ts';
import { MAX_UINT32, wholeNumber } from './settings.ts';

/** With the `scaling` that made the table, cases are written in the original columns and values. */
export type ApplyOptionsWithScales = ApplyOptions & { readonly scaling?: Scaling };

interface Reply {
  readonly cases: readonly (Support & {
    readonly follows: Uint8Array;
    readonly matches: readonly (Omit<CaseMatch, 'degree'> & { readonly degree: number })[];
  })[];
  readonly stoppedBy?: StopReason;
}

/** The cases with the table's attributes, in its order. What claims nothing is left empty. */
function aligned(
  cases: Table,
  attributes: readonly string[],
  logic: Semantics['logic'],
): ScaledCases {
  const { bottom, top, kindOf } = cellReader(logic);
  const places = attributes.map((name) => cases.attributes.indexOf(name));
  const degreeOf = (cell = ''): string => {
    if (kindOf(cell) === 'degree') return cell;
    if (kindOf(cell) === 'mark') return markOf(cell)?.present ? top : bottom;
    return isMissingCell(cell) ? '' : cell;
  };
  const rows = cases.rows.map((row) => places.map((place) => degreeOf(row[place])));
  const unknown = cases.attributes.filter((_, index) => !places.includes(index));
  return { table: { objects: cases.objects, attributes, rows }, unknown };
}

/** Columns of the cases are matched with the original ones first, and then with the attributes. */
function inDegrees(
  cases: Table,
  table: Table,
  { scaling, logic }: ApplyOptionsWithScales,
): ScaledCases {
  if (!scaling) return aligned(cases, table.attributes, logic);
  const scaled = scaleCases(cases, scaling);
  const direct = scaled.unknown.filter((name) => table.attributes.includes(name));
  const places = direct.map((name) => cases.attributes.indexOf(name));
  const joined = {
    objects: cases.objects,
    attributes: [...direct, ...scaled.table.attributes],
    rows: cases.rows.map((row, i) => [
      ...places.map((place) => row[place] as string),
      ...(scaled.table.rows[i] ?? []),
    ]),
  };
  const unknown = scaled.unknown.filter((name) => !direct.includes(name));
  return { ...aligned(joined, table.attributes, logic), unknown };
}

function unknownNotices(
  cases: Table,
  unknown: readonly string[],
  known: readonly string[],
): string[] {
  if (unknown.length === 0) return [];
  const names = listed(unknown.map(quoted));
  if (unknown.length < cases.attributes.length) {
    return [`Left out of the cases, as the table has no such column: ${names}.`];
  }
  throw inputError(`the cases have the columns ${names}, but expected some of ${listed(known)}`);
}

/** A fault in the cases must not be looked for in the table. */
function ofCases<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof GradusError) || error.place.object === undefined) throw error;
    const message = error.message.replace(/^object /, 'case ');
    throw new GradusError(error.code, message, { case: error.place.object });
  }
}

export function apply(
  core: Core,
  table: Table,
  given: Table,
  options: ApplyOptionsWithScales = {},
): AppliedCases {
  checkTable(table);
  const cases = tableAt(given, 'cases.');
  checkAttributes(cases.attributes);
  const { table: graded, unknown } = ofCases(() => inDegrees(cases, table, options ?? {}));
  const columns = options?.scaling?.columns.map(({ column }) => column) ?? table.attributes;
  const notices = unknownNotices(cases, unknown, [...new Set(columns)]);
  // Only the values matter here, to settle the degrees.
  const values = Object.fromEntries([...new Set(graded.rows.flat())].entries());
  const codec = new Codec(options, { attributes: table.attributes, table, sets: [values] });
  const request = {
    table: codec.packTable(table),
    cases: ofCases(() => codec.packTable(graded)),
    limit: wholeNumber('matches', options?.matches ?? 10, 0, MAX_UINT32),
  };
  const reply = call<Reply>(core, codec, 'apply', request, options);
  const width = table.attributes.length;
  return {
    ...codec.vocabulary,
    notices: [...codec.vocabulary.notices, ...notices],
    cases: reply.cases.map(({ follows, full, partial, matches }, i) => ({
      name: cases.objects[i] as string,
      given: codec.set(request.cases.cells.subarray(i * width, (i + 1) * width)),
      follows: codec.set(follows),
      support: { full, partial },
      matches: matches.map(({ object, degree }) => ({ object, degree: codec.degree(degree) })),
    })),
    complete: !reply.stoppedBy,
    ...(reply.stoppedBy && { stoppedBy: reply.stoppedBy }),
  };
}
