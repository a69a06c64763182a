// From flags and files to the values that the API takes.
import { existsSync } from 'node:fs';
import { equidistantNames } from '../degrees/chain.ts';
import { logicNamed } from '../degrees/scale.ts';
import {
  readLogic,
  readTable,
  readTheory,
  type TableReading,
  type TheoryReading,
  withSavedDegrees,
} from '../formats/index.ts';
import { looksLikeJson } from '../input/json.ts';
import { decode } from '../input/text.ts';
import type { Semantics, Table } from '../model/values.ts';
import { type Project, readProject } from '../project/index.ts';
import { applyScaling, formatColumnScale, readColumnScale, roundTable } from '../scaling/index.ts';
import { locating, noticesWithFlags, type Origin, reading } from './faults.ts';
import { type Input, readInput } from './io/input.ts';
import { tell, tellNotices } from './io/terminal.ts';
import type { LogicFlags, ReadingFlags, TableFlags } from './options.ts';

function logicOf(text: string): Semantics['logic'] {
  try {
    return logicNamed(text);
  } catch (error) {
    if (!(text === '-' || /[./]/.test(text) || existsSync(text))) throw error;
    const { name, bytes } = readInput(text);
    return reading(name, () => readLogic(bytes));
  }
}

/** What the flags say, and no more. */
export function semanticsOf({ logic, degrees, hedge }: LogicFlags): Semantics {
  return {
    ...(logic !== undefined && { logic: logicOf(logic) }),
    ...(degrees !== undefined && { degrees }),
    ...(hedge !== undefined && { hedge }),
  };
}

/** Flags overrule a project's settings. A logic file brings its own degrees. */
export function overruled(saved: Semantics | undefined, given: Semantics): Semantics {
  const { degrees, ...rest } = saved ?? {};
  return { ...(typeof given.logic === 'object' ? rest : saved), ...given };
}

function tellUnderstood(name: string, understood: object, flags: ReadingFlags): void {
  const guesses = Object.entries(understood).map(
    ([key, value]) =>
      `${key.replace(/[A-Z]/, (c) => ` ${c.toLowerCase()}`)} ${JSON.stringify(value)}`,
  );
  if (flags.verbose) tell(`${name}: read with ${guesses.join(', ')}`);
}

/** The table as it stands in the file. `raw` keeps words such as `yes` and `NA` as they are. */
export function rawTableOf(
  { name, bytes }: Input,
  flags: ReadingFlags,
  how: { readonly logic?: Semantics['logic']; readonly raw?: boolean },
): TableReading & Origin {
  const read = reading(name, () =>
    readTable(bytes, { ...flags, ...how, format: flags.tableFormat }),
  );
  tellUnderstood(name, read.understood, flags);
  tellNotices(noticesWithFlags(read));
  return { ...read, name };
}

export interface TableInput extends Origin {
  readonly table: Table;
  readonly semantics: Semantics;
  /** The degrees that the file was saved with. */
  readonly degrees?: readonly string[];
  readonly scaling?: Project['scaling'];
  readonly isProject?: boolean;
}

/** A project that was scaled before starts again from its original values and scales. */
function scaled(
  table: Table,
  { scale: specs = [], missing }: TableFlags,
  degrees?: number,
  before?: Project['scaling'],
): Pick<TableInput, 'table' | 'scaling' | 'degrees'> {
  const source = before?.source ?? table;
  const asked = specs.filter((spec) => spec !== 'auto').map(readColumnScale);
  const kept = specs.includes('auto') ? undefined : before;
  // An opposite is added to a column's scales, where any other kind replaces them.
  const others = kept?.columns.filter(({ column, kind }) =>
    asked.every((one) => one.column !== column || (one.kind === 'opposite' && kind !== 'opposite')),
  );
  const columns = [...(others ?? []), ...asked];
  const made = applyScaling(source, {
    columns,
    degrees: degrees ?? kept?.degrees,
    missing: missing ?? kept?.missing,
  });
  const { scaling } = made;
  const applied = scaling.columns.map(formatColumnScale).join(' ');
  const withFlag = (notice: string): string => {
    if (/degrees would keep them \w+\.$/.test(notice)) return `${notice} (see --degrees)`;
    const isUnasked = !scaling.missing && notice.startsWith('Gave degree 0');
    return isUnasked ? `${notice} To leave those objects out, add --missing skip.` : notice;
  };
  tellNotices([
    `Scaled to ${scaling.degrees} degrees as: ${applied}`,
    ...made.notices.map(withFlag),
  ]);
  return {
    table: made.table,
    scaling: { ...scaling, source },
    degrees: equidistantNames(scaling.degrees),
  };
}

/** Reads a table, then scales and rounds it if the flags ask for that. */
export function tableOf(input: Input, flags: TableFlags, given: Semantics): TableInput {
  const read = rawTableOf(input, flags, { logic: given.logic, raw: flags.scale !== undefined });
  let result: TableInput = {
    ...read,
    semantics: overruled(read.semantics, given),
    isProject: read.semantics !== undefined,
  };
  return locating({ table: read }, () => {
    if (flags.scale) {
      const size = typeof given.degrees === 'number' ? given.degrees : given.degrees?.length;
      // Only a project brings settings. Its degrees were those of the table that is now replaced.
      const before =
        read.semantics && !flags.transpose ? readProject(input.bytes).scaling : undefined;
      const semantics = overruled({ ...read.semantics, degrees: undefined }, given);
      const made = scaled(read.table, flags, flags.round ?? size, before);
      // Once objects are left out, the others are no longer at their lines' places.
      const lines = made.table.rows.length === read.table.rows.length ? read.lines : [];
      result = { ...result, semantics, ...made, lines };
    }
    if (flags.round === undefined) return result;
    const { table, notices } = roundTable(result.table, flags.round);
    tellNotices(notices);
    const semantics = { ...result.semantics, degrees: given.degrees ?? flags.round };
    return { ...result, table, semantics };
  });
}

export type RulesInput = TheoryReading & Origin & { readonly semantics: Semantics };

/** `attributes` and `scaling` are those of a table that the rules are about. */
export function rulesOf(
  { name, bytes }: Input,
  flags: ReadingFlags,
  given: Semantics,
  attributes?: readonly string[],
  scaling?: TableInput['scaling'],
): RulesInput {
  const { rulesFormat: format, encoding } = flags;
  const read = reading(name, () => {
    // Knowing the logic, the reader can point at a bad degree. JSON may bring its own.
    const isJson = looksLikeJson(decode(bytes, encoding).text);
    const logic = given.logic ?? (isJson ? undefined : 'lukasiewicz');
    return readTheory(bytes, { format, encoding, attributes, scaling, ...(logic && { logic }) });
  });
  tellUnderstood(name, read.understood, flags);
  tellNotices(read.notices);
  return { ...read, name, semantics: overruled(read.semantics, given) };
}

/** For the commands whose one input is a table. */
export function loadTable(path: string, flags: TableFlags): TableInput {
  const given = semanticsOf(flags);
  const file = readInput(path);
  const input = tableOf(file, flags, given);
  const semantics = withSavedDegrees(input.semantics, input.degrees, input.table);
  // A project's scales describe its table as long as no flag changes that.
  const isAsSaved = input.isProject && !flags.scale && !flags.round && !flags.transpose;
  return { ...input, semantics, ...(isAsSaved && { scaling: readProject(file.bytes).scaling }) };
}
