import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { FIGURES, figureFor, measuredCurves, type Outcome } from '../../../../wasm/src/internal.ts';
import { Checkbox } from '../../components/fields.tsx';
import { Button, download, sentence, Term } from '../../components/index.ts';
import { notify } from '../../store/notices.ts';
import { printing } from '../../store/print.ts';
import { asError, connect } from '../../worker/client.ts';
import { Differences, Means, Proved } from './numbers.tsx';
import { Plot, plotAsPng, plotAsSvg } from './plot.tsx';

const WIDEST = 900;

const IN_FIGURE_1 =
  'With the uniform generator, our curves meet the paper’s near 50%. From about 10% to 30% they lie well above, Gödel most of all: the paper’s stay flat up to 12% and then jump, while ours rise from the start.';
const IN_FIGURE_2 =
  'With the binomial generator, the logics come in the paper’s order, but further apart: near 6%, Gödel is about level with the paper’s, and the other two are nearly a fifth lower.';

/** The plot is drawn for the room that it has, so that its text keeps its size. */
function FittedPlot(props: { outcome: Outcome; withPaper: boolean }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(WIDEST);
  const [room, setRoom] = useState<number>();
  useLayoutEffect(() => {
    const element = box.current as HTMLElement;
    const measure = (): void => {
      const zoom = Number.parseFloat(getComputedStyle(element).fontSize) / 16;
      setWidth(Math.max(280, Math.min(WIDEST, Math.round(element.clientWidth / zoom))));
      // Down to the foot of the first screen, so that the legend is in sight.
      const above = element.getBoundingClientRect().top + scrollY;
      setRoom(Math.floor((document.documentElement.clientHeight - above) / zoom) - 8);
    };
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    observer.observe(element);
    observer.observe(document.body);
    measure();
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={box} class="experiment-plot">
      <Plot {...props} width={width} room={printing.value ? undefined : room} />
    </div>
  );
}

export function Results({ outcome }: { readonly outcome: Outcome }): JSX.Element {
  const [withPaper, setWithPaper] = useState(true);
  const curves = useMemo(() => measuredCurves(outcome), [outcome]);
  const figure = figureFor(outcome.experiment);
  const drawnAsInPreset =
    (outcome.experiment.generator ?? 'uniform') === figure?.experiment.generator;
  const measured = outcome.bins.length > 0;
  const data = async (format: 'csv' | 'json', type: string): Promise<Blob> =>
    new Blob([await connect().tasks.outcomeText(outcome, format)], { type });
  const exports: Record<string, () => Promise<Blob>> = {
    SVG: async () => plotAsSvg(outcome, withPaper),
    PNG: () => plotAsPng(outcome, withPaper),
    CSV: () => data('csv', 'text/csv'),
    JSON: () => data('json', 'application/json'),
  };
  const hand = (format: string, making: Promise<Blob>): Promise<unknown> =>
    making.then(
      (file) => download(`experiment.${format.toLowerCase()}`, file, file.type),
      (error) => notify({ tone: 'error', text: sentence(asError(error).message) }),
    );
  return (
    <>
      <FittedPlot outcome={outcome} withPaper={withPaper} />
      <div class="row experiment-exports no-print">
        {figure && (
          <Checkbox checked={withPaper} onChange={setWithPaper}>
            Show the paper’s curves
          </Checkbox>
        )}
        <span class="row">
          {Object.entries(exports).map(([format, make]) => (
            <Button key={format} disabled={!measured} onClick={() => hand(format, make())}>
              Save {format}
            </Button>
          ))}
        </span>
      </div>
      <p class="hint">
        Gödel and Łukasiewicz logic use the <Term name="identity" /> hedge; under{' '}
        <Term name="globalization" /> the logic makes no difference. Gödel is drawn twice: without{' '}
        <Term explanation="Lowering makes each if-part as small as it can be while its rule stays true, after which more rules become redundant.">
          lowered antecedents
        </Term>
        , which is the curve to hold against the paper’s, and with them, as Gradus finds bases.
      </p>
      <Proved curves={curves} />
      {measured && <Means curves={curves} />}
      {figure ? (
        <section class="paper-section ruled" aria-label="Against the paper">
          <h2>Where the curves differ from the paper’s</h2>
          <p>
            The paper does not say how its tables were drawn, so ours are not the same tables, and
            nothing here is fitted to its curves. The size of a base depends on how the degrees are
            spread, and not on the density alone.
          </p>
          {drawnAsInPreset && <p>{figure === FIGURES[1] ? IN_FIGURE_1 : IN_FIGURE_2}</p>}
          {measured && <Differences curves={curves} figure={figure} />}
        </section>
      ) : (
        <p class="hint">The paper has no curves for tables of this size.</p>
      )}
    </>
  );
}
