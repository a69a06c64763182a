import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { formatRule, type Rule } from '../../../../wasm/src/internal.ts';
import { NotationHint } from '../../components/document/notation-hint.tsx';
import {
  Button,
  DegreeChip,
  JobStatus,
  RuleEditor,
  RuleView,
  SelectField,
  Term,
  useShading,
} from '../../components/index.ts';
import { input, table } from '../../store/document.ts';
import { baseOrder } from '../../store/listing.ts';
import { showView } from '../../store/navigation.ts';
import { currentBase, vocabulary } from '../../store/result.ts';
import { useViewState } from '../../store/view-state.ts';
import type { Job } from '../../worker/use-job.ts';
import { CONCEPTS, chosen, readConceptsState } from './state.ts';
import type { Landing } from './tasks.ts';

const MOST_OFFERED = 200;

/** Among the actions of an opened rule of the base. */
export function ShowInDiagram({ rule }: { readonly rule: Rule }): JSX.Element | null {
  const [, update] = useViewState(CONCEPTS, readConceptsState);
  if (input.value !== 'table') return null;
  const show = (): void => {
    update({ show: 'diagram', rule: formatRule(rule, vocabulary.value) });
    chosen.set(undefined);
    showView(CONCEPTS);
  };
  return <Button onClick={show}>Show in the lattice</Button>;
}

/** The first rules of the base, in its order and under its numbers. */
function useBaseOptions(): [string, string][] {
  const [base, arrangement] = [currentBase.value, baseOrder.value];
  return useMemo(() => {
    if (!base || !arrangement) return [];
    return arrangement.order.slice(0, MOST_OFFERED).map((at) => {
      const rule = base.rules[at] as Rule;
      const shown = formatRule(rule, base, '⇒').slice(0, 120);
      return [formatRule(rule, base), `${arrangement.numbers[at]}. ${shown}`];
    });
  }, [base, arrangement]);
}

interface Props {
  readonly text: string;
  readonly job: Job<Landing>;
  /** The concept on which it lands, if that is drawn. */
  readonly landing: number | undefined;
  onChange(text: string): void;
}

export function RuleChoice({ text, job, landing, onChange }: Props): JSX.Element {
  const options = useBaseOptions();
  const { top } = useShading();
  const typed = text !== '' && options.every(([rule]) => rule !== text);
  return (
    <section class="stack close rule-choice" aria-label="A rule in the diagram">
      <div class="stack close no-print">
        <h2>Where a rule lands</h2>
        <SelectField
          label="A rule of the base"
          options={[[typed ? text : '', typed ? 'Typed below' : 'None'], ...options]}
          value={text}
          onChange={onChange}
        />
        <div class="edits">
          <RuleEditor
            label="Or any rule"
            rows={1}
            value={text}
            error={job.error}
            hint={job.value ? undefined : <NotationHint />}
            onInput={onChange}
          />
        </div>
      </div>
      {!job.error && <JobStatus job={job} />}
      <div role="status" class="stack close rule-landing">
        {job.value && (
          <>
            <p>
              <RuleView rule={job.value.rule} attributes={table.value.attributes} />
            </p>
            <p class="hint">
              Its if-part, the <Term name="antecedent" />, lands on{' '}
              {landing === undefined
                ? 'a concept that is not among those drawn'
                : `concept ${landing + 1}, which is ringed`}
              : the most general one that has all of it.{' '}
              {job.value.truth === top ? (
                'That concept has the then-part too, so the rule holds.'
              ) : (
                <>
                  That concept lacks some of the then-part, so the rule is true only to{' '}
                  <DegreeChip degree={job.value.truth} />.
                </>
              )}
            </p>
          </>
        )}
      </div>
    </section>
  );
}
