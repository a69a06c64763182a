import type { JSX } from 'preact';
import { grouped, type Histogram } from '../../../../wasm/src/internal.ts';

/** About the share of the width that one character of a label takes. */
const CHARACTER = 0.034;

/** Labels from left to right, without those that would run into the one before. */
function withRoom(cuts: Histogram['cuts']): Histogram['cuts'] {
  let taken = Number.NEGATIVE_INFINITY;
  return cuts
    .toSorted((a, b) => a.at - b.at)
    .filter(({ label, at }) => {
      const half = (CHARACTER * (label.length + 0.6)) / 2;
      if (at - half < taken) return false;
      taken = at + half;
      return true;
    });
}

/** A column's values as small bars, with a line at each number of its scale. */
export function HistogramView({ bars, cuts, ends }: Histogram): JSX.Element {
  const tallest = Math.max(1, ...bars.map(({ count }) => count));
  const description = bars[0]?.label
    ? bars.map(({ label, count }) => `${label}: ${grouped(count)}`).join(', ')
    : `From ${ends[0]} to ${ends[1]}${cuts.length > 0 ? `, cut at ${cuts.map(({ label }) => label).join(', ')}` : ''}`;
  const isShort =
    bars.every(({ label }) => label) &&
    (bars.length <= 4 || bars.every(({ label }) => label.length < 3));
  const place = (at: number): JSX.CSSProperties => ({ left: `${100 * at}%` });
  return (
    <div class="histogram" role="img" aria-label={description} title={description}>
      <div class="bars">
        {bars.map(({ count }, i) => (
          <span key={i} style={{ height: count && `max(2px, ${(100 * count) / tallest}%)` }} />
        ))}
        {cuts.map(({ at }, i) => (
          <i key={`cut ${i}`} style={place(at)} />
        ))}
      </div>
      <div class={isShort ? 'axis each' : 'axis'}>
        {cuts.length > 0
          ? withRoom(cuts).map(({ label, at }, i) => (
              <b key={i} style={place(at)}>
                {label}
              </b>
            ))
          : (isShort ? bars.map(({ label }) => label) : ends).map((label, i) => (
              <span key={i}>{label}</span>
            ))}
      </div>
    </div>
  );
}
