import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  type Base,
  counted,
  degreeIn,
  formatSet,
  type GradedSet,
  grouped,
  logicLine,
  type Semantics,
  type Systems,
} from '../../../../wasm/src/internal.ts';
import { Pager, useFirst } from '../../components/controls.tsx';
import { GradedSetView, Scroller } from '../../components/index.ts';
import type { Offer } from '../../files/exporting/offers.ts';
import { look } from '../../store/look.ts';
import { isCount } from '../../store/shapes.ts';

const PER_PAGE = 8;

const wantedPage = look('pseudo-intents:page', isCount, 0);

function summaryOf({ systems, complete }: Systems): string {
  const sizes = new Map<number, number>();
  for (const { length } of systems) sizes.set(length, (sizes.get(length) ?? 0) + 1);
  const parts = Array.from(sizes, ([size, count]) => `${grouped(count)} of size ${size}`);
  const [only] = sizes.keys();
  const all = systems.length === 1 ? ', of size' : ', all of size';
  const bySize = sizes.size === 1 ? `${all} ${only}` : `: ${parts.join(', ')}`;
  const count = counted(systems.length, 'system');
  return complete
    ? `This table has ${count}${bySize}.`
    : `The search stopped at ${count}${bySize}. There may be more, and smaller ones.`;
}

/** The forms of `gradus systems`. A table has no place to say that it is incomplete. */
export function systemsOffer(found?: Systems, semantics: Semantics = {}): Offer<'text' | 'csv'> {
  const label = 'Systems';
  if (!found) return { label, formats: ['text'], about: 'No systems are on the screen.' };
  const { systems, attributes, degrees } = found;
  const about = `Systems of pseudo-intents. ${summaryOf(found)}`;
  const write: Offer<'text' | 'csv'>['write'] = (format, { tasks }) => {
    if (format === 'text') {
      const lines = systems.flatMap((system, at) => [
        `\n# system ${at + 1}`,
        ...system.map((set) => formatSet(set, found)),
      ]);
      return [`# ${about}`, `# ${logicLine(semantics)}`, ...lines, ''].join('\n');
    }
    const objects = systems.flatMap((system, at) => system.map(() => `system ${at + 1}`));
    const rows = systems
      .flat()
      .map((set) => attributes.map((name) => degreeIn(set, name) ?? degrees[0] ?? '0'));
    return tasks.writeFile({ table: { objects, attributes, rows }, format });
  };
  return { label, formats: found.complete ? ['text', 'csv'] : ['text'], about, write };
}

/** A row for each pseudo-intent and a column for each system, a page of systems at a time. */
export function AllSystems({ found, base }: { found: Systems; base?: Base }): JSX.Element {
  const { systems, attributes } = found;
  const page = wantedPage.value * PER_PAGE < systems.length ? wantedPage.value : 0;
  const keyOf = (set: GradedSet): string => formatSet(set, found);
  const own = useMemo(() => {
    const keys = new Set(base?.rules.map(({ antecedent }) => keyOf(antecedent)));
    const isOwn = (system: readonly GradedSet[]): boolean =>
      system.length === keys.size && system.every((set) => keys.has(keyOf(set)));
    return base ? systems.findIndex(isOwn) : -1;
  }, [found, base]);
  const first = page * PER_PAGE;
  const columns = systems.slice(first, first + PER_PAGE);
  const rows = useMemo(() => {
    const bySet = new Map<string, { set: GradedSet; within: Set<number> }>();
    for (const [column, system] of columns.entries()) {
      for (const set of system) {
        const row = bySet.get(keyOf(set)) ?? { set, within: new Set() };
        bySet.set(keyOf(set), row);
        row.within.add(column);
      }
    }
    // What tells the systems apart comes first.
    const isShared = ({ within }: { within: Set<number> }): number =>
      Number(within.size === columns.length);
    return [...bySet.values()].sort((a, b) => isShared(a) - isShared(b));
  }, [found, page]);
  const [shown, more] = useFirst(rows, 'pseudo-intent', 40);
  const classOf = (column: number): string | undefined =>
    first + column === own ? 'own' : undefined;
  return (
    <>
      <p role="status">
        {summaryOf(found)}{' '}
        {own >= 0 && systems.length > 1 && `System ${grouped(own + 1)} is behind the base.`}
      </p>
      <Pager page={page} more={first + PER_PAGE < systems.length} onChange={wantedPage.set}>
        Systems {first + 1} to {first + columns.length}
      </Pager>
      <Scroller label="Systems">
        <table class="data systems">
          <thead>
            <tr>
              <th scope="row">System</th>
              {columns.map((_, column) => (
                <th key={column} scope="col" class={classOf(column)}>
                  {first + column + 1}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map(({ set, within }, row) => (
              <tr key={row}>
                <th scope="row">
                  <GradedSetView set={set} attributes={attributes} />
                </th>
                {columns.map((_, column) => (
                  <td key={column} class={classOf(column)}>
                    {within.has(column) && (
                      <span role="img" aria-label="member">
                        ●
                      </span>
                    )}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row">Size</th>
              {columns.map(({ length }, column) => (
                <td key={column} class={classOf(column)}>
                  {length}
                </td>
              ))}
            </tr>
          </tfoot>
        </table>
      </Scroller>
      {more}
    </>
  );
}
