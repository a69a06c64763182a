import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { FIGURES, figureFor, measuredCurves, type Outcome } from '../../../../wasm/src/internal.ts';
import { Checkbox } from '../../components/fields.tsx';
import { Term } from '../../components/index.ts';
import { Exportable } from '../../files/exporting/offers.ts';
import { look } from '../../store/look.ts';
import { printing } from '../../store/print.ts';
import { isFlag } from '../../store/shapes.ts';
import { Differences, Means, Proved } from './numbers.tsx';
import { captionOf, Plot, plotAsPng, plotAsSvg } from './plot.tsx';
import { running } from './run.ts';

const WIDEST = 900;

const showsPaper = look('experiments:paper', isFlag, true);

const IN_FIGURE_1 =
  'In a full run of Figure 1, the curves met the paper’s near 50%. From about 10% to 30% they lay well above, Gödel most of all: the paper’s stay flat up to 12% and then jump, while these rose from the start.';
const IN_FIGURE_2 =
  'In a full run of Figure 2, the logics came in the paper’s order, but further apart: near 6%, Gödel was about level with the paper’s, and the other two were nearly a fifth lower.';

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
  const withPaper = showsPaper.value;
  const curves = useMemo(() => measuredCurves(outcome), [outcome]);
  const figure = figureFor(outcome.experiment);
  const drawnAsInPreset =
    (outcome.experiment.generator ?? 'uniform') === figure?.experiment.generator;
  const measured = outcome.bins.length > 0;
  const isReady = measured && !running.value;
  const whyNot = running.value
    ? 'The run is going on. Wait for it, or cancel it.'
    : 'Nothing has been run yet.';
  const run = captionOf(outcome).join('; ');
  const beside = figure && withPaper ? ', beside the paper’s curves' : '';
  const picture = { svg: plotAsSvg, png: plotAsPng };
  return (
    <>
      <Exportable
        label="Figure"
        formats={['svg', 'png']}
        name="experiment"
        about={isReady ? `The mean size of the base against density${beside}: ${run}.` : whyNot}
        write={isReady ? (format) => picture[format](outcome, withPaper) : undefined}
      />
      <Exportable
        label="Data"
        formats={['csv', 'json']}
        name="experiment"
        about={
          isReady ? `The numbers behind the figure: ${run}. Open reads the JSON back.` : whyNot
        }
        write={isReady ? (format, { tasks }) => tasks.outcomeText(outcome, format) : undefined}
      />
      <FittedPlot outcome={outcome} withPaper={withPaper} />
      {figure && (
        <div class="no-print">
          <Checkbox checked={withPaper} onChange={showsPaper.set}>
            Show the paper’s curves
          </Checkbox>
        </div>
      )}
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
      {figure && measured && (
        <section class="paper-section ruled" aria-label="Against the paper">
          <h2>Where the curves differ from the paper’s</h2>
          <p>
            The paper does not say how its tables were drawn, so these are not the same tables, and
            nothing here is fitted to its curves. The size of a base depends on how the degrees are
            spread, and not on the density alone.
          </p>
          <Differences curves={curves} figure={figure} />
          {drawnAsInPreset && <p>{figure === FIGURES[1] ? IN_FIGURE_1 : IN_FIGURE_2}</p>}
        </section>
      )}
      {!figure && <p class="hint">The paper has no curves for tables of this size.</p>}
    </>
  );
}
