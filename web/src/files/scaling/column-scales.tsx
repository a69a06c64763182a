import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type {
  ColumnScale,
  Loss,
  ScaleKind,
  Scaling,
  Table,
} from '../../../../wasm/src/internal.ts';
import { SelectField } from '../../components/fields.tsx';
import { connect } from '../../worker/client.ts';
import { useJob } from '../../worker/use-job.ts';
import { useLatest } from '../../worker/use-latest.ts';
import { ScaleCard } from './scale-card.tsx';

const PAGE = 30;

interface Props {
  readonly source: Table;
  readonly scaling: Scaling;
  readonly losses: readonly Loss[];
  onChange(columns: readonly ColumnScale[]): void;
}

const isOpposite = ({ kind }: ColumnScale): boolean => kind === 'opposite';

/** Gives some columns this scale in place of theirs. Their opposites stay. */
function copied(
  scales: readonly ColumnScale[],
  scale: ColumnScale,
  to: readonly string[],
): ColumnScale[] {
  const waiting = new Set(to);
  return scales.flatMap((one) => {
    if (isOpposite(one) || !to.includes(one.column)) return one;
    return waiting.delete(one.column) ? { ...scale, column: one.column } : [];
  });
}

/** A card for each column's scale, a page at a time. */
export function ColumnScales(props: Props): JSX.Element {
  const { source, scaling, losses, onChange } = props;
  const { columns, degrees } = scaling;
  const cards = columns.filter((scale) => !isOpposite(scale));
  const [wanted, setStart] = useState(0);
  const start = wanted < cards.length ? wanted : 0;
  const shown = cards.slice(start, start + PAGE);
  const job = useJob(
    async ({ tasks }) => ({ shown, samples: await tasks.sampleScales(source, scaling, shown) }),
    [source, degrees, columns, start],
  );
  const latest = useLatest(job);

  // A proposal comes from the worker, and other edits may be made before it does.
  const now = useRef(props);
  now.current = props;
  const replace = (scale: ColumnScale, scales: readonly ColumnScale[]): void => {
    const current = now.current.scaling.columns;
    if (current.includes(scale))
      now.current.onChange(current.toSpliced(current.indexOf(scale), 1, ...scales));
  };
  const changeKind = async (scale: ColumnScale, kind: ScaleKind): Promise<void> => {
    const bare = { column: scale.column, kind };
    replace(scale, [bare]);
    replace(bare, [await connect().tasks.proposeScale(source, scale.column, kind)]);
  };
  const negate = ({ column }: ColumnScale, wanted: boolean): void => {
    const others = columns.filter((one) => one.column !== column || !isOpposite(one));
    const after = others.findLastIndex((one) => one.column === column) + 1;
    onChange(wanted ? others.toSpliced(after, 0, { column, kind: 'opposite' }) : others);
  };

  const pages = Array.from({ length: Math.ceil(cards.length / PAGE) }, (_, page) => {
    const [first, last] = [page * PAGE, Math.min(cards.length, (page + 1) * PAGE) - 1];
    const names = [...new Set([first, last].map((i) => cards[i]?.column))].join(' … ');
    return [first, `${first + 1} to ${last + 1}: ${names}`] as const;
  });
  return (
    <div class="scale-cards">
      {pages.length > 1 && (
        <div class="row scale-settings">
          <SelectField
            label={`Columns shown, of ${cards.length}`}
            options={pages}
            value={start}
            onChange={setStart}
          />
        </div>
      )}
      {shown.map((scale, i) => {
        const { column } = scale;
        const further = cards[start + i - 1]?.column === column;
        const nth = shown.slice(0, i).filter((one) => one.column === column).length;
        return (
          <ScaleCard
            key={`${nth} ${column}`}
            scale={scale}
            sample={latest?.samples.filter((_, at) => latest.shown[at]?.column === column)[nth]}
            losses={losses.flatMap((loss) =>
              loss.column === column && !further ? loss.notice : [],
            )}
            further={further}
            negated={columns.some((one) => one.column === column && isOpposite(one))}
            onKind={(kind) => void changeKind(scale, kind).catch(leaveUnproposed)}
            onChange={(scales) => replace(scale, scales)}
            onNegate={(wanted) => negate(scale, wanted)}
            onCopy={(to) => onChange(copied(columns, scale, to))}
          />
        );
      })}
    </div>
  );
}

/** The scale then stays without values, and its trial says what is wrong. */
const leaveUnproposed = (): void => {};
