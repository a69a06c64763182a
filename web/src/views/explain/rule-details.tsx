import type { ComponentChildren, JSX } from 'preact';
import { counted, type Explanation, grouped, shareText } from '../../../../wasm/src/internal.ts';
import { ObjectTable } from '../../components/evidence/object-table.tsx';
import { Fold } from '../../components/fold.tsx';
import { Term } from '../../components/index.ts';
import { scaling } from '../../store/document.ts';
import { knownDegrees } from '../../store/known-degrees.ts';
import { look } from '../../store/look.ts';
import { originalData } from '../../store/original-data.ts';
import { isFlag } from '../../store/shapes.ts';
import { Conditions, type Found } from './parts.tsx';

const showsExceptions = look('explain:exceptions', isFlag, false);

interface Props {
  readonly rule: Explanation;
  readonly result: Found;
}

function Witnesses({ rule, result }: Props): JSX.Element {
  const row = (
    label: ComponentChildren,
    counts: { meet: number; hold: number },
    kind = '',
  ): JSX.Element => (
    <li class={kind}>
      <span>
        {label}
        {kind === 'doubtful' && <i> The gain may be chance.</i>}
      </span>{' '}
      <span class="share-bar" aria-hidden="true" style={{ '--share': counts.hold / counts.meet }} />{' '}
      <span class="share-count">{shareText(counts)} </span>
    </li>
  );
  return (
    <>
      <p>
        Each condition has a{' '}
        <Term explanation="A condition’s witness is the objects that meet the rule’s other conditions: among them the outcome is less common.">
          witness
        </Term>
        : without that condition, the outcome is rarer.
      </p>
      <ul class="bare share-rows">
        {row('With the whole if-part', rule, 'whole')}
        {rule.witnesses.map((witness, at) =>
          row(
            <>
              <span class="link-word">Without </span>
              <q>
                <Conditions conditions={rule.if.slice(at, at + 1)} result={result} />
              </q>
            </>,
            witness,
            witness.significant ? '' : 'doubtful',
          ),
        )}
        {rule.if.length > 1 && row('With no condition', { meet: rule.known, hold: rule.baseline })}
      </ul>
    </>
  );
}

function Exceptions({ rule, result }: Props): JSX.Element {
  if (rule.exceptions.length === 0) return <p>The rule has no exceptions.</p>;
  const sourceOf = ({ column }: { column: string }): string =>
    result.columns.find(({ name }) => name === column)?.source ?? column;
  return (
    <Fold summary={counted(rule.exceptions.length, 'exception')} open={showsExceptions}>
      <ObjectTable
        label="Exceptions"
        noun="exception"
        table={originalData.value}
        objects={rule.exceptions}
        columns={[...new Set([...rule.if, rule.then].map(sourceOf))]}
        stressed={new Set([sourceOf(rule.then)])}
        degrees={scaling.value ? undefined : knownDegrees.value}
      />
    </Fold>
  );
}

function PValue({ log10P }: Pick<Explanation, 'log10P'>): JSX.Element {
  if (log10P > -3) return <>p = {(10 ** log10P).toPrecision(2)}</>;
  return (
    <>
      p ≤ 10<sup>−{Math.floor(-log10P)}</sup>
    </>
  );
}

export function RuleDetails(props: Props): JSX.Element {
  const { rule, result } = props;
  const unknown = originalData.value.objects.length - rule.known;
  return (
    <div class="stack close">
      <Witnesses {...props} />
      <Exceptions {...props} />
      <p class="hint">
        Fisher’s exact test gives <PValue log10P={rule.log10P} />, which is judged as one of{' '}
        {result.possibleRules < 1e15 ? grouped(result.possibleRules) : 'very many'} possible rules.
        {unknown > 0 && ` Left out for a missing cell: ${counted(unknown, 'object')}.`}
      </p>
    </div>
  );
}
