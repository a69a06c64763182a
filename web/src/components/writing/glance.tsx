import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { counted, type Table } from '../../../../wasm/src/internal.ts';
import { knownDegrees } from '../../store/known-degrees.ts';
import { DegreeCell } from '../degree.tsx';
import { shortName } from '../shading.ts';

const MOST_ROWS = 60;
const MOST_COLUMNS = 40;

interface Props {
  readonly table: Table;
  /** Its cells are ordinary data, not degrees. */
  readonly plain: boolean;
  /** The column to keep in sight. */
  readonly current: string | undefined;
}

/** A small copy of the table, to look at while tapping a rule together. */
export function Glance({ table, plain, current }: Props): JSX.Element {
  const { objects, attributes, rows } = table;
  const box = useRef<HTMLElement>(null);
  const index = current === undefined ? -1 : attributes.indexOf(current);
  const start = Math.max(0, index - (index % MOST_COLUMNS));
  const across = <Item,>(items: readonly Item[]): Item[] =>
    items.slice(start, start + MOST_COLUMNS);
  useLayoutEffect(() => {
    const [scroller, heading] = [box.current, box.current?.querySelector<HTMLElement>('.current')];
    if (!scroller || !heading) return;
    const names = scroller.querySelector<HTMLElement>('td')?.offsetWidth ?? 0;
    const least = heading.offsetLeft + heading.offsetWidth - scroller.clientWidth;
    scroller.scrollLeft = Math.min(
      Math.max(scroller.scrollLeft, least),
      heading.offsetLeft - names,
    );
  }, [index]);
  const isCut = objects.length > MOST_ROWS || attributes.length > MOST_COLUMNS;
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <section ref={box} class="glance" aria-label="The table at a glance" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <td />
              {across(attributes).map((name, at) => (
                <th key={at} scope="col" class={start + at === index ? 'current' : undefined}>
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.slice(0, MOST_ROWS).map((cells, row) => (
              <tr key={row}>
                <th scope="row">{objects[row]}</th>
                {across(cells).map((cell, at) =>
                  plain ? (
                    <td key={at}>{cell}</td>
                  ) : (
                    <DegreeCell key={at} degree={shortName(cell, knownDegrees.value)} />
                  ),
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      {isCut && (
        <p class="hint">
          A part of the table, which has {counted(objects.length, 'object')} and{' '}
          {counted(attributes.length, 'column')}.
        </p>
      )}
    </>
  );
}
